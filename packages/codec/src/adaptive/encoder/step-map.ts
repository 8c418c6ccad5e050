// Chooses the step map: coarser steps where errors show less.
import { type Grid, mapGrid, shrinkGrid } from '../../geometry/grid.js';
import { CELL_LOG, CELLS_ACROSS, MAX_CELL, PATCH_LOG } from '../constants.js';
import type { EncoderKernels } from './kernels.js';
import type { DistortionWeights } from './masking.js';

/** The coarse weight's part in a cell's, which suits the small blocks that most bits go to. */
const COARSE_PART = 0.4;
/** A step that is this much further off its best, in cells' units, costs less than saying so. */
const DEAD_ZONE = 0.33;
/** A weight w calls for a step of w^−½ times the finest, or 1.5 cells for each halving. A little less does better. */
const CELLS_PER_HALVING = 1.42;

/** The map counts in thirds of an octave. */
export function chooseStepMap({ fine, coarse }: DistortionWeights): Grid {
  const [fineCells, coarseCells] = [fine, coarse].map((grid) =>
    shrinkGrid(grid, 2 ** (CELL_LOG - PATCH_LOG)),
  );
  const cells = mapGrid(fineCells, (weight, at) =>
    Math.min(
      -CELLS_PER_HALVING * Math.log2(weight + COARSE_PART * (coarseCells.values[at] - weight)),
      MAX_CELL,
    ),
  );
  const { width, values } = cells;
  for (let at = 0; at < values.length; at++) {
    const left = at % width ? values[at - 1] : at ? values[at - width] : 0;
    const prediction = (left + (at >= width ? values[at - width] : left)) >> 1;
    const change = values[at] - prediction;
    values[at] = prediction + Math.sign(change) * Math.round(Math.max(Math.abs(change) - DEAD_ZONE, 0));
  }
  return cells;
}

export function writeStepMap(k: EncoderKernels, { width, height, values }: Grid): void {
  const cells = k.view('STEP_MAP', Uint8Array);
  for (let row = 0; row < height; row++)
    cells.set(values.subarray(row * width, (row + 1) * width), row * CELLS_ACROSS);
}
