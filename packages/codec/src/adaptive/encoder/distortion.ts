// From how much errors show to what the kernels need: the bits that an error is worth in each patch.

import { type Grid, mapGrid } from '../../geometry/grid.js';
import { PATCHES_ACROSS } from '../constants.js';
import type { EncoderKernels } from './kernels.js';
import { type DistortionWeights, mapWeights } from './masking.js';
import type { PlaneTuning } from './tunings.js';

/** The bits that a squared unit of error in a sample is worth, in an area that must come out right, or exactly. */
const PURE_WEIGHT = 1 / 128;
const EXACT_WEIGHT = 1 / 4;

export interface Distortion {
  masking: DistortionWeights;
  /** The plane's finest, which goes with weights of 1. */
  step: number;
  tuning: PlaneTuning;
  opacity?: Grid;
  neutral?: { squares: Grid; exact: boolean };
}

/** Half-size chroma is padded further than its weights, so their edge repeats once. */
function writeGrid(to: Float32Array, { width, height, values }: Grid, scale: number): void {
  for (let row = 0; row < Math.min(height + 1, PATCHES_ACROSS); row++) {
    const from = Math.min(row, height - 1) * width;
    for (let column = 0; column < Math.min(width + 1, PATCHES_ACROSS); column++)
      to[row * PATCHES_ACROSS + column] = scale * values[from + Math.min(column, width - 1)];
  }
}

function raiseIn(squares: Grid, weights: Grid, least: number): Grid {
  const patchesToSquare = weights.width / squares.width;
  return mapGrid(weights, (weight, at) => {
    const column = Math.floor((at % weights.width) / patchesToSquare);
    const row = Math.floor(at / weights.width / patchesToSquare);
    return Math.max(weight, least * squares.values[row * squares.width + column]);
  });
}

export function writeDistortion(
  k: EncoderKernels,
  { masking, step, tuning, opacity, neutral }: Distortion,
): void {
  const bitsPerError = 1 / (tuning.lambda * step ** 2);
  let weights = masking;
  if (neutral) {
    const least = (neutral.exact ? EXACT_WEIGHT : PURE_WEIGHT) / bitsPerError;
    weights = { ...weights, fine: raiseIn(neutral.squares, weights.fine, least) };
  }
  if (opacity)
    weights = mapWeights(weights, (grid) => mapGrid(grid, (weight, at) => weight * opacity.values[at] ** 2));
  writeGrid(k.view('FINE_WEIGHTS', Float32Array), weights.fine, bitsPerError);
  writeGrid(k.view('COARSE_WEIGHTS', Float32Array), weights.coarse, bitsPerError);
  k.view('COARSE_SHARES', Float32Array).set(tuning.coarseShares);
  k.setDiffusionGain(tuning.diffusionGain);
}
