import type { Arena } from '../../arena.js';
import { range } from '../../numbers.js';
import type { Flame } from '../flame.js';
import type { Film } from './film.js';
import { type Histogram, UNIT } from './histogram.js';
import { loadKernels } from './kernel.js';
import { ladderOf, RUNGS, stampsFor } from './stamps.js';

/** flam3's pictures are this much brighter than their `brightness` alone would make them. */
export const GAIN = 268 / 256;

/**
 * Turns counts into light, a row of pixels at a time: red, green, blue and opacity, on a scale where 1 is full.
 * A cell's light is its mean colour times the logarithm of its density, and is spread by a stamp that is the
 * wider the fewer points fell around it. Each row is good until the next is asked for.
 */
export function* develop(
  histogram: Histogram,
  flame: Flame,
  film: Film,
  points: number,
): Generator<Float32Array> {
  const { width, supersample, margin, columns, rows, scale } = film;
  const { kernels, arena } = loadKernels();
  // The band holds the rows of pixels that the present row of cells can reach, and slides down with it.
  const [bandWidth, bandHeight] = [width + 4 * margin, 2 * margin + 1];
  const ladder = ladderOf(flame, supersample);
  const stamps = storeStamps(arena, ladder, flame.filter, film, bandWidth);
  // The ring holds the rows of cells within half a pixel of the present one.
  const reach = supersample >> 1;
  const depth = 2 * reach + 1;
  const [ring, sums] = [arena.reserve(16 * columns * depth), arena.reserve(4 * (columns + 2 * reach))];
  const bandAt = arena.reserve(16 * bandWidth * bandHeight);
  const { buffer } = kernels.memory;
  const band = new Float32Array(buffer, bandAt, 4 * bandWidth * bandHeight);
  const placeOf = (row: number): number => ring + 16 * columns * (row % depth);
  const carried = carriedByRow(histogram, columns);
  const load = (row: number): void => {
    const words = histogram.words.subarray(4 * columns * row, 4 * columns * (row + 1));
    new Int32Array(buffer, placeOf(row), 4 * columns).fill(0, words.length).set(words);
    kernels.toCells(placeOf(row), columns);
    const cells = new Float32Array(buffer, placeOf(row));
    for (const [at, sum] of carried[row] ?? []) cells[at] += sum;
  };

  // Density is the share of all points to a unit of area, so a picture is as bright at any size and quality.
  const toDensity = (scale * scale) / (UNIT * Math.max(1, points - histogram.lost));
  const toLight = GAIN * flame.tone.brightness;
  kernels.setSpread(supersample, bandWidth, toDensity, toLight, ladder.length, RUNGS * flame.estimator.curve);
  range(reach).forEach(load);
  for (let row = 0; row < rows; row++) {
    load(row + reach);
    if (ladder.length > 1) kernels.sumColumns(ring, depth, columns, sums + 4 * reach);
    kernels.spread(placeOf(row), width + 2 * margin, sums, stamps[row % supersample], bandAt);
    if ((row + 1) % supersample > 0) continue;
    if (row >= 2 * margin * supersample) yield band.subarray(8 * margin, 8 * margin + 4 * width);
    band.copyWithin(0, 4 * bandWidth).fill(0, -4 * bandWidth);
  }
}

/** For each row of cells in a pixel, the address of its table of stamps. */
function storeStamps(
  arena: Arena,
  ladder: number[],
  filter: number,
  film: Film,
  bandWidth: number,
): number[] {
  const { supersample, margin } = film;
  const rungs = ladder.map((radius) => stampsFor(radius, filter, supersample));
  return range(supersample).map((row) => {
    const table = range(supersample).flatMap((column) =>
      rungs.flatMap((stamps) => {
        const { left, top, width, height, weights } = stamps[row * supersample + column];
        return [16 * ((margin + top) * bandWidth + margin + left), width, height, arena.store(weights)];
      }),
    );
    return arena.store(Int32Array.from(table));
  });
}

/** The sums that were carried out of each row's words, with their places in the row. */
function carriedByRow({ carried }: Histogram, columns: number): [at: number, sum: number][][] {
  const rows: [number, number][][] = [];
  for (const [at, sums] of carried) {
    const row = Math.floor(at / (4 * columns));
    rows[row] ??= [];
    sums.forEach((sum, channel) => void rows[row].push([(at % (4 * columns)) + channel, sum]));
  }
  return rows;
}
