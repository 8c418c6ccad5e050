// How much an error shows. Detail hides errors of its own scale, so each patch of 4×4 pixels gets two weights: one
// for fine errors, from the variance of its pixels, and one for coarse errors, from that of the patches around it.

import { LEVEL } from '../format/planes.js';
import type { Size } from '../geometry/rectangles.js';
import type { Plane } from '../kernels/instance.js';
import { T } from '../tuning.js';

export interface Grid extends Size {
  values: Float32Array;
}

/** Each is 1 where the picture is flat, and falls from there. */
export interface Weights {
  fine: Grid;
  coarse: Grid;
}

export const PATCH = 4;

export const blankGrid = ({ width, height }: Size): Grid => ({
  width,
  height,
  values: new Float32Array(width * height),
});

/** The mean and the mean square of each patch, in levels. */
export function measurePatches({ width, height, samples }: Plane): [Grid, Grid] {
  const size = { width: width / PATCH, height: height / PATCH };
  const [means, squares] = [blankGrid(size), blankGrid(size)];
  for (let row = 0, patch = 0; row < height; row += PATCH) {
    for (let column = 0; column < width; column += PATCH, patch++) {
      let sum = 0;
      let square = 0;
      for (let at = row * width + column, end = at + PATCH * width; at < end; at += width) {
        const a = samples[at];
        const b = samples[at + 1];
        const c = samples[at + 2];
        const d = samples[at + 3];
        sum += a + b + c + d;
        square += a * a + b * b + c * c + d * d;
      }
      means.values[patch] = sum / (PATCH * PATCH * LEVEL);
      squares.values[patch] = square / (PATCH * LEVEL) ** 2;
    }
  }
  return [means, squares];
}

/** Blurs by 1, 2, 1 in both directions, `times` over. The edge repeats. */
export function blur({ width, height, values }: Grid, times: number): Grid {
  const blurred = values.slice();
  const rows = new Float32Array(values.length);
  for (let count = 0; count < times; count++) {
    for (let start = 0; start < values.length; start += width) {
      const up = start > 0 ? width : 0;
      const down = start + width < values.length ? width : 0;
      for (let at = start; at < start + width; at++)
        rows[at] = blurred[at - up] + 2 * blurred[at] + blurred[at + down];
    }
    for (let start = 0; start < values.length; start += width) {
      const last = start + width - 1;
      for (let at = start; at <= last; at++)
        blurred[at] = (rows[at > start ? at - 1 : at] + 2 * rows[at] + rows[at < last ? at + 1 : at]) / 16;
    }
  }
  return { width, height, values: blurred };
}

/** The means of a grid's squares of `side`. Those along its edge may be cut short. */
export function shrinkGrid({ width, height, values }: Grid, side: number): Grid {
  const shrunk = blankGrid({ width: Math.ceil(width / side), height: Math.ceil(height / side) });
  for (let top = 0, to = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side, to++) {
      const [right, bottom] = [Math.min(left + side, width), Math.min(top + side, height)];
      let sum = 0;
      for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) sum += values[y * width + x];
      shrunk.values[to] = sum / ((right - left) * (bottom - top));
    }
  }
  return shrunk;
}

function masked(means: Grid, squares: Grid, floor: number, power: number): Grid {
  const weights = blankGrid(means);
  for (let at = 0; at < weights.values.length; at++) {
    const variance = Math.max(squares.values[at] - means.values[at] ** 2, 0);
    weights.values[at] = Math.exp(-power * Math.log(1 + (2 * variance) / floor));
  }
  return weights;
}

export function maskingOf(luma: Plane): Weights {
  const [means, squares] = measurePatches(luma);
  const fine = blur(masked(blur(means, T.vf ?? 1), blur(squares, T.vf ?? 1), T.cf, T.pf), T.blurF);
  const squared = {
    ...means,
    values: means.values.map((mean, at) => mean * mean + (T.leak ?? 0) * (squares.values[at] - mean * mean)),
  };
  const coarse = blur(masked(blur(means, T.vc ?? 4), blur(squared, T.vc ?? 4), T.cc, T.pc), T.blurC);
  return { fine, coarse };
}

export function evenWeights(luma: Size): Weights {
  const even = blankGrid({ width: luma.width / PATCH, height: luma.height / PATCH });
  even.values.fill(1);
  return { fine: even, coarse: even };
}
