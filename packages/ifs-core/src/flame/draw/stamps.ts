// Density estimation blurs each cell, and the filter then turns cells into pixels. Both are linear, so one
// stamp does both: the share of a cell's light that reaches each pixel around it. It has supersample² times
// fewer weights than the blur alone.
import { range, sum } from '../../numbers.js';
import type { Flame } from '../flame.js';
import { FILTER_REACH } from './film.js';

/** A rectangle of weights. `left` and `top` count pixels from the one that holds the cell. */
export interface Stamp {
  left: number;
  top: number;
  width: number;
  height: number;
  weights: Float32Array;
}

/** Blurs are made in steps of this many to a factor of e in radius, which is 4% apart. */
export const RUNGS = 24;

/** The radii of the blurs in cells, from a lone point's down to the least. 0 stands for no blur. */
export function ladderOf({ estimator }: Flame, supersample: number): number[] {
  if (estimator.radius === 0) return [0];
  const [most, least] = [estimator.radius, estimator.minimum].map((pixels) => pixels * supersample + 1);
  const above = Math.ceil(RUNGS * Math.log(most / least));
  return [...range(above).map((rung) => most * Math.exp(-rung / RUNGS)), least];
}

/** One stamp for each cell of a pixel, row by row. */
export function stampsFor(radius: number, filter: number, supersample: number): Stamp[] {
  const blur = blurOf(radius);
  const taps = filterTaps(filter, supersample);
  const phases = range(supersample);
  const across = phases.map((phase) => blur.map((row) => shrink(row, phase, taps, supersample)));
  return phases.flatMap((phase) =>
    across.map((rows) => {
      const { first: left, values } = rows[0];
      const columns = values.map((_, x) =>
        shrink(
          rows.map((row) => row.values[x]),
          phase,
          taps,
          supersample,
        ),
      );
      const [width, height] = [columns.length, columns[0].values.length];
      const weights = new Float32Array(width * height).map(
        (_, i) => columns[i % width].values[Math.floor(i / width)],
      );
      return { left, top: columns[0].first, width, height, weights };
    }),
  );
}

/** A square of cells that holds a Gaussian, cut off at three deviations by a circle of this radius. */
function blurOf(radius: number): number[][] {
  if (radius === 0) return [[1]];
  const squareTo = (reach: number): number[][] => {
    const offsets = range(2 * reach + 1).map((i) => (i - reach) / radius);
    return offsets.map((y) =>
      offsets.map((x) => (x * x + y * y <= 1 ? Math.exp(-4.5 * (x * x + y * y)) : 0)),
    );
  };
  // In flam3's pictures the cells right on the circle take their share of the light, but do not show it.
  // That dims the sharpest parts, whose radius is 1, by 4%.
  const total = sum(squareTo(Math.floor(radius)).map(sum));
  return squareTo(Math.ceil(radius) - 1).map((row) => row.map((weight) => weight / total));
}

/** The weights of the cells that make a pixel, along one side. They lie evenly about its centre. */
function filterTaps(filter: number, supersample: number): number[] {
  const least = Math.floor(2 * FILTER_REACH * filter * supersample) + 1;
  const count = least + (Math.abs(least - supersample) % 2);
  // A filter that is narrower than a pixel would miss some cells, so it takes their plain mean.
  if (count < supersample || count <= 2) return range(supersample).map(() => 1 / supersample);
  const taps = range(count).map((i) => Math.exp(-2 * ((i - (count - 1) / 2) / (filter * supersample)) ** 2));
  const total = sum(taps);
  return taps.map((tap) => tap / total);
}

/** Filters a line of cells, whose middle one is cell `phase` of pixel 0, into the pixels from `first` on. */
function shrink(
  cells: number[],
  phase: number,
  taps: number[],
  supersample: number,
): { first: number; values: number[] } {
  // Where pixel 0's first tap falls in the line.
  const origin = (cells.length - 1) / 2 - phase + (supersample - taps.length) / 2;
  const first = Math.ceil((1 - taps.length - origin) / supersample);
  const values: number[] = [];
  for (let start = origin + first * supersample; start < cells.length; start += supersample) {
    let value = 0;
    for (let at = Math.max(0, start); at < Math.min(cells.length, start + taps.length); at++)
      value += cells[at] * taps[at - start];
    values.push(value);
  }
  return { first, values };
}
