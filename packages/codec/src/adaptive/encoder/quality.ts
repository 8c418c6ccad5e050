import type { Tune } from '../../container/layout.js';
import type { QualityScale } from '../../rate/quality.js';

/**
 * Qualities and their finest steps, in levels. The perceptual ones give a photograph a SSIMULACRA 2 score of about 50
 * at 40, 70 at 60, and 85 at 80. Those for PSNR are spaced so that a number means about what it does for JPEG.
 */
export const QUALITIES: Record<Tune, QualityScale> = {
  perceptual: [
    [0, 160],
    [20, 56],
    [40, 27],
    [60, 14],
    [80, 6],
    [100, 1.2],
  ],
  psnr: [
    [0, 240],
    [20, 66],
    [50, 28],
    [70, 18.5],
    [85, 10.5],
    [100, 2],
  ],
};
