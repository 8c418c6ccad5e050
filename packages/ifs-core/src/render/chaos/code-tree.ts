// The game that a V-variable fractal's points play: a run of them passes through every level of buffers.
import { chooseMaps, type Game, Trail } from '../../attractor/game.js';
import { PACKED } from '../../maps/affine.js';
import type { Random } from '../../random.js';
import { RUN, type Scatter } from './scatter.js';

/** How one buffer is rebuilt: by which system, and from which buffer for each of its maps. */
interface Rebuild {
  buffer: number;
  system: number;
  sources: Int32Array;
}

/** One V-variable fractal. Its buffers start as the first system's attractor, and buffer 0 ends as the fractal. */
export interface CodeTree extends Scatter {
  games: Game[];
  variability: number;
  levels: Rebuild[][];
  /** Maps applied for each point that is drawn. */
  cost: number;
}

/** A function that takes a run of the first system's points through every level, to points of the fractal. */
export function forwardAlgorithm({
  games,
  variability,
  levels,
}: CodeTree): (random: Random, trail: Trail) => void {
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
