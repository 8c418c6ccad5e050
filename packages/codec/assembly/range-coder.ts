// A binary arithmetic coder with a 32-bit range. Probabilities are of a 0 bit, out of 65536.
import { MAX_TILE } from '../src/geometry/constants';

/** Incompressible planes take under 2 bytes a sample. */
export const STREAM_CAPACITY: i32 = 4 * MAX_TILE * MAX_TILE;
export const STREAM = heap.alloc(STREAM_CAPACITY);

const MIN_RANGE: u32 = 1 << 24;

let range: u32 = 0;
let position: i32 = 0;
/** Writing: the bottom of the interval. Reading: how far above it the stream's value lies. */
let low: u32 = 0;
let length: i32 = 0;

/** The part of the range that stands for a 0. */
function split(chanceOfZero: u32): u32 {
  return u32((u64(range) * chanceOfZero) >> 16);
}

export function startWriting(): void {
  range = u32.MAX_VALUE;
  low = 0;
  position = 0;
}

export function writeBit(chanceOfZero: u32, bit: i32): void {
  const bound = split(chanceOfZero);
  if (bit) raiseLow(bound);
  range = bit ? range - bound : bound;
  for (; range < MIN_RANGE; range <<= 8) shiftOut();
}

/** Ends the stream and returns its length. A reader supplies zeros past the end, so none are stored. */
export function finishWriting(): i32 {
  raiseLow(MIN_RANGE - 1);
  shiftOut();
  while (position > 0 && load<u8>(STREAM + position - 1) === 0) position--;
  return position;
}

function raiseLow(amount: u32): void {
  low += amount;
  if (low >= amount) return;
  // The sum overflowed: carry into the bytes already written.
  let at = STREAM + position - 1;
  for (; load<u8>(at) === 255; at--) store<u8>(at, 0);
  store<u8>(at, load<u8>(at) + 1);
}

function shiftOut(): void {
  if (position === STREAM_CAPACITY) unreachable();
  store<u8>(STREAM + position++, low >>> 24);
  low <<= 8;
}

export function startReading(bytes: i32): void {
  range = u32.MAX_VALUE;
  length = bytes;
  position = 0;
  for (let i = 0; i < 4; i++) shiftIn();
}

export function readBit(chanceOfZero: u32): i32 {
  const bound = split(chanceOfZero);
  const bit = low >= bound;
  low -= select<u32>(bound, 0, bit);
  range = select<u32>(range - bound, bound, bit);
  for (; range < MIN_RANGE; range <<= 8) shiftIn();
  return i32(bit);
}

function shiftIn(): void {
  low = (low << 8) | (position < length ? u32(load<u8>(STREAM + position++)) : 0);
}
