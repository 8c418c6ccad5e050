// How often each value has been spelled out in a context. A drawing's smoothed edges use few of the 256.
import { lengthOf } from './contexts';
import { tableMask } from './tile';

// A tally is 257 counts of 16 bits, of the samples below each value; then the last sample, plus 1.
const LAST: i32 = 2 * 257;
const TALLY_BYTES: i32 = 528;
const LOG_TALLIES: i32 = 11;
const TALLIES = heap.alloc(TALLY_BYTES << LOG_TALLIES);
/** At this total the counts are halved. */
const FULL: i32 = 1024;

let mask: i32 = 0;

export function resetTallies(): void {
  mask = tableMask(LOG_TALLIES);
  memory.fill(TALLIES, 0, TALLY_BYTES * (mask + 1));
}

export function tallyOf(context: i32): usize {
  return TALLIES + TALLY_BYTES * (context & mask);
}

function countBelow(tally: usize, value: i32): i32 {
  return load<u16>(tally + 2 * value);
}

/** The last sample counted, or −1. */
export function lastOf(tally: usize): i32 {
  return i32(load<u16>(tally, LAST)) - 1;
}

export function count(tally: usize, sample: i32): void {
  const halving = i32(countBelow(tally, 256) === FULL);
  const samples = i16x8.splat(i16(sample));
  let values = i16x8(1, 2, 3, 4, 5, 6, 7, 8);
  for (let at = tally + 2; at < tally + LAST; at += 16) {
    v128.store(at, i16x8.sub(i16x8.shr_u(v128.load(at), halving), i16x8.gt_s(values, samples)));
    values = i16x8.add(values, i16x8.splat(8));
  }
  store<u16>(tally, sample + 1, LAST);
}

/** The rough counts from `low` up to a cut and from there to `high`, as one number. Only large ones are scaled. */
export function balanceOf(tally: usize, low: i32, cut: i32, high: i32, upwards: bool): i32 {
  let below = lengthOf(countBelow(tally, cut) - countBelow(tally, low));
  let above = lengthOf(countBelow(tally, high + 1) - countBelow(tally, cut));
  const excess = max(0, max(below, above) - 4);
  below = max(min(below, 1), below - excess);
  above = max(min(above, 1), above - excess);
  return select(5 * below + above, 5 * above + below, upwards);
}
