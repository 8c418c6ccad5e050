// Cumulative counts of the samples that each context has seen. A drawing's smoothed edges use few of the 256.
import { bitLength } from '../common';
import { tableMask } from './tile';

// A histogram is 257 counts of 16 bits, of the samples below each value; then the last sample, plus 1.
const LAST: i32 = 2 * 257;
const HISTOGRAM_BYTES: i32 = 528;
const LOG_HISTOGRAMS: i32 = 11;
const HISTOGRAMS = heap.alloc(HISTOGRAM_BYTES << LOG_HISTOGRAMS);
/** At this total the counts are halved. */
const FULL: i32 = 1024;

let mask: i32 = 0;

export function resetHistograms(): void {
  mask = tableMask(LOG_HISTOGRAMS);
  memory.fill(HISTOGRAMS, 0, HISTOGRAM_BYTES * (mask + 1));
}

export function histogramOf(context: i32): usize {
  return HISTOGRAMS + HISTOGRAM_BYTES * (context & mask);
}

function countBelow(histogram: usize, value: i32): i32 {
  return load<u16>(histogram + 2 * value);
}

/** The last sample counted, or −1. */
export function lastOf(histogram: usize): i32 {
  return i32(load<u16>(histogram, LAST)) - 1;
}

export function addSample(histogram: usize, sample: i32): void {
  const end = histogram + LAST;
  if (countBelow(histogram, 256) === FULL) {
    for (let at = histogram + 2; at < end; at += 16) v128.store(at, i16x8.shr_u(v128.load(at), 1));
  }
  // The counts below every greater value go up: some of eight, and then eight at a time.
  let at = histogram + 2 + 16 * (sample >> 3);
  const some = i16x8.ge_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(i16(sample & 7)));
  v128.store(at, i16x8.sub(v128.load(at), some));
  for (at += 16; at < end; at += 16) v128.store(at, i16x8.add(v128.load(at), i16x8.splat(1)));
  store<u16>(histogram, sample + 1, LAST);
}

/** The logarithms of the counts from `low` up to a pivot and from there to `high`, as one number. Only large ones are scaled. */
export function countContext(histogram: usize, low: i32, pivot: i32, high: i32, upwards: bool): i32 {
  let below = bitLength(countBelow(histogram, pivot) - countBelow(histogram, low));
  let above = bitLength(countBelow(histogram, high + 1) - countBelow(histogram, pivot));
  const excess = max(0, max(below, above) - 4);
  below = max(min(below, 1), below - excess);
  above = max(min(above, 1), above - excess);
  return select(5 * below + above, 5 * above + below, upwards);
}
