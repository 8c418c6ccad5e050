// Pixels to planes and back, at full size.
import type { Size } from './geometry/rectangles.js';
import { codedSize } from './geometry/tiles.js';
import { type Channels, hasAlpha, type Picture } from './picture.js';

/** Signed samples, in rows from the top. */
export interface Plane extends Size {
  samples: Int16Array;
}

/** Lossy samples are in sixteenths of a level, and centred on 128. */
export const LEVEL = 16;
export const MIDDLE = 128;

export type ChromaName = 'yellow-blue' | 'red-green' | 'red-blue' | 'green-purple';

/** Three colour axes, a row of pixels at a time. `from` and `to` count bytes on one side and samples on the other. */
export interface ColourAxes {
  names: ['luma', ChromaName, ChromaName];
  /** The most by which going from the planes to RGB, the doubling of chroma included, changes a ratio of distances. */
  skew: number;
  split(data: Uint8Array, from: number, step: number, planes: Int16Array[], to: number, end: number): void;
  join(
    planes: Int16Array[],
    from: number,
    end: number,
    data: Uint8ClampedArray,
    to: number,
    step: number,
  ): void;
}

/** `Y = 0.3 R + 0.6 G + 0.1 B`, then `(R + G) / 2 − B` and `R − G`, each halved. */
export const LUMA_CHROMA: ColourAxes = {
  names: ['luma', 'yellow-blue', 'red-green'],
  skew: 2.2,
  split(data, from, step, [luma, blue, red], to, end) {
    for (; to < end; to++, from += step) {
      const r = data[from];
      const g = data[from + 1];
      const b = data[from + 2];
      luma[to] = ((19661 * r + 39321 * g + 6554 * b + 2048) >> 12) - LEVEL * MIDDLE;
      blue[to] = (LEVEL / 4) * (r + g - 2 * b);
      red[to] = (LEVEL / 2) * (r - g);
    }
  },
  join([luma, blue, red], from, end, data, to, step) {
    for (; from < end; from++, to += step) {
      const tint = ((6554 * blue[from] + 16384) >> 15) + ((9830 * red[from] + 16384) >> 15);
      const yellow = luma[from] + tint + LEVEL * MIDDLE + LEVEL / 2;
      data[to] = (yellow + red[from]) >> 4;
      data[to + 1] = (yellow - red[from]) >> 4;
      data[to + 2] = (yellow - 2 * blue[from]) >> 4;
    }
  },
};

/** What an error in each of those planes adds to the mean squared error of red, green and blue. */
export const SQUARED_ERROR_WEIGHTS = [1, 1.11, 0.76];

/** Fills a plane's padding with its last column and row. */
function pad({ width, height, samples }: Plane, used: Size): void {
  for (let y = 0; y < used.height && used.width < width; y++) {
    samples.fill(samples[y * width + used.width - 1], y * width + used.width, (y + 1) * width);
  }
  for (let y = used.height; y < height; y++) samples.copyWithin(y * width, (y - 1) * width, y * width);
}

export function blankPlane(size: Size): Plane {
  const { width, height } = codedSize(size);
  return { width, height, samples: new Int16Array(width * height) };
}

/** A lossy plane for each channel, padded to a multiple of 8 or further. Alpha is in whole levels. */
export function toPlanes(picture: Picture, axes: ColourAxes, padded: Size = picture): Plane[] {
  const { width, height, channels, data } = picture;
  const planes = Array.from({ length: channels }, () => blankPlane(padded));
  const samples = planes.map((plane) => plane.samples);
  const copyRow = (channel: number, unit: number, from: number, to: number) => {
    const row = samples[channel];
    for (let x = 0; x < width; x++) row[to + x] = (data[from + x * channels + channel] - MIDDLE) * unit;
  };
  for (let y = 0; y < height; y++) {
    const [from, to] = [y * width * channels, y * planes[0].width];
    if (channels < 3) copyRow(0, LEVEL, from, to);
    else axes.split(data, from, channels, samples, to, to + width);
    if (hasAlpha(channels)) copyRow(channels - 1, 1, from, to);
  }
  for (const plane of planes) pad(plane, picture);
  return planes;
}

/** The means of a plane's 2×2 cells, at the coded size. */
export function halvePlane({ width, height, samples }: Plane): Plane {
  const used = { width: width / 2, height: height / 2 };
  const half = blankPlane(used);
  for (let y = 0; y < used.height; y++) {
    for (let from = 2 * y * width, to = y * half.width, end = to + used.width; to < end; to++, from += 2)
      half.samples[to] =
        (samples[from] + samples[from + 1] + samples[from + width] + samples[from + width + 1] + 2) >> 2;
  }
  pad(half, used);
  return half;
}

/** Rounds a row of samples, which have `shift` bits below a level, into every `step`th byte. */
function writeChannel(
  row: Int16Array,
  shift: number,
  data: Uint8ClampedArray,
  to: number,
  step: number,
): void {
  const offset = (MIDDLE << shift) + ((1 << shift) >> 1);
  for (let x = 0; x < row.length; x++, to += step) data[to] = (row[x] + offset) >> shift;
}

/** The pixels of the top left `size` of the planes. Their samples are in sixteenths of a level, or `whole` ones. */
export function toPixels(
  planes: Plane[],
  { width, height }: Size,
  axes: Pick<ColourAxes, 'join'>,
  { whole = false } = {},
): Picture {
  const channels = planes.length as Channels;
  const data = new Uint8ClampedArray(width * height * channels);
  const samples = planes.map((plane) => plane.samples);
  for (let y = 0; y < height; y++) {
    const [from, to] = [y * planes[0].width, y * width * channels];
    const row = (channel: number) => samples[channel].subarray(from, from + width);
    if (channels < 3) writeChannel(row(0), whole ? 0 : 4, data, to, channels);
    else axes.join(samples, from, from + width, data, to, channels);
    if (hasAlpha(channels)) writeChannel(row(channels - 1), 0, data, to + channels - 1, channels);
  }
  return { width, height, channels, data: new Uint8Array(data.buffer) };
}
