// What each tuning makes of an error in each plane.
import type { Tune } from '../../container/layout.js';
import { SQUARED_ERROR_WEIGHTS } from '../../planes.js';

export interface PlaneTuning {
  /** What an error weighs, against one in the luma. */
  weight: number;
  /** The squared error that a bit is worth, over the squared step. */
  lambda: number;
  /** By a block's log area, how much of the coarse weight is added to the fine one. */
  coarseShares: number[];
  /** See assembly/adaptive/encoder/diffusion.ts. */
  diffusionGain: number;
}

// The perceptual constants, here and in masking.ts, were fitted together on old and recent photographs, for the smallest
// files at equal SSIMULACRA 2 and colour error. That score alone would starve chroma, and leave grey blotches on skin.
const COARSE_SHARES = [0, 0.13, 0.19, 0.53, 0.82, 1.2, 1.68, 1.82, 1.96, 1.96, 1.96, 1.96, 1.96];

const CHROMA = {
  lambda: 0.083,
  coarseShares: COARSE_SHARES.map((share) => 1.45 * share),
  diffusionGain: 0.62,
};
const SQUARED = { lambda: 0.094, coarseShares: COARSE_SHARES.map(() => 0), diffusionGain: 0 };

export const TUNINGS: Record<Tune, PlaneTuning[]> = {
  perceptual: [
    { weight: 1, lambda: 0.075, coarseShares: COARSE_SHARES, diffusionGain: 0.68 },
    { weight: 0.42, ...CHROMA },
    { weight: 0.38, ...CHROMA },
  ],
  // A plane weighs what its error adds to the mean squared error of red, green and blue.
  psnr: SQUARED_ERROR_WEIGHTS.map((weight) => ({ weight, ...SQUARED })),
};
