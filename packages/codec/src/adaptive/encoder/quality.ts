import type { Tune } from '../../container/layout.js';
import type { QualityScale } from '../../rate/quality.js';

/**
 * Qualities and their finest steps, in levels. The perceptual ones give a photograph a SSIMULACRA 2 score of about 50
 * at 40, 70 at 60, and 85 at 80. Those for PSNR are spaced so that a number means about what it does for JPEG.
 */
export const QUALITIES: Record<Tune, QualityScale> = {
  perceptual: [
    [0, 160],
    [20, 53],
    [40, 25.5],
    [60, 13.6],
    [80, 5.9],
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
