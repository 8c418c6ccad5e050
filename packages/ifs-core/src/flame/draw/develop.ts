import { range } from '../../numbers.js';
import type { Flame } from '../flame.js';
import type { Film } from './film.js';
import type { Histogram } from './histogram.js';
import { arenaOf, loadKernels } from './kernel.js';
import { UNIT } from './rules.js';
import { blurRadii, LEVELS_PER_E, stampMaker } from './stamps.js';

/** flam3's pictures are this much brighter than their `brightness` alone would make them. */
export const GAIN = 268 / 256;
/** The size of a stamp in assembly/flame/spread.ts. */
const STAMP_BYTES = 20;

/**
 * Turns counts into light, a row of pixels at a time: red, green, blue and opacity, on a scale where 1 is full.
 * A cell's light is its mean colour times the logarithm of its density, and is spread by a stamp that is the
 * wider the fewer points fell around it. Each row is good until the next is asked for. `points` were not lost.
 */
export function* develop(
  histogram: Histogram,
  flame: Flame,
  film: Film,
  points: number,
): Generator<Float32Array> {
  const { width, height, supersample, margin, columns, rows, scale } = film;
  const radii = blurRadii(flame, supersample);
  const stampFor = stampMaker(flame, supersample);
  const kernels = loadKernels({
    makeStamp(at) {
      const index = (at - stamps) / STAMP_BYTES;
      const phase = Math.floor(index / radii.length);
      const stamp = stampFor(
        radii[index % radii.length],
        phase % supersample,
        Math.floor(phase / supersample),
      );
      const fields = [stamp.left, stamp.top, stamp.width, stamp.height, arena.store(stamp.weights)];
      new Int32Array(kernels.memory.buffer, at).set(fields);
    },
  });
  const arena = arenaOf(kernels);
  const stampsARow = supersample * radii.length * STAMP_BYTES;
  const stamps = arena.reserve(supersample * stampsARow);
  // The ring holds the rows of cells within half a pixel of the present one.
  const reach = supersample >> 1;
  const depth = 2 * reach + 1;
  const [ring, sums] = [arena.reserve(16 * columns * depth), arena.reserve(4 * (columns + 2 * reach))];
  // The band holds the rows of pixels that the present row of cells can reach.
  const bandRows = 2 ** Math.ceil(Math.log2(2 * margin + 1));
  const band = arena.reserve(16 * width * bandRows);
  const placeOf = (row: number): number => ring + 16 * columns * (row % depth);
  const carried = carriedByRow(histogram, columns);
  const load = (row: number): void => {
    const words = histogram.words.subarray(4 * columns * row, 4 * columns * (row + 1));
    new Int32Array(kernels.memory.buffer, placeOf(row), 4 * columns).fill(0, words.length).set(words);
    kernels.toCells(placeOf(row), columns);
    const cells = new Float32Array(kernels.memory.buffer, placeOf(row));
    for (const [at, sum] of carried[row] ?? []) cells[at] += sum;
  };

  // Density is the share of all points to a unit of area, so a picture is as bright at any size and quality.
  const toDensity = (scale * scale) / (UNIT * Math.max(1, points));
  kernels.setPicture(supersample, margin, width, height, band, bandRows);
  kernels.setSpread(
    toDensity,
    GAIN * flame.tone.brightness,
    radii.length,
    LEVELS_PER_E * flame.estimator.curve,
  );
  range(reach).forEach(load);
  for (let row = 0; row < rows; row++) {
    const y = Math.floor(row / supersample) - margin;
    load(row + reach);
    if (radii.length > 1) kernels.sumColumns(ring, depth, columns, sums + 4 * reach);
    kernels.spread(placeOf(row), y, sums, stamps + (row % supersample) * stampsARow);
    if ((row + 1) % supersample > 0 || y < margin) continue;
    const finished = new Float32Array(
      kernels.memory.buffer,
      band + 16 * width * ((y - margin) % bandRows),
      4 * width,
    );
    yield finished;
    finished.fill(0);
  }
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
