// "The attractor"
import { div, toSample } from './arithmetic.js';
import type { BlockMap, RangeBlock } from './blocks.js';
import type { Plane } from './container.js';
import { Grid } from './grid.js';
import type { Block } from './inputs.js';

const MIRROR_X = 1;
const MIRROR_Y = 2;
const TRANSPOSE = 4;

export function attractor(blocks: RangeBlock[], { W, H, iterations }: Plane): Grid {
  const P = new Grid(W, H);
  for (const { x, y, a, b, mean } of blocks) P.draw(x, y, 2 ** a, 2 ** b, () => mean);
  for (let i = 0; i < iterations; i++) iterate(P, blocks);
  return P;
}

export function iterate(P: Grid, blocks: RangeBlock[]): void {
  const R = shrink(P);
  for (const block of blocks) drawMapped(P, R, block);
}

export function drawMapped(P: Grid, R: Grid, block: RangeBlock): void {
  const { x, y, mean, map } = block;
  if (!map) return;
  const [w, h] = [2 ** block.a, 2 ** block.b];
  const D = domain(R, block, map);
  const average = div(D.reduce((sum, v) => sum + v) + (w * h) / 2, w * h);
  P.draw(x, y, w, h, (i, j) => toSample(mean + ((map.contrast * (D[j * w + i] - average) + 2) >> 2)));
}

export function shrink(P: Grid): Grid {
  const R = new Grid(P.width / 2, P.height / 2);
  const pair = (x: number, y: number) => P.at(x, y) + P.at(x + 1, y);
  R.draw(0, 0, R.width, R.height, (u, v) => (pair(2 * u, 2 * v) + pair(2 * u, 2 * v + 1) + 2) >> 2);
  return R;
}

/** `D(i, j)`, row by row. */
export function domain(R: Pick<Grid, 'at'>, { x, y, a, b }: Block, { isometry, dx, dy }: BlockMap): number[] {
  const [w, h] = [2 ** a, 2 ** b];
  const transpose = isometry & TRANSPOSE;
  const u = ((2 * x + w - 2 * (transpose ? h : w)) >> 2) + dx;
  const v = ((2 * y + h - 2 * (transpose ? w : h)) >> 2) + dy;
  const D: number[] = [];
  for (let j = 0; j < h; j++) {
    for (let i = 0; i < w; i++) {
      const across = isometry & MIRROR_X ? w - 1 - i : i;
      const down = isometry & MIRROR_Y ? h - 1 - j : j;
      D.push(transpose ? R.at(u + down, v + across) : R.at(u + across, v + down));
    }
  }
  return D;
}
