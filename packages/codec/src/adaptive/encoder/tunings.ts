// What each tuning makes of an error. Sizes here are at equal SSIMULACRA 2.
import type { Tune } from '../../container/layout.js';

export interface Tuning {
  /** The squared error that a bit is worth, over the squared step. A tenth either way changes under 0.5%. */
  lambda: number;
  /** What an error in each plane weighs. */
  planes: number[];
  /** By a block's log area, how much of the coarse weight is added to the fine one. */
  coarseShares: number[];
  /** See assembly/encoder/debt.ts. */
  repayment: number;
}

/** Doubling these trades 2% by SSIM for 1% by SSIMULACRA 2. */
export const COARSE_SHARES = [0, 0.15, 0.2, 0.52, 0.74, 1, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3];

export const TUNINGS: Record<Tune, Tuning> = {
  perceptual: { lambda: 0.08, planes: [1, 0.32, 0.39], coarseShares: COARSE_SHARES, repayment: 0.065 },
  // A plane weighs what its error adds to the mean squared error of red, green and blue.
  psnr: { lambda: 0.1, planes: [1, 1.11, 0.76], coarseShares: COARSE_SHARES.map(() => 0), repayment: 0 },
};
