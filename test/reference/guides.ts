// "A block's inputs": what chroma sees of its guides
import { div } from './arithmetic.js';
import type { Block, Grid } from './grid.js';

/** Both have the chroma's size. */
export interface Guides {
  g: Grid;
  h: Grid;
}

/** `G` and `G1` to `G5` from `g`, or the same from `h`. */
export function measureGuide(guide: Grid, { x, y, a, b }: Block): number[] {
  const [w, h] = [2 ** a, 2 ** b];
  const sample = (x: number, y: number) => guide.at(x, y);
  // The edges repeat, so a missing neighbour is at a distance of 0.
  const activity = (x: number, y: number) =>
    Math.abs(sample(x, y) - sample(x - 1, y)) + Math.abs(sample(x, y) - sample(x, y - 1));
  const G = mean(sample, x, y, w, h);
  return [
    G,
    G - mean(sample, x, y, Math.max(w / 2, 1), h),
    G - mean(sample, x, y, w, Math.max(h / 2, 1)),
    G - mean(sample, Math.max(x - 1, 0), y, 1, h),
    G - mean(sample, x, Math.max(y - 1, 0), w, 1),
    mean(activity, x, y, w, h),
  ];
}

function mean(value: (x: number, y: number) => number, x: number, y: number, w: number, h: number): number {
  let sum = 0;
  for (let j = 0; j < h; j++) {
    for (let i = 0; i < w; i++) sum += value(x + i, y + j);
  }
  return div(sum, w * h);
}
