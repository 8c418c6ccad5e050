// From how much errors show to what the kernels need: a step map, and the bits that an error is worth.

import { type Grid, shrinkGrid } from '../../geometry/grid.js';
import { CELL_LOG, CELLS_ACROSS, MAX_CELL, PATCH_LOG, PATCHES_ACROSS } from '../constants.js';
import type { EncoderKernels } from './kernels.js';
import type { Weights } from './masking.js';
import type { Tuning } from './tunings.js';

/** The coarse weight's part in a cell's, which suits the small blocks that most bits go to. */
const COARSE_PART = 0.4;
/** A step that is this much further off its best, in cells' units, costs less than saying so. */
const STICKINESS = 0.15;

/** A step that goes with a weight w is w^−½ times the finest, and the map counts in thirds of an octave. */
export function writeStepMap(k: EncoderKernels, { fine, coarse }: Weights): void {
  const [fineCells, coarseCells] = [fine, coarse].map((grid) =>
    shrinkGrid(grid, 2 ** (CELL_LOG - PATCH_LOG)),
  );
  const { width, height } = fineCells;
  const cells = k.view('STEP_MAP', Uint8Array);
  for (let row = 0; row < height; row++) {
    for (let column = 0, at = row * CELLS_ACROSS; column < width; column++, at++) {
      const from = row * width + column;
      const weight =
        fineCells.values[from] + COARSE_PART * (coarseCells.values[from] - fineCells.values[from]);
      const wanted = Math.min(-1.5 * Math.log2(weight), MAX_CELL);
      const left = column ? cells[at - 1] : row ? cells[at - CELLS_ACROSS] : 0;
      const prediction = (left + (row ? cells[at - CELLS_ACROSS] : left)) >> 1;
      const change = wanted - prediction;
      cells[at] = prediction + Math.sign(change) * Math.round(Math.max(Math.abs(change) - STICKINESS, 0));
    }
  }
}

/** Half-size chroma is padded further than its weights, so their edge repeats once. */
function writeGrid(to: Float32Array, { width, height, values }: Grid, scale: number): void {
  for (let row = 0; row < Math.min(height + 1, PATCHES_ACROSS); row++) {
    const from = Math.min(row, height - 1) * width;
    for (let column = 0; column < Math.min(width + 1, PATCHES_ACROSS); column++)
      to[row * PATCHES_ACROSS + column] = scale * values[from + Math.min(column, width - 1)];
  }
}

/** `step` is the plane's finest, which goes with weights of 1. */
export function writeWeights(
  k: EncoderKernels,
  { fine, coarse }: Weights,
  step: number,
  tuning: Tuning,
): void {
  const bitsPerError = 1 / (tuning.lambda * step ** 2);
  writeGrid(k.view('FINE_WEIGHTS', Float32Array), fine, bitsPerError);
  writeGrid(k.view('COARSE_WEIGHTS', Float32Array), coarse, bitsPerError);
  k.view('COARSE_SHARES', Float32Array).set(tuning.coarseShares);
  k.setRepayment(tuning.repayment);
}
