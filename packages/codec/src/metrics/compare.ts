import type { PictureLike } from '../picture.js';
import { asPair, meanSquaredError, pixelErrors, toDecibels } from './difference.js';
import { ssim } from './ssim.js';
import { ssimulacra2 } from './ssimulacra2.js';

export interface Comparison {
  /** Takes the first picture as the original. */
  ssimulacra2: number;
  /** In dB over the colour samples that are not fully transparent; `Infinity` if they are the same. */
  psnr: number;
  ssim: number;
  /** The root of the mean squared error of the same samples, in levels of 255. */
  rmse: number;
  /** The largest difference in any sample, alpha included. */
  maxError: number;
  /** How many pixels differ in any sample, alpha included. */
  differingPixels: number;
}

/** Measures how two pictures of one size differ. Their channels need not match. */
export function compare(original: PictureLike, other: PictureLike): Comparison {
  const [a, b] = asPair(original, other);
  const meanSquare = meanSquaredError(a, b);
  return {
    ssimulacra2: ssimulacra2(a, b),
    psnr: toDecibels(meanSquare),
    ssim: ssim(a, b),
    rmse: Math.sqrt(meanSquare),
    ...pixelErrors(a, b),
  };
}
