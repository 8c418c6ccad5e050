// How far the predictor missed on the last three rows, in sixteenths of a level. Pixels that were not spelled
// out count as 0.
import { MAX_SIDE, width } from './tile';

/** Four channels of four bytes. */
const PIXEL: i32 = 16;
const ROW: i32 = PIXEL * (MAX_SIDE + 4);
const ROWS = heap.alloc(3 * ROW);
const PRESENT_ROW = ROWS + 2 * ROW + 2 * PIXEL;
const SPREADS = memory.data(PIXEL, 16);

export function resetErrors(): void {
  memory.fill(ROWS, 0, 3 * ROW);
}

export function beginErrorRow(): void {
  memory.copy(PRESENT_ROW - 2 * ROW, PRESENT_ROW - ROW, PIXEL * width);
  memory.copy(PRESENT_ROW - ROW, PRESENT_ROW, PIXEL * width);
  memory.fill(PRESENT_ROW, 0, PIXEL * width);
}

function addressOf(x: i32, up: i32): usize {
  return PRESENT_ROW - up * ROW + PIXEL * x;
}

/** The error of a channel in column `x`, `up` rows above the present one. */
export function errorAt(x: i32, up: i32, channel: i32): i32 {
  return load<i32>(addressOf(x, up) + 4 * channel);
}

export function setError(x: i32, channel: i32, error: i32): void {
  store<i32>(addressOf(x, 0) + 4 * channel, error);
}

function sizesOfTwo(first: usize, second: usize): v128 {
  return i32x4.add(i32x4.abs(v128.load(first)), i32x4.abs(v128.load(second)));
}

/** Adds up the sizes of ten neighbours' errors in each channel, with weights of 4, 2 and 1 by their nearness. */
export function measureSpreads(x: i32): void {
  const at = addressOf(x, 0);
  let sum = i32x4.shl(sizesOfTwo(at - PIXEL, at - ROW), 1);
  sum = i32x4.add(sum, sizesOfTwo(at - ROW - PIXEL, at - ROW + PIXEL));
  sum = i32x4.add(sum, sizesOfTwo(at - 2 * PIXEL, at - 2 * ROW));
  sum = i32x4.add(i32x4.shl(sum, 1), sizesOfTwo(at - ROW - 2 * PIXEL, at - ROW + 2 * PIXEL));
  v128.store(SPREADS, i32x4.add(sum, sizesOfTwo(at - 2 * ROW - PIXEL, at - 2 * ROW + PIXEL)));
}

export function spreadOf(channel: i32): i32 {
  return load<i32>(SPREADS + 4 * channel);
}
