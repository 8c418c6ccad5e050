// "The attractor"
import { div, toSample } from './arithmetic.js';
import type { RangeBlock, Shrink } from './blocks.js';
import type { Plane } from './container.js';
import { type Block, Grid } from './grid.js';

const MIRROR_X = 1;
const MIRROR_Y = 2;
const TRANSPOSE = 4;

/** Fills every range block with its mean, or some other value, and then draws every copy. */
export function start(
  blocks: RangeBlock[],
  { W, H }: Pick<Plane, 'W' | 'H'>,
  value = (block: RangeBlock) => block.mean,
): Grid {
  const P = new Grid(W, H);
  for (const block of blocks) P.draw(block.x, block.y, 2 ** block.a, 2 ** block.b, () => value(block));
  for (const block of blocks) drawCopy(P, block);
  return P;
}

/** `luma` is what the luma maps of a chroma plane read. */
export function attractor(
  blocks: RangeBlock[],
  plane: Pick<Plane, 'W' | 'H' | 'iterations'>,
  luma = new Grid(0, 0),
): Grid {
  const P = start(blocks, plane);
  for (let i = 0; i < plane.iterations; i++) {
    const R = shrink(P);
    for (const block of blocks) drawMapped(P, R, block, luma);
  }
  return P;
}

export function drawMapped(P: Grid, R: Grid, block: RangeBlock, luma: Grid): void {
  const { x, y, mean, map } = block;
  if (!map || map.kind === 'copy') {
    drawCopy(P, block);
    return;
  }
  const [w, h] = [2 ** block.a, 2 ** block.b];
  const D = map.kind === 'luma' ? samplesOf(luma, block) : domain(R, block, map);
  const average = div(D.reduce((sum, v) => sum + v) + (w * h) / 2, w * h);
  P.draw(x, y, w, h, (i, j) => toSample(mean + ((map.gain * (D[j * w + i] - average) + 16) >> 5)));
}

function drawCopy(P: Grid, { x, y, a, b, map }: RangeBlock): void {
  if (map?.kind !== 'copy') return;
  const source = samplesOf(P, { x: x + map.dx, y: y + map.dy, a, b });
  P.draw(x, y, 2 ** a, 2 ** b, (i, j) => source[j * 2 ** a + i]);
}

/** A block's samples, row by row. */
export function samplesOf(P: Grid, { x, y, a, b }: Block): number[] {
  const samples: number[] = [];
  for (let j = 0; j < 2 ** b; j++) {
    for (let i = 0; i < 2 ** a; i++) samples.push(P.at(x + i, y + j));
  }
  return samples;
}

export function shrink(P: Grid): Grid {
  const pair = (x: number, y: number) => P.at(x, y) + P.at(x + 1, y);
  return Grid.of(P.width / 2, P.height / 2, (u, v) => (pair(2 * u, 2 * v) + pair(2 * u, 2 * v + 1) + 2) >> 2);
}

/** The luma `P`, brought to a chroma plane's size. */
export function atSizeOf({ W, H, halfSize }: Pick<Plane, 'W' | 'H' | 'halfSize'>, P: Grid): Grid {
  const R = halfSize ? shrink(P) : P;
  return Grid.of(W, H, (u, v) => R.at(u, v));
}

/** `D(i, j)` of a 2:1 map, row by row. */
export function domain(
  R: Pick<Grid, 'at'>,
  { x, y, a, b }: Block,
  { isometry, dx, dy }: Pick<Shrink, 'isometry' | 'dx' | 'dy'>,
): number[] {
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
