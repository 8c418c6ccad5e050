// The rows that pass from each of the filter's layers to the next.
import { FEATURES } from '../../../src/adaptive/constants';
import { MAX_TILE } from '../../../src/geometry/constants';

export const MAX_LAYERS: i32 = 8;
export const FEATURE_BYTES: i32 = 2 * FEATURES;
/** Features are kept at four times the samples' precision, so the first layer's sums are scaled down less. */
export const FIRST_SHIFT: i32 = 10;
export const LATER_SHIFT: i32 = 12;

/** For each layer, the last four rows of its input. A row's first cell is its window's top left one. */
export const RING_ROW: i32 = (MAX_TILE / 2 + 18) * FEATURE_BYTES;
const RINGS = memory.data(MAX_LAYERS * 4 * RING_ROW, 16);

export function ringRow(layer: i32, row: i32): usize {
  return RINGS + (4 * layer + (row & 3)) * RING_ROW;
}
