// Dynamic programming over the estimates: the cheapest tree under each node, and how near each node is to
// being part of the cheapest tree of all.
import { ROOT } from '../../../src/geometry/constants';
import { FLAT_COST } from './estimate';
import { allocateTable, evens, NEVER, odds, ROOT_NODE, ROW_BYTES, SPAN } from './nodes';

/** The cost of the node as one range block, mapped if that is cheaper. */
export const WHOLE_COST = allocateTable();
export const ACROSS_X_COST = allocateTable();
export const ACROSS_Y_COST = allocateTable();
export const BEST_COST = allocateTable();
/** How much costlier the whole tree gets if it must contain the node. */
export const DETOUR = allocateTable();

/** `savings` is a table of what each node's best map saves, and `splitBits` is charged for dividing a node. */
export function plan(savings: usize, splitBits: f32): void {
  const divide = f32x4.splat(splitBits);
  const never = f32x4.splat(NEVER);
  for (let row = SPAN - 1; row >= 1; row--) {
    const start = row * ROW_BYTES;
    // The first vector holds column 1 and its own halves, so it is planned twice.
    for (let column = SPAN - 4; column >= -4; column -= 4) {
      const offset = 4 * max(column, 0);
      const at = start + offset;
      const sideBySide = BEST_COST + start + 2 * offset;
      const stacked = BEST_COST + 2 * start + offset;
      const whole = f32x4.sub(v128.load(FLAT_COST + at), f32x4.pmax(v128.load(savings + at), f32x4.splat(0)));
      const acrossX =
        column < ROOT ? f32x4.add(divide, f32x4.add(evens(sideBySide), odds(sideBySide))) : never;
      const acrossY =
        row < ROOT ? f32x4.add(divide, f32x4.add(v128.load(stacked), v128.load(stacked, ROW_BYTES))) : never;
      v128.store(WHOLE_COST + at, whole);
      v128.store(ACROSS_X_COST + at, acrossX);
      v128.store(ACROSS_Y_COST + at, acrossY);
      v128.store(BEST_COST + at, f32x4.pmin(whole, f32x4.pmin(acrossX, acrossY)));
    }
  }
}

/** The detour to the halves of four nodes, when they divide at `costs`. */
function detourThrough(costs: usize, at: usize): v128 {
  return f32x4.add(v128.load(DETOUR + at), f32x4.sub(v128.load(costs + at), v128.load(BEST_COST + at)));
}

function lower(at: usize, detours: v128): void {
  v128.store(DETOUR + at, f32x4.pmin(v128.load(DETOUR + at), detours));
}

export function measureDetours(): void {
  for (let row = 1; row < SPAN; row++) {
    const start = row * ROW_BYTES;
    const parents = (row >> 1) * ROW_BYTES;
    for (let offset = 0; offset < ROW_BYTES; offset += 16) {
      v128.store(
        DETOUR + start + offset,
        row > 1 ? detourThrough(ACROSS_Y_COST, parents + offset) : f32x4.splat(NEVER),
      );
    }
    // Column 0 is no node, though the vectors treat it as the parent of column 1.
    store<f32>(DETOUR + start, NEVER);
    if (row === 1) store<f32>(DETOUR + 4 * ROOT_NODE, 0);
    for (let column = -4; column < ROOT; column += 4) {
      const offset = 4 * max(column, 0);
      const detours = detourThrough(ACROSS_X_COST, start + offset);
      lower(start + 2 * offset, v128.shuffle<f32>(detours, detours, 0, 0, 1, 1));
      lower(start + 2 * offset + 16, v128.shuffle<f32>(detours, detours, 2, 2, 3, 3));
    }
  }
}
