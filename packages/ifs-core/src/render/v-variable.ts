// Barnsley, Hutchinson and Stenflo's forward algorithm. There are V buffers, each holding a set. At every
// level each buffer is rebuilt by a system chosen at random, whose maps each read a buffer chosen at random.
import { attractorOf } from '../attractor/attractor.js';
import { contractionRate, requireContraction } from '../attractor/contraction.js';
import { chooseMaps, type Game, Trail } from '../attractor/game.js';
import { checkWhole, IfsError, quote } from '../errors.js';
import { type AffineMap, PACKED, pack } from '../maps/affine.js';
import { clamp, largest, range, sum } from '../numbers.js';
import type { Random } from '../random.js';
import { contractivity, dimensionOf, type System } from '../systems/system.js';
import { RUN, type Scatter } from './scatter.js';

/** All the V-variable fractals that some systems make together. A seed picks one of them. */
export interface Superfractal {
  systems: readonly System[];
  /** V: at each level of magnification, a fractal shows at most this many different shapes. */
  variability: number;
  /** Draws a sheet of this many fractals. The default is 1. */
  samples?: number;
}

/** How one buffer is rebuilt: by which system, and from which buffer for each of its maps. */
interface Rebuild {
  buffer: number;
  system: number;
  sources: Int32Array;
}

/** One V-variable fractal. Its buffers start as the first system's attractor, and buffer 0 ends as the fractal. */
export interface Growth extends Scatter {
  games: Game[];
  variability: number;
  levels: Rebuild[][];
  /** Maps applied for each point that is drawn. */
  cost: number;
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
export function chooseGrowth(
  { systems, variability }: Superfractal,
  depth: number,
  random: Random,
  map: AffineMap,
): Growth {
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

/** A function that takes a run of the first system's points through every level, to points of the fractal. */
export function growerOf({ games, variability, levels }: Growth): (random: Random, trail: Trail) => void {
  let [buffers, rebuilt] = [new Trail(variability * RUN), new Trail(variability * RUN)];
  const axes = ['x', 'y', 'z'] as const;
  return (random, trail) => {
    for (const axis of axes) for (let i = 0; i < variability; i++) buffers[axis].set(trail[axis], i * RUN);
    for (const level of levels) {
      for (const step of level) {
        chooseMaps(games[step.system], 0, random, trail);
        rebuild(games[step.system], step, trail, buffers, rebuilt);
      }
      [buffers, rebuilt] = [rebuilt, buffers];
    }
    for (const axis of axes) trail[axis].set(buffers[axis].subarray(0, RUN));
  };
}

function rebuild(
  { maps: m, dimension }: Game,
  { buffer, sources }: Rebuild,
  choices: Trail,
  from: Trail,
  to: Trail,
): void {
  const { map, length } = choices;
  const { x: xs, y: ys, z: zs } = from;
  const { x: us, y: vs, z: ws } = to;
  for (let i = 0, out = buffer * RUN; i < length; i++, out++) {
    const at = map[i] * PACKED;
    const source = sources[map[i]] * RUN + i;
    const x = xs[source];
    const y = ys[source];
    if (dimension === 2) {
      us[out] = m[at] * x + (m[at + 1] * y + m[at + 3]);
      vs[out] = m[at + 4] * x + (m[at + 5] * y + m[at + 7]);
    } else {
      us[out] = m[at] * x + m[at + 1] * y + (m[at + 2] * zs[source] + m[at + 3]);
      vs[out] = m[at + 4] * x + m[at + 5] * y + (m[at + 6] * zs[source] + m[at + 7]);
      ws[out] = m[at + 8] * x + m[at + 9] * y + (m[at + 10] * zs[source] + m[at + 11]);
    }
  }
}
