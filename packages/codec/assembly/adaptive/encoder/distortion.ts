// What an error costs in each node: the mean of its patches' weights, with more of the coarse one as it grows.
import { PATCH_LOG, PATCHES_ACROSS } from '../../../src/adaptive/constants';
import { ROOT, ROOT_LOG } from '../../../src/geometry/constants';
import {
  allocateShapes,
  allocateTable,
  averageColumns,
  averageRows,
  logLength,
  ROW_BYTES,
  SPAN,
  setShape,
} from './nodes';
import { COARSE_WEIGHTS, FINE_WEIGHTS } from './target';

/** By log area, how much of the coarse weight is added to the fine one. The host fills it. */
export const COARSE_SHARES = memory.data(4 * (2 * ROOT_LOG + 1), 4);

/** The bits that it costs to be off by 1 all over the node. */
export const WEIGHT = allocateTable();

/** The patches along a root's side, which is also the first interval that is a patch long. */
const PATCHES: i32 = ROOT >> PATCH_LOG;
const FINE = allocateTable();
const COARSE = allocateTable();
const AREAS = allocateShapes();
const COARSE_AREAS = allocateShapes();

export function prepareWeights(): void {
  for (let logHeight = 0; logHeight <= ROOT_LOG; logHeight++) {
    for (let logWidth = 0; logWidth <= ROOT_LOG; logWidth++) {
      const logArea = logWidth + logHeight;
      setShape(AREAS, logWidth, logHeight, f32(1 << logArea));
      setShape(COARSE_AREAS, logWidth, logHeight, f32(1 << logArea) * load<f32>(COARSE_SHARES + 4 * logArea));
    }
  }
}

/** Fills the rows of `table` that are a patch high or more. */
function spread(table: usize, patches: usize, x: i32, y: i32): void {
  for (let index = 0; index < PATCHES; index++) {
    const row = table + (PATCHES + index) * ROW_BYTES;
    const from = patches + 4 * (((y >> PATCH_LOG) + index) * PATCHES_ACROSS + (x >> PATCH_LOG));
    for (let at = 0; at < 4 * PATCHES; at += 16) v128.store(row + at, v128.load(from + at), 4 * PATCHES);
    for (let at = 4 * PATCHES; at < 4 * ROOT; at += 16) {
      const wider = v128.load(row + at);
      v128.store(row + 2 * at, v128.shuffle<f32>(wider, wider, 0, 0, 1, 1));
      v128.store(row + 2 * at, v128.shuffle<f32>(wider, wider, 2, 2, 3, 3), 16);
    }
    averageColumns(row, PATCHES);
  }
  averageRows(table, PATCHES);
}

export function weighRoot(x: i32, y: i32): void {
  spread(FINE, FINE_WEIGHTS, x, y);
  spread(COARSE, COARSE_WEIGHTS, x, y);
  for (let row = 1; row < SPAN; row++) {
    const from = (row >> max(PATCH_LOG - logLength(row), 0)) * ROW_BYTES;
    const shapes = logLength(row) * ROW_BYTES;
    for (let at = 0; at < ROW_BYTES; at += 16) {
      const fine = f32x4.mul(v128.load(FINE + from + at), v128.load(AREAS + shapes + at));
      const coarse = f32x4.mul(v128.load(COARSE + from + at), v128.load(COARSE_AREAS + shapes + at));
      v128.store(WEIGHT + row * ROW_BYTES + at, f32x4.add(fine, coarse));
    }
  }
}
