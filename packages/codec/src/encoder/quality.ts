import type { Tune } from '../format/layout.js';

/**
 * Qualities and their finest steps, in levels. The perceptual ones give a photograph a SSIMULACRA 2 score of about 50
 * at 40, 70 at 60, and 85 at 80. Those for PSNR are spaced so that a number means about what it does for JPEG.
 */
const ANCHORS: Record<Tune, [quality: number, step: number][]> = {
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

/** Follows a line through points of rising x, and on past its ends. */
function interpolate(points: number[][], x: number): number {
  const after = points.findIndex(
    ([pointX], index) => index > 0 && (pointX >= x || index === points.length - 1),
  );
  const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
  return y0 + ((x - x0) * (y1 - y0)) / (x1 - x0);
}

export function stepFor(quality: number, tune: Tune): number {
  const points = ANCHORS[tune].map(([at, step]) => [at, Math.log(step)]);
  return Math.exp(interpolate(points, quality));
}

/** Steps beyond the scale's ends, which targets may use, give 0 or 100. */
export function qualityFor(step: number, tune: Tune): number {
  const points = ANCHORS[tune].map(([at, anchor]) => [-Math.log(anchor), at]);
  return Math.min(Math.max(interpolate(points, -Math.log(step)), 0), 100);
}
