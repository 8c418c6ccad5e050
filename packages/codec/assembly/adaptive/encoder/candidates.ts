// Picks the nodes for which a centred map is worth fitting.
import { tileHeight, tileWidth } from '../tile';
import { fitCentredMap } from './collage';
import { FLAT_COST, FLAT_ERROR } from './estimate';
import { mapOf } from './maps';
import { logLength, SPAN, startOf } from './nodes';
import { BEST_COST, DETOUR } from './plan';

// A node is picked if a map as good as any that is likely would put it in the best tree. Such a map is cheap, and leaves
// a share of the flat error or of the cost of the node's best subtree, whichever is more.
export const BEST_CASE_BITS: f32 = 3;
export const BEST_CASE_ERROR_SHARE: f32 = 0.08;
export const BEST_CASE_COST_SHARE: f32 = 0.5;

/** A bit for each of four nodes that is picked. */
function promising(node: i32): i32 {
  const at = 4 * node;
  const best = v128.load(BEST_COST + at);
  const flatError = v128.load(FLAT_ERROR + at);
  const meanCost = f32x4.sub(v128.load(FLAT_COST + at), flatError);
  const left = f32x4.pmax(
    f32x4.mul(flatError, f32x4.splat(BEST_CASE_ERROR_SHARE)),
    f32x4.mul(f32x4.sub(best, meanCost), f32x4.splat(BEST_CASE_COST_SHARE)),
  );
  const bestCase = f32x4.add(f32x4.add(meanCost, f32x4.splat(BEST_CASE_BITS)), left);
  return i32x4.bitmask(f32x4.le(bestCase, f32x4.sub(best, v128.load(DETOUR + at))));
}

/** Fits maps in the root block at (x, y), to the promising nodes that are large enough and have no copy. */
export function offerCentredMaps(x: i32, y: i32, minLogArea: i32): void {
  for (let row = 1; row < SPAN; row++) {
    const logHeight = logLength(row);
    const top = y + startOf(row);
    if (top + (1 << logHeight) > tileHeight) continue;
    const columns = SPAN >> max(minLogArea - logHeight, 0);
    for (let first = 0; first < columns; first += 4) {
      // Column 0 is no node, and a row may end inside its first four.
      const nodes = first ? 15 : (1 << min(columns, 4)) - 2;
      for (let lanes = inline.always(promising(row * SPAN + first)) & nodes; lanes; lanes &= lanes - 1) {
        const column = first + ctz(lanes);
        const left = x + startOf(column);
        const node = row * SPAN + column;
        if (left + (1 << logLength(column)) <= tileWidth && !mapOf(node))
          fitCentredMap(node, left, top, logLength(column), logHeight);
      }
    }
  }
}
