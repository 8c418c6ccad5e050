// Shrinking by any factor: each pixel is the mean of the area that it covers.

import { blankPiece, type Piece } from '../geometry/pieces.js';
import { colourChannels, hasAlpha } from '../picture.js';
import type { View } from '../view.js';

/** The first of the pixels that a pixel covers along one axis, and the share that each has in it. */
export interface Span {
  first: number;
  shares: number[];
}

/** For `count` pixels from `start`, when a side of `from` pixels becomes one of `to`. */
export function spans(start: number, count: number, from: number, to: number): Span[] {
  return Array.from({ length: count }, (_, index) => {
    const [begin, end] = [((start + index) * from) / to, ((start + index + 1) * from) / to];
    const first = Math.floor(begin);
    const share = (pixel: number) => (Math.min(pixel + 1, end) - Math.max(pixel, begin)) / (end - begin);
    return { first, shares: Array.from({ length: Math.ceil(end) - first }, (_, at) => share(first + at)) };
  });
}

/** A pixel counts for its opacity plus this, so that one that is quite clear still has a colour. */
const LEAST_OPACITY = 1e-6;

/** The view's window, from a piece that covers it. Colours count as far as they are opaque. */
export function averageAreas(large: Piece, { encoded, scaled, window }: View): Piece {
  const { width, channels, data } = large.pixels;
  const colours = colourChannels(channels);
  const alpha = hasAlpha(channels);
  const small = blankPiece(window, channels);
  const output = small.pixels.data;
  const columns = spans(window.x, window.width, encoded.width, scaled.width);
  const sums = new Float64Array(colours);
  let to = 0;
  for (const rows of spans(window.y, window.height, encoded.height, scaled.height)) {
    for (const { first, shares } of columns) {
      let total = 0;
      for (let row = 0; row < rows.shares.length; row++) {
        let from = ((rows.first + row - large.y) * width + first - large.x) * channels;
        for (let column = 0; column < shares.length; column++, from += channels) {
          const weight =
            rows.shares[row] * shares[column] * (alpha ? data[from + colours] + LEAST_OPACITY : 1);
          for (let colour = 0; colour < colours; colour++) sums[colour] += weight * data[from + colour];
          total += weight;
        }
      }
      for (let colour = 0; colour < colours; colour++) {
        output[to++] = sums[colour] / total + 0.5;
        sums[colour] = 0;
      }
      if (alpha) output[to++] = total + 0.5;
    }
  }
  return small;
}
