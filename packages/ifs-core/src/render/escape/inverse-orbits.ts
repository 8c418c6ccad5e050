import { PACKED } from '../../maps/affine.js';
import { dimensionOf, mayFollow } from '../../systems/system.js';
import type { InverseSystem, Prefix } from './inverse-system.js';
import type { Probe } from './probe.js';

/** Numbers that a branch keeps on the stack: a point, a line of sight, then the five below. */
const BRANCH = 11;
const [BLUR, COUNT, LAST, FIRST, IDLE] = [6, 7, 8, 9, 10];
/** A cell's radius as the search sees it. With less, a line could slip between two rows of cells. */
const CELL_BLUR = 0.5;
/** Branches followed for one cell, on top of those that its depth needs. Overlapping maps offer no end of them. */
const SPARE_BRANCHES = 120;
/** A rotation moves a point without bringing it any nearer to escape. */
const LEAST_GAIN = 1.001;
/** So this many such steps in a row are enough. */
const MOST_IDLE = 16;
/** The depth that a cell needs is reckoned for inverses that gain at least this much. */
const SLOWEST_GAIN = 1.03;

/**
 * A point is on the attractor if some chain of inverse maps keeps it in a ball round the attractor for ever.
 * Its escape count is the length of the longest chain that keeps it there. A cell has stayed for ever once
 * the chain has blown it up to the size of the ball. In space a cell is a line of sight, and that must escape.
 */
export function inverseProbe(inverse: InverseSystem, depth: number): Probe {
  const { system, live, inverses: m, gains, radius, prefixes } = inverse;
  const [cx, cy, cz] = inverse.centre;
  const spatial = dimensionOf(system) === 3;
  const slowest = Math.max(SLOWEST_GAIN, Math.min(...gains));
  const cell = Math.min(radius, ...prefixes.map(({ side }) => side));
  const budget = SPARE_BRANCHES + 2 * Math.ceil(Math.log(radius / cell) / Math.log(slowest));
  const stack = new Float64Array(BRANCH * (prefixes.length + 1 + budget * live.length));
  const spare = new Float64Array(BRANCH);

  /** The distance from the ball's centre to the branch at `at`, squared. */
  const squaredDistance = (at: number): number => {
    const x = stack[at] - cx;
    const y = stack[at + 1] - cy;
    if (!spatial) return x * x + y * y;
    const z = stack[at + 2] - cz;
    const along = x * stack[at + 3] + y * stack[at + 4] + z * stack[at + 5];
    return (
      x * x + y * y + z * z - (along * along) / (stack[at + 3] ** 2 + stack[at + 4] ** 2 + stack[at + 5] ** 2)
    );
  };

  /** Replaces the branch at `top` by its preimages that stay in the ball, the most central on top. */
  const branch = (top: number): number => {
    const base = top;
    for (let k = 0; k < BRANCH; k++) spare[k] = stack[top + k];
    let central = top;
    let least = Infinity;
    for (let i = 0; i < live.length; i++) {
      const map = live[i];
      const idle = gains[map] < LEAST_GAIN;
      if (!mayFollow(system, map, spare[LAST] | 0) || (idle && spare[IDLE] >= MOST_IDLE)) continue;
      for (let row = 0, at = map * PACKED; row < (spatial ? 3 : 2); row++, at += 4) {
        stack[top + row] = m[at] * spare[0] + m[at + 1] * spare[1] + m[at + 2] * spare[2] + m[at + 3];
        if (spatial)
          stack[top + 3 + row] =
            (m[at] * spare[3] + m[at + 1] * spare[4] + m[at + 2] * spare[5]) / gains[map];
      }
      const blur = spare[BLUR] * gains[map];
      const remote = squaredDistance(top);
      if (!(remote <= (radius + blur) * (radius + blur))) continue;
      stack[top + BLUR] = blur;
      stack[top + COUNT] = spare[COUNT] + (idle ? 0 : 1);
      stack[top + IDLE] = idle ? spare[IDLE] + 1 : 0;
      stack[top + LAST] = map;
      stack[top + FIRST] = spare[FIRST] < 0 ? map : spare[FIRST];
      const rank = idle ? Number.MAX_VALUE : remote;
      if (rank < least) {
        central = top;
        least = rank;
      }
      top += BRANCH;
    }
    for (let k = 0, last = top - BRANCH; top > base && central !== last && k < BRANCH; k++) {
      const kept = stack[last + k];
      stack[last + k] = stack[central + k];
      stack[central + k] = kept;
    }
    return top;
  };

  /** Puts a cell on the stack as it is beyond a prefix, and says whether it is in the ball there. */
  const enter = (top: number, x: number, y: number, prefix: Prefix): boolean => {
    const { origin, across, down, sight } = prefix;
    for (let k = 0; k < 3; k++) {
      stack[top + k] = (x - origin[0]) * across[k] + (y - origin[1]) * down[k];
      stack[top + 3 + k] = sight[k];
    }
    stack[top + BLUR] = CELL_BLUR * prefix.side;
    stack[top + COUNT] = prefix.length;
    stack[top + LAST] = prefix.inner;
    stack[top + IDLE] = 0;
    stack[top + FIRST] = prefix.outer;
    return squaredDistance(top) <= (radius + stack[top + BLUR]) ** 2;
  };

  return (x, y, result) => {
    result.count = result.basin = 0;
    result.stays = false;
    let top = 0;
    for (const prefix of prefixes) if (enter(top, x, y, prefix)) top += BRANCH;
    for (let left = budget; top > 0 && left > 0 && !result.stays; left--) {
      top -= BRANCH;
      result.stays = stack[top + BLUR] >= radius || stack[top + COUNT] >= depth;
      if (result.stays || stack[top + COUNT] + 1 > result.count) {
        result.count = stack[top + COUNT] + 1;
        result.basin = Math.max(0, stack[top + FIRST]);
      }
      top = branch(top);
    }
  };
}
