// Barnsley, Hutchinson and Stenflo's forward algorithm. There are V buffers, each holding a set. At every
// level each buffer is rebuilt by a system chosen at random, whose maps each read a buffer chosen at random.
import { attractorOf } from '../../attractor/attractor.js';
import { contractionRate, requireContraction } from '../../attractor/contraction.js';
import { checkWhole, IfsError, quote } from '../../errors.js';
import { type AffineMap, pack } from '../../maps/affine.js';
import { clamp, largest, range, sum } from '../../numbers.js';
import type { Random } from '../../random.js';
import { contractivity, dimensionOf, type System } from '../../systems/system.js';
import type { CodeTree } from '../chaos/code-tree.js';

/** All the V-variable fractals that some systems make together. A seed picks one of them. */
export interface Superfractal {
  systems: readonly System[];
  /** V: at each level of magnification, a fractal shows at most this many different shapes. */
  variability: number;
  /** Draws a sheet of this many fractals. The default is 1. */
  samples?: number;
}

const MOST_BUFFERS = 256;
const MOST_LEVELS = 1000;
const MOST_CHOICES = 2 ** 20;
/** Levels go on until the start has shrunk by this many e-folds, to less than a pixel. */
const SHRINKAGE = 9;

export function checkSuperfractal({ systems, variability, samples = 1 }: Superfractal): void {
  checkWhole('V', variability, 1, MOST_BUFFERS);
  checkWhole('the number of samples', samples, 1, 256);
  checkWhole('the number of systems', systems.length, 1, 256);
  for (const system of systems) {
    const name = quote(system.name);
    if (system.moves)
      throw new IfsError('bad-system', `${name} restricts its moves, which a V-variable fractal cannot`);
    if (dimensionOf(system) !== dimensionOf(systems[0])) {
      throw new IfsError('bad-system', `${name} and ${quote(systems[0].name)} are not both 2D or both 3D`);
    }
    requireContraction(system, `${name} in a V-variable fractal`, ['strict', 'eventual']);
  }
}

/** Enough for the slowest map, or for three times what the usual chain of maps takes. */
export function levelsFor({ systems }: Superfractal): number {
  const rates = systems.map((system) =>
    Math.max(-Math.log(contractivity(system)), contractionRate(system) / 3),
  );
  return clamp(Math.ceil(largest(rates.map((rate) => SHRINKAGE / rate))), 16, MOST_LEVELS);
}

/** Makes the random choices of one fractal, from the last level back, so that more levels only add detail. */
export function randomCodeTree(
  { systems, variability }: Superfractal,
  depth: number,
  random: Random,
  map: AffineMap,
): CodeTree {
  checkWhole('the depth of a V-variable fractal', depth, 0, MOST_LEVELS);
  const choices = depth * variability * largest(systems.map(({ maps }) => maps.length));
  if (choices > MOST_CHOICES)
    throw new IfsError('too-large', `depth × V × maps is ${choices}, over the limit of ${MOST_CHOICES}`);
  let needed = [0];
  const levels = range(depth).map(() => {
    // A buffer that nothing will read need not be built.
    const level = needed.map((buffer) => {
      const system = random.below(systems.length);
      return {
        buffer,
        system,
        sources: Int32Array.from(systems[system].maps, () => random.below(variability)),
      };
    });
    needed = [...new Set(level.flatMap(({ sources }) => [...sources]))];
    return level;
  });
  const { game, anchors, warmUp } = attractorOf(systems[0]);
  const games = systems.map((system) => attractorOf(system).game);
  const cost = 1 + sum(levels.map((level) => level.length));
  return { game, anchors, warmUp, pieces: pack([map]), games, variability, levels: levels.reverse(), cost };
}
