// Rectangles of real numbers, such as one for each patch of a plane.
import type { Size } from './rectangles.js';

export interface Grid extends Size {
  values: Float32Array;
}

export const blankGrid = ({ width, height }: Size): Grid => ({
  width,
  height,
  values: new Float32Array(width * height),
});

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

/** A plain loop is several times as quick as a typed array's `map`. */
export function mapGrid(grid: Grid, change: (value: number, at: number) => number): Grid {
  const changed = blankGrid(grid);
  for (let at = 0; at < changed.values.length; at++) changed.values[at] = change(grid.values[at], at);
  return changed;
}
