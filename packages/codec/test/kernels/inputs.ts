// Random and extreme input for the kernels.
import { type Layer, toSample } from '../../../../test/reference/arithmetic.js';
import { type BlockMap, type Copy, LUMA_GAINS, type Shrink } from '../../../../test/reference/blocks.js';
import { type Block, Grid } from '../../../../test/reference/grid.js';
import { pick, type Random } from '../../../../test/support/random.js';
import type { KeptBlock } from './harness.js';
import type { Weights } from './twins/distortion.js';
import { halves } from './twins/nodes.js';

type Size = Pick<Grid, 'width' | 'height'>;

type Texture = (random: Random, x: number, y: number) => number;

const TEXTURES = {
  waves: (random, x, y) =>
    Math.round(700 * Math.sin(x / 7) * Math.cos(y / 5)) + (x > 1.5 * y ? 900 : -300) + random(-60, 60),
  noise: (random) => random(-2048, 2047),
  'black and white': (random) => (random(0, 1) ? 2047 : -2048),
  // Squares of 4 keep their full contrast when the picture is shrunk.
  chessboard: (_, x, y) => ((x ^ y) & 4 ? 2047 : -2048),
  black: () => -2048,
} satisfies Record<string, Texture>;

export const TEXTURE_NAMES = Object.keys(TEXTURES) as (keyof typeof TEXTURES)[];

export function texture(name: keyof typeof TEXTURES, random: Random, width: number, height: number): Grid {
  return Grid.of(width, height, (x, y) => toSample(TEXTURES[name](random, x, y)));
}

const LOG_SIDES = [0, 1, 2, 3, 4, 5, 6];

/** Every shape of block that can have a map. */
export const MAPPED_SHAPES = LOG_SIDES.flatMap((a) => LOG_SIDES.map((b) => ({ a, b }))).filter(
  ({ a, b }) => a + b >= 3,
);

/** Either end of a range, as often as anything between. */
export const endOrAny = (random: Random, low: number, high: number) =>
  pick(random, [low, high, random(low, high), random(low, high)]);

/** Puts a shape somewhere in a tile, often against its edges. */
export function place(random: Random, { a, b }: Pick<Block, 'a' | 'b'>, { width, height }: Size): Block {
  return {
    x: endOrAny(random, 0, (width >> a) - 1) << a,
    y: endOrAny(random, 0, (height >> b) - 1) << b,
    a,
    b,
  };
}

export function randomShrink(random: Random): Shrink {
  const centred: Shrink = { kind: 'shrink', gain: 8 * random(1, 4), isometry: 0, dx: 0, dy: 0 };
  if (random(0, 3) === 0) return centred;
  const offset = () => pick(random, [random(-3, 3), endOrAny(random, -31, 31)]);
  const gain = pick(random, [-1, 1]) * centred.gain;
  return { ...centred, gain, isometry: random(0, 7), dx: offset(), dy: offset() };
}

/** From anywhere that the syntax can name, even the block's own place. */
export function randomCopy(random: Random, { x, y, a, b }: Block, { width, height }: Size): Copy {
  const v = pick(random, [y, endOrAny(random, 0, Math.min(y | 63, height - 2 ** b))]);
  return { kind: 'copy', dx: endOrAny(random, 0, width - 2 ** a) - x, dy: v - y };
}

export const randomLumaMap = (random: Random): BlockMap => ({
  kind: 'luma',
  gain: pick(random, [-1, 1]) * pick(random, LUMA_GAINS),
});

/** One of the `kinds` that a block is large enough for, or at times none. */
export function randomMap(
  random: Random,
  block: Block,
  size: Size,
  kinds: BlockMap['kind'][],
): BlockMap | undefined {
  const kind = pick(random, kinds);
  if (random(0, 3) === 0 || block.a + block.b < (kind === 'copy' ? 5 : 3)) return undefined;
  if (kind === 'copy') return randomCopy(random, block, size);
  return kind === 'luma' ? randomLumaMap(random) : randomShrink(random);
}

/** A step map, with cells that often jump from end to end. */
export const randomCells = (random: Random, width: number, height: number) =>
  Grid.of(width, height, () => endOrAny(random, 0, 15));

/** Weights around `scale` that differ a hundredfold from patch to patch. */
export function randomWeights(random: Random, scale: number): Weights {
  const patches = () => {
    const grid = Grid.of(128, 128, () => endOrAny(random, 1, 100));
    return (u: number, v: number) => Math.fround((scale * grid.at(u, v)) / 50);
  };
  return {
    fine: patches(),
    coarse: patches(),
    coarseShares: Array.from({ length: 13 }, () => random(0, 12) / 8),
  };
}

/** Range blocks that cover a tile, of which most are mapped. */
export function randomBlocks(
  random: Random,
  width: number,
  height: number,
  kinds: BlockMap['kind'][] = ['shrink', 'copy'],
): KeptBlock[] {
  const cover = (block: Block): KeptBlock[] => {
    const { x, y, a, b } = block;
    if (x >= width || y >= height) return [];
    if (a > 6 || x + 2 ** a > width) return halves(block, -1).flatMap(cover);
    if (b > 6 || y + 2 ** b > height) return halves(block, 1).flatMap(cover);
    if (random(0, a + b) > 1) return halves(block, random(1, a + b) <= a ? -1 : 1).flatMap(cover);
    const map = randomMap(random, block, { width, height }, kinds);
    return [{ ...block, mean: endOrAny(random, -2048, 2047), map }];
  };
  return cover({ x: 0, y: 0, a: 9, b: 9 });
}

/** A layer of the same shape, with weights at the limits of their types. */
export const enormous = (random: Random, { weights, biases }: Layer): Layer => ({
  weights: weights.map((row) => row.map(() => endOrAny(random, -32768, 32767))),
  biases: biases.map(() => endOrAny(random, -(2 ** 31), 2 ** 31 - 1)),
});
