import { range } from '../../numbers.js';
import type { Flame } from '../flame.js';
import { blurRadii, footprintMaker, LEVELS_PER_E } from './footprints.js';
import type { Grid } from './grid.js';
import type { Histogram } from './histogram.js';
import { arenaOf, loadKernels } from './kernel.js';
import { UNIT } from './rules.js';

/** flam3's pictures are this much brighter than their `brightness` alone would make them. */
export const GAIN = 268 / 256;
/** The size of a footprint in assembly/flame/splat.ts. */
const FOOTPRINT_BYTES = 20;

/**
 * Turns counts into light, a row of pixels at a time: red, green, blue and opacity, on a scale where 1 is full.
 * A cell's light is its mean colour times the logarithm of its density, and is spread by a footprint that is the
 * wider the fewer points fell around it. Each row is good until the next is asked for. `points` excludes lost ones.
 */
export function* estimateDensity(
  histogram: Histogram,
  flame: Flame,
  grid: Grid,
  points: number,
): Generator<Float32Array> {
  const { width, height, supersample, margin, columns, rows, scale } = grid;
  const radii = blurRadii(flame, supersample);
  const footprintFor = footprintMaker(flame, supersample);
  const kernels = loadKernels({
    makeFootprint(at) {
      const index = (at - footprints) / FOOTPRINT_BYTES;
      const phase = Math.floor(index / radii.length);
      const footprint = footprintFor(
        radii[index % radii.length],
        phase % supersample,
        Math.floor(phase / supersample),
      );
      const fields = [
        footprint.left,
        footprint.top,
        footprint.width,
        footprint.height,
        arena.store(footprint.weights),
      ];
      new Int32Array(kernels.memory.buffer, at).set(fields);
    },
  });
  const arena = arenaOf(kernels);
  const footprintsARow = supersample * radii.length * FOOTPRINT_BYTES;
  const footprints = arena.reserve(supersample * footprintsARow);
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
  kernels.setSplat(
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
    kernels.splat(placeOf(row), y, sums, footprints + (row % supersample) * footprintsARow);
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
