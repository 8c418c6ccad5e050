// Random and extreme input for the kernels.
import { toSample } from '../../../../test/reference/arithmetic.js';
import type { BlockMap, RangeBlock } from '../../../../test/reference/blocks.js';
import { Grid } from '../../../../test/reference/grid.js';
import type { Block } from '../../../../test/reference/inputs.js';
import { pick, type Random } from '../../../../test/support/random.js';
import { halves } from './twins/nodes.js';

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

export function gridOf(width: number, height: number, value: (x: number, y: number) => number): Grid {
  const grid = new Grid(width, height);
  grid.draw(0, 0, width, height, value);
  return grid;
}

export function texture(name: keyof typeof TEXTURES, random: Random, width: number, height: number): Grid {
  return gridOf(width, height, (x, y) => toSample(TEXTURES[name](random, x, y)));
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
export function place(random: Random, { a, b }: Pick<Block, 'a' | 'b'>, { width, height }: Grid): Block {
  return {
    x: endOrAny(random, 0, (width >> a) - 1) << a,
    y: endOrAny(random, 0, (height >> b) - 1) << b,
    a,
    b,
  };
}

export function randomMap(random: Random): BlockMap {
  if (random(0, 3) === 0) return { contrast: random(1, 4), isometry: 0, dx: 0, dy: 0 };
  const offset = () => pick(random, [random(-3, 3), endOrAny(random, -31, 31)]);
  return {
    contrast: pick(random, [-1, 1]) * random(1, 4),
    isometry: random(0, 7),
    dx: offset(),
    dy: offset(),
  };
}

/** Range blocks that cover a tile, of which most are mapped. */
export function randomBlocks(random: Random, width: number, height: number): RangeBlock[] {
  const cover = (block: Block): RangeBlock[] => {
    const { x, y, a, b } = block;
    if (x >= width || y >= height) return [];
    if (a > 6 || x + 2 ** a > width) return halves(block, -1).flatMap(cover);
    if (b > 6 || y + 2 ** b > height) return halves(block, 1).flatMap(cover);
    if (random(0, a + b) > 1) return halves(block, random(1, a + b) <= a ? -1 : 1).flatMap(cover);
    const map = a + b >= 3 && random(0, 3) > 0 ? randomMap(random) : undefined;
    return [{ ...block, mean: endOrAny(random, -2048, 2047), map }];
  };
  return cover({ x: 0, y: 0, a: 9, b: 9 });
}
