import type { Picture } from '../picture.js';
import { meanSquaredError, pixelErrors, toDecibels } from './difference.js';
import { ssim } from './ssim.js';

export interface Comparison {
  /** In dB over the colour samples; `Infinity` if they are the same. */
  psnr: number;
  ssim: number;
  /** The root of the mean squared error of the colour samples, in levels of 255. */
  rmse: number;
  /** The largest difference in any sample, alpha included. */
  maxError: number;
  /** How many pixels differ in any sample, alpha included. */
  differingPixels: number;
}

/** Measures how two pictures of one size differ. Their channels need not match. */
export function compare(a: Picture, b: Picture): Comparison {
  const meanSquare = meanSquaredError(a, b);
  return {
    psnr: toDecibels(meanSquare),
    ssim: ssim(a, b),
    rmse: Math.sqrt(meanSquare),
    ...pixelErrors(a, b),
  };
}
