// Numbers every block that halving a 64×64 root can reach, so that facts about them are plain tables.
//
// Along one axis the intervals form a binary heap: 1 is the whole side, 2i and 2i + 1 are the halves of i, and
// 64 to 127 are single pixels. A node is `128 × row + column`, with one such interval for each.
import { ROOT, ROOT_LOG } from '../../../src/geometry/constants';

export const SPAN: i32 = 2 * ROOT;
export const NODE_COUNT: i32 = SPAN * SPAN;
export const ROOT_NODE: i32 = SPAN + 1;
export const ROW_BYTES: i32 = 4 * SPAN;
export const TABLE_BYTES: i32 = 4 * NODE_COUNT;

/** The cost of what must not be chosen. Sums of it stay finite. */
export const NEVER: f32 = 1e20;

export function allocateTable(): usize {
  // The slack keeps equal nodes of different tables out of one cache set.
  return heap.alloc(TABLE_BYTES + ROW_BYTES + 320);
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

/** Of the eight nodes at `pairs`, those that are the left halves of four others; `odds` gives the right ones. */
export function evens(pairs: usize): v128 {
  return v128.shuffle<f32>(v128.load(pairs), v128.load(pairs, 16), 0, 2, 4, 6);
}

export function odds(pairs: usize): v128 {
  return v128.shuffle<f32>(v128.load(pairs), v128.load(pairs, 16), 1, 3, 5, 7);
}

function midway(a: v128, b: v128): v128 {
  return f32x4.mul(f32x4.add(a, b), f32x4.splat(0.5));
}

/** Fills a row's columns below `known` with the means of their halves. */
export function averageColumns(row: usize, known: i32): void {
  // The first vector holds column 1 and its own halves, so it is done twice.
  for (let column = known - 4; column >= -4; column -= 4) {
    const offset = 4 * max(column, 0);
    v128.store(row + offset, midway(evens(row + 2 * offset), odds(row + 2 * offset)));
  }
}

/** Fills a table's rows below `known` with the means of their halves. */
export function averageRows(table: usize, known: i32): void {
  for (let row = known - 1; row >= 1; row--) {
    const halves = table + 2 * row * ROW_BYTES;
    for (let at = 0; at < ROW_BYTES; at += 16)
      v128.store(
        table + row * ROW_BYTES + at,
        midway(v128.load(halves + at), v128.load(halves + at, ROW_BYTES)),
      );
  }
}

/** Room for a constant of each shape: a row of columns for each log height. */
export function allocateShapes(): usize {
  return heap.alloc((ROOT_LOG + 1) * ROW_BYTES + 64);
}

export function setShape(shapes: usize, logWidth: i32, logHeight: i32, value: f32): void {
  for (let column = ROOT >> logWidth; column < SPAN >> logWidth; column++)
    store<f32>(shapes + logHeight * ROW_BYTES + 4 * column, value);
}
