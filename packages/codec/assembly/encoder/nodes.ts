// Numbers every block that halving a 64×64 root can reach, so that facts about them are plain tables.
//
// Along one axis the intervals form a binary heap: 1 is the whole side, 2i and 2i + 1 are the halves of i, and
// 64 to 127 are single pixels. A node is `128 × row + column`, with one such interval for each.
import { ROOT, ROOT_LOG } from '../tile';

export const SPAN: i32 = 2 * ROOT;
export const NODE_COUNT: i32 = SPAN * SPAN;
export const ROOT_NODE: i32 = SPAN + 1;
export const ROW_BYTES: i32 = 4 * SPAN;
export const TABLE_BYTES: i32 = 4 * NODE_COUNT;

/** The cost of what must not be chosen. Sums of it stay finite. */
export const NEVER: f32 = 1e20;

export function allocateTable(): usize {
  // The slack keeps equal nodes of different tables out of one cache set.
  return heap.alloc(TABLE_BYTES + 320);
}

export function entry(table: usize, node: i32): f32 {
  return load<f32>(table + 4 * node);
}

export function logLength(interval: i32): i32 {
  return clz(interval) - (31 - ROOT_LOG);
}

export function startOf(interval: i32): i32 {
  return (interval << logLength(interval)) - ROOT;
}

/** The node of a block, from its place in the tile. */
export function nodeAt(x: i32, y: i32, logWidth: i32, logHeight: i32): i32 {
  return ((ROOT | (y & (ROOT - 1))) >> logHeight) * SPAN + ((ROOT | (x & (ROOT - 1))) >> logWidth);
}
