// Pixels to planes and back. Lossy colour uses three orthogonal axes, so that the planes' errors simply add up
// to the error in RGB. Lossless colour uses the reversible YCoCg transform.

import type { Size } from '../geometry/rectangles.js';
import { codedSize } from '../geometry/tiles.js';
import type { Plane } from '../kernels.js';
import { type Channels, colourChannels, hasAlpha, type Picture } from '../picture.js';

/** Lossy samples are in sixteenths of a level, and centred on 128. */
export const LEVEL = 16;
const MIDDLE = 128;

/** How much an error in each lossy plane adds to the mean error of R, G and B. */
export const ERROR_WEIGHTS = [1, 2 / 3, 8 / 9];

/** Fills a plane's padding with its last column and row. */
function pad({ width, height, samples }: Plane, used: Size): void {
  for (let y = 0; y < used.height && used.width < width; y++) {
    samples.fill(samples[y * width + used.width - 1], y * width + used.width, (y + 1) * width);
  }
  for (let y = used.height; y < height; y++) samples.copyWithin(y * width, (y - 1) * width, y * width);
}

/** A plane for each channel, at the coded size. Alpha is always in whole levels. */
export function toPlanes(picture: Picture, lossless: boolean): Plane[] {
  const { width, height, channels, data } = picture;
  const size = codedSize(picture);
  const planes = Array.from({ length: channels }, () => ({
    ...size,
    samples: new Int16Array(size.width * size.height),
  }));
  const [first, second, third] = planes.map((plane) => plane.samples);
  const alpha = hasAlpha(channels) ? planes[channels - 1].samples : undefined;
  const unit = lossless ? 1 : LEVEL;
  for (let y = 0, from = 0; y < height; y++) {
    for (let to = y * size.width, end = to + width; to < end; to++, from += channels) {
      if (alpha) alpha[to] = data[from + channels - 1] - MIDDLE;
      if (channels < 3) {
        first[to] = (data[from] - MIDDLE) * unit;
        continue;
      }
      const red = data[from];
      const green = data[from + 1];
      const blue = data[from + 2];
      if (lossless) {
        const purple = blue + ((red - blue) >> 1);
        first[to] = purple + ((green - purple) >> 1) - MIDDLE;
        second[to] = red - blue;
        third[to] = green - purple;
      } else {
        first[to] = (((LEVEL * (red + green + blue) + 1) / 3) | 0) - LEVEL * MIDDLE;
        second[to] = (LEVEL / 2) * (red - blue);
        third[to] = (LEVEL / 4) * (2 * green - red - blue);
      }
    }
  }
  for (const plane of planes) pad(plane, picture);
  return planes;
}

const toByte = (value: number): number => (value < 0 ? 0 : Math.min(value, 255));

/** The pixels of the top left `size` of the planes. */
export function toPixels(planes: Plane[], { width, height }: Size, lossless: boolean): Picture {
  const channels = planes.length as Channels;
  const data = new Uint8Array(width * height * channels);
  const [first, second, third] = planes.map((plane) => plane.samples);
  const alpha = hasAlpha(channels) ? planes[colourChannels(channels)].samples : undefined;
  for (let y = 0, to = 0; y < height; y++) {
    for (let from = y * planes[0].width, end = from + width; from < end; from++, to += channels) {
      if (alpha) data[to + channels - 1] = toByte(alpha[from] + MIDDLE);
      if (channels < 3) {
        data[to] = toByte(MIDDLE + (lossless ? first[from] : (first[from] + LEVEL / 2) >> 4));
      } else if (lossless) {
        const purple = first[from] + MIDDLE - (third[from] >> 1);
        const blue = purple - (second[from] >> 1);
        data[to] = toByte(blue + second[from]);
        data[to + 1] = toByte(purple + third[from]);
        data[to + 2] = toByte(blue);
      } else {
        // In 48ths of a level, with the half that rounds.
        const grey = 3 * (first[from] + LEVEL * MIDDLE + LEVEL / 2);
        data[to] = toByte(((grey - 2 * third[from] + 3 * second[from]) / 48) | 0);
        data[to + 1] = toByte(((grey + 4 * third[from]) / 48) | 0);
        data[to + 2] = toByte(((grey - 2 * third[from] - 3 * second[from]) / 48) | 0);
      }
    }
  }
  return { width, height, channels, data };
}
