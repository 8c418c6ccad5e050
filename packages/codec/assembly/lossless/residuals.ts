// The linear predictor's residuals on the last three rows, in sixteenths of a level. A pixel that was not coded by
// its samples has residuals of 0.
import { MAX_TILE } from '../../src/geometry/constants';
import { width } from './tile';

/** Four channels of four bytes. */
const PIXEL: i32 = 16;
const ROW: i32 = PIXEL * (MAX_TILE + 4);
const ROWS = memory.data(3 * ROW, 16);
const ACTIVITIES = memory.data(PIXEL, 16);

export function resetResiduals(): void {
  memory.fill(ROWS, 0, 3 * ROW);
}

/** Where the residual of a channel in column `x` is, `up` rows above the present one. */
export function residualAddress(x: i32, up: i32, channel: i32): usize {
  return PIXEL * x + (ROWS + (2 - up) * ROW + 2 * PIXEL + 4 * channel);
}

export function beginResidualRow(): void {
  memory.copy(residualAddress(0, 2, 0), residualAddress(0, 1, 0), PIXEL * width);
  memory.copy(residualAddress(0, 1, 0), residualAddress(0, 0, 0), PIXEL * width);
  memory.fill(residualAddress(0, 0, 0), 0, PIXEL * width);
}

export function residualAt(x: i32, up: i32, channel: i32): i32 {
  return load<i32>(inline.always(residualAddress(x, up, channel)));
}

function sizesOfTwo(first: usize, second: usize): v128 {
  return i32x4.add(i32x4.abs(v128.load(first)), i32x4.abs(v128.load(second)));
}

/** Each channel's local activity: the sizes of ten neighbours' residuals, weighted 4, 2 and 1 by their nearness. */
export function measureActivities(x: i32): void {
  const at = residualAddress(x, 0, 0);
  let sum = i32x4.shl(sizesOfTwo(at - PIXEL, at - ROW), 1);
  sum = i32x4.add(sum, sizesOfTwo(at - ROW - PIXEL, at - ROW + PIXEL));
  sum = i32x4.add(sum, sizesOfTwo(at - 2 * PIXEL, at - 2 * ROW));
  sum = i32x4.add(i32x4.shl(sum, 1), sizesOfTwo(at - ROW - 2 * PIXEL, at - ROW + 2 * PIXEL));
  v128.store(ACTIVITIES, i32x4.add(sum, sizesOfTwo(at - 2 * ROW - PIXEL, at - 2 * ROW + PIXEL)));
}

export function activityOf(channel: i32): i32 {
  return load<i32>(ACTIVITIES + 4 * channel);
}
