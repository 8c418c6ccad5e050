// Density estimation blurs each cell, and the filter then turns cells into pixels. Both are linear, so one
// footprint does both: the share of a cell's light that reaches each pixel around it. It has supersample² times
// fewer weights than the blur alone.
import { range, sum } from '../../numbers.js';
import { FILTERS } from '../filters.js';
import type { Flame } from '../flame.js';

/** A rectangle of weights. `left` and `top` count pixels from the one that holds the cell. */
export interface Footprint {
  left: number;
  top: number;
  width: number;
  height: number;
  weights: Float32Array;
}

/** A blur is a sum of separable parts: each is a line of cells across, times one down. */
type Separable = [across: number[], down: number[]];

/** Blurs are made in this many levels to a factor of e in radius, which is 4% apart. */
export const LEVELS_PER_E = 24;
/** A blur's round edge is cut in at most this many steps. That is exact to a radius of 20 cells. */
const MOST_PARTS = 13;

/** The radii of the blurs in cells, from a lone point's down to the least. 0 stands for no blur. */
export function blurRadii({ estimator }: Flame, supersample: number): number[] {
  if (estimator.radius === 0) return [0];
  const [most, least] = [estimator.radius, estimator.minimum].map((pixels) => pixels * supersample + 1);
  const above = Math.ceil(LEVELS_PER_E * Math.log(most / least));
  return [...range(above).map((level) => most * Math.exp(-level / LEVELS_PER_E)), least];
}

/** A function that gives the footprint of a blur, for the cell in this column and row of its pixel. */
export function footprintMaker(
  flame: Flame,
  supersample: number,
): (radius: number, column: number, row: number) => Footprint {
  const taps = filterTaps(flame, supersample);
  const byPhase = (cells: number[]): Line[] =>
    range(supersample).map((phase) => downsample(cells, phase, taps, supersample));
  const filtered = new Map<number, Line[][][]>();
  return (radius, column, row) => {
    const parts = filtered.get(radius) ?? blurOf(radius).map((part) => part.map(byPhase));
    filtered.set(radius, parts);
    const [across, down] = [parts[0][0][column], parts[0][1][row]];
    const [width, height] = [across.values.length, down.values.length];
    const weights = new Float32Array(width * height);
    for (const part of parts) addProduct(weights, part[0][column].values, part[1][row].values);
    return { left: across.first, top: down.first, width, height, weights };
  };
}

function addProduct(weights: Float32Array, across: number[], down: number[]): void {
  for (let y = 0; y < down.length; y++) {
    if (down[y] === 0) continue;
    for (let x = 0, at = y * across.length; x < across.length; x++) weights[at + x] += across[x] * down[y];
  }
}

/**
 * A Gaussian, cut off at three deviations by a circle of this radius. A Gaussian is separable, so the rows that the
 * circle cuts at the same place make one part.
 */
function blurOf(radius: number): Separable[] {
  if (radius === 0) return [[[1], [1]]];
  const partsTo = (reach: number): Separable[] => {
    const offsets = range(2 * reach + 1).map((i) => i - reach);
    const gaussian = offsets.map((offset) => Math.exp(-4.5 * (offset / radius) ** 2));
    const exact = offsets.map((y) => Math.floor(Math.sqrt(radius * radius - y * y)));
    const step = new Set(exact).size > MOST_PARTS ? radius / MOST_PARTS : 1;
    const halves = exact.map((half) => Math.round(half / step) * step);
    return [...new Set(halves)].map((half) => [
      gaussian.map((weight, i) => (Math.abs(offsets[i]) <= half ? weight : 0)),
      gaussian.map((weight, i) => (halves[i] === half ? weight : 0)),
    ]);
  };
  // In flam3's pictures the cells right on the circle take their share of the light, but do not show it.
  // That dims the sharpest parts, whose radius is 1, by 4%.
  const total = sum(partsTo(Math.floor(radius)).map(([across, down]) => sum(across) * sum(down)));
  return partsTo(Math.ceil(radius) - 1).map(([across, down]) => [
    across,
    down.map((weight) => weight / total),
  ]);
}

/** The weights of the cells that make a pixel, along one side. They lie evenly about its centre. */
function filterTaps({ filter, filterShape }: Flame, supersample: number): number[] {
  const { support, at } = FILTERS[filterShape];
  const least = Math.floor(2 * support * filter * supersample) + 1;
  const count = least + (Math.abs(least - supersample) % 2);
  const taps = range(count).map((i) => at(Math.abs(i - (count - 1) / 2) / (filter * supersample)));
  const total = sum(taps);
  // A filter that is narrower than a pixel would miss some cells, so it takes their plain mean.
  if (count < supersample || count <= 2 || !(total > 0)) return range(supersample).map(() => 1 / supersample);
  return taps.map((tap) => tap / total);
}

/** Values for the pixels from `first` on. */
interface Line {
  first: number;
  values: number[];
}

/** Filters a line of cells, whose middle one is cell `phase` of pixel 0, into pixels. */
function downsample(cells: number[], phase: number, taps: number[], supersample: number): Line {
  // Where pixel 0's first tap falls in the line.
  const origin = (cells.length - 1) / 2 - phase + (supersample - taps.length) / 2;
  const first = Math.ceil((1 - taps.length - origin) / supersample);
  const values: number[] = [];
  for (let start = origin + first * supersample; start < cells.length; start += supersample) {
    const end = Math.min(cells.length, start + taps.length);
    let value = 0;
    for (let at = Math.max(0, start); at < end; at++) value += cells[at] * taps[at - start];
    values.push(value);
  }
  return { first, values };
}
