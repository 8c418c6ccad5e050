import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { IfsError } from '../errors.js';
import { invert, PACKED, pack } from '../maps/affine.js';
import { centreOf } from '../maps/box.js';
import { determinant, identityMatrix } from '../maps/matrix.js';
import { dimensionOf, mayFollow, type System } from '../systems/system.js';
import { cameraTurn } from './canvas.js';
import type { Fate, Probe } from './escape.js';
import type { RenderOptions } from './options.js';

/** A system's inverse maps, and the ball that points escape from. */
export interface InverseSystem {
  system: System;
  /** The maps in play. */
  live: number[];
  inverses: Float64Array;
  /** How much each inverse magnifies, on average over all directions. */
  gains: number[];
  centre: number[];
  radius: number;
  /** Rows that say where the picture's x, y and line of sight run in the system's space. */
  axes: number[];
}

export function invertSystem(system: System, options: RenderOptions): InverseSystem {
  const inverses = system.maps.map((map, i) => {
    const inverse = invert(map);
    if (inverse) return inverse;
    const row = [...map.matrix, ...map.translation].join(' ');
    const remedy = 'draw it by the chaos game or Hutchinson iteration';
    throw new IfsError(
      'singular',
      `escape time needs inverse maps, but map ${i + 1} (${row}) is singular; ${remedy}`,
    );
  });
  const attractor = attractorOf(system);
  const dimension = dimensionOf(system);
  return {
    system,
    live: attractor.anchors.map(({ map }) => map),
    inverses: pack(inverses),
    gains: inverses.map(({ matrix }) => Math.abs(determinant(matrix)) ** (1 / dimension)),
    centre: [...centreOf(attractor.box), 0].slice(0, 3),
    radius: sizeOf(attractor) / 2,
    axes: dimension === 2 ? identityMatrix(3) : cameraTurn(system, options),
  };
}

/** Numbers that a branch keeps on the stack: a point, a line of sight, then the four below. */
const BRANCH = 10;
const [BLUR, COUNT, LAST, FIRST] = [6, 7, 8, 9];
/** A cell's radius as the search sees it. With half a cell, the attractor would come out too bold. */
const CELL_BLUR = 0.35;
/** Branches followed for one cell, on top of those that its depth needs. Overlapping maps offer no end of them. */
const SPARE_BRANCHES = 200;
/** A rotation moves a point without bringing it any nearer to escape. */
const LEAST_GAIN = 1.0001;

/**
 * A point is on the attractor if some chain of inverse maps keeps it in a ball round the attractor for ever.
 * Its escape count is the length of the longest chain that keeps it there. A cell has stayed for ever once
 * the chain has blown it up to the size of the ball. In space a cell is a line of sight, and that must escape.
 */
export function inverseProbe(inverse: InverseSystem, cell: number, depth: number): Probe {
  const { system, live, inverses: m, gains, radius, axes } = inverse;
  const [cx, cy, cz] = inverse.centre;
  const spatial = dimensionOf(system) === 3;
  const slowest = Math.max(1.02, Math.min(...gains));
  const budget = SPARE_BRANCHES + 4 * Math.ceil(Math.max(0, Math.log(radius / cell)) / Math.log(slowest));
  const stack = new Float64Array(BRANCH * (1 + budget * live.length));
  const spare = new Float64Array(BRANCH);

  /** The distance from the ball's centre to the branch at `at`, squared. */
  const remoteness = (at: number): number => {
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
    let [central, least] = [top, Infinity];
    for (const map of live) {
      if (!mayFollow(system, map, spare[LAST])) continue;
      for (let row = 0, at = map * PACKED; row < (spatial ? 3 : 2); row++, at += 4) {
        stack[top + row] = m[at] * spare[0] + m[at + 1] * spare[1] + m[at + 2] * spare[2] + m[at + 3];
        if (spatial)
          stack[top + 3 + row] =
            (m[at] * spare[3] + m[at + 1] * spare[4] + m[at + 2] * spare[5]) / gains[map];
      }
      const blur = spare[BLUR] * gains[map];
      const remote = remoteness(top);
      if (!(remote <= (radius + blur) * (radius + blur))) continue;
      stack[top + BLUR] = blur;
      stack[top + COUNT] = spare[COUNT] + (gains[map] > LEAST_GAIN ? 1 : 0);
      stack[top + LAST] = map;
      stack[top + FIRST] = spare[FIRST] < 0 ? map : spare[FIRST];
      const rank = gains[map] > LEAST_GAIN ? remote : Number.MAX_VALUE;
      if (rank < least) [central, least] = [top, rank];
      top += BRANCH;
    }
    for (let k = 0, last = top - BRANCH; top > base && central !== last && k < BRANCH; k++) {
      const kept = stack[last + k];
      stack[last + k] = stack[central + k];
      stack[central + k] = kept;
    }
    return top;
  };

  return (x: number, y: number, fate: Fate): void => {
    for (let k = 0; k < 3; k++) {
      stack[k] = x * axes[k] + y * axes[3 + k];
      stack[3 + k] = axes[6 + k];
    }
    stack[BLUR] = CELL_BLUR * cell;
    stack[COUNT] = 0;
    stack[LAST] = stack[FIRST] = -1;
    fate.count = fate.basin = 0;
    fate.stays = false;
    if (remoteness(0) > (radius + cell) ** 2) return;
    for (let top = BRANCH, left = budget; top > 0 && left > 0 && !fate.stays; left--) {
      top -= BRANCH;
      fate.stays = stack[top + BLUR] >= radius || stack[top + COUNT] >= depth;
      if (fate.stays || stack[top + COUNT] + 1 > fate.count) {
        fate.count = stack[top + COUNT] + 1;
        fate.basin = Math.max(0, stack[top + FIRST]);
      }
      top = branch(top);
    }
  };
}
