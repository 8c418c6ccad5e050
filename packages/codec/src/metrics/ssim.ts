// The structural similarity index of Wang, Bovik, Sheikh and Simoncelli (2004), with that paper's constants.
import type { PictureLike } from '../picture.js';
import { asPair } from './difference.js';
import { feedStrip, kernels, viewDoubles } from './kernels.js';

const WINDOW = 11;
const SIGMA = 1.5;

/** Weights that sum to 1. In a picture narrower than the window, the window is as wide as the picture. */
function gaussian(side: number): Float64Array {
  const length = Math.min(WINDOW, side);
  const bell = Float64Array.from({ length }, (_, i) =>
    Math.exp(-(((i - (length - 1) / 2) / SIGMA) ** 2) / 2),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  return bell.map((weight) => weight / total);
}

/**
 * The mean SSIM of the luma over every 11×11 Gaussian window inside the picture: 1 if it is the same. Pixels that
 * are fully transparent in both are left out of each window, which then counts by the weight that it has left.
 */
export function ssim(first: PictureLike, second: PictureLike): number {
  const [a, b] = asPair(first, second);
  const { beginSsim, addSsimRow, MAX_WINDOWS } = kernels();
  const [across, down] = [gaussian(a.width), gaussian(a.height)];
  viewDoubles('WEIGHTS_ACROSS', WINDOW).set(across);
  viewDoubles('WEIGHTS_DOWN', WINDOW).set(down);
  const sums = viewDoubles('SSIM_SUMS', 2).fill(0);
  const columns = a.width - across.length + 1;
  for (let left = 0; left < columns; left += MAX_WINDOWS.value) {
    const windows = Math.min(MAX_WINDOWS.value, columns - left);
    beginSsim(windows, across.length, down.length);
    feedStrip(a, b, { left, right: left + windows + across.length - 1 }, addSsimRow);
  }
  const [indices, weights] = sums;
  return weights > 0 ? indices / weights : 1;
}
