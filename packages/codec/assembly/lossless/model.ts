// The probability model: logistic regression on hashed contexts, learned from nothing as the tile goes by.
// Each context chooses a weight, and the weights add up to the logit of a 1. A weight also has a variance, as
// in a Kalman filter, so that an error moves the new weights far and the well-known ones hardly at all.
//
// Each function takes the value to write and returns the value coded, so the syntax above it is written once.
import { readBit, writeBit } from '../range-coder';
import { contextAt, Kind, setContext } from './contexts';
import { bitsFor, MAX_LOGIT, probabilityOfZero } from './logistic';
import { tableMask } from './tile';

const LOG_WEIGHTS: i32 = 17;
/** Pairs of a weight and its variance, both in 65536ths. */
const WEIGHTS = memory.data(8 << LOG_WEIGHTS, 64);
const INITIAL_VARIANCE: i32 = 24576;
/** Variances fall towards this and not to 0, so that weights keep following the picture. */
const MIN_VARIANCE: i32 = 512;
/** The floor and the rounding of an update. V8 loads a constant vector in one instruction, and builds one in four. */
const TERMS = memory.data<i32>([MIN_VARIANCE, 32768]);

let mask: i32 = 0;
let writing: bool = false;
let spent: f64 = 0;

export function resetModel(write: bool): void {
  writing = write;
  spent = 0;
  mask = tableMask(LOG_WEIGHTS);
  for (let i = 0; i <= mask; i += 2)
    v128.store(WEIGHTS + 8 * i, i32x4(0, INITIAL_VARIANCE, 0, INITIAL_VARIANCE));
}

export function isWriting(): bool {
  return writing;
}

/** What the tile has taken so far. A reader's count holds only for the header, which is all that it is asked about. */
export function bitsSpent(): f64 {
  return spent;
}

/** The entry of a context that was set. Its slots lie side by side, so they share lines of the cache. */
function entryAt(index: i32, slot: i32): usize {
  return WEIGHTS + 8 * ((contextAt(index) + slot) & mask);
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** For each unit of an entry's variance: its weight's step, in the even lanes, and the share by which it falls. */
function ratesOf(variances: i32, probability: i32, bit: bool): v128 {
  const bitVariance = (probability * (65536 - probability)) >> 16;
  const gain = i32(u32(1 << 30) / u32(65536 + ((bitVariance * (variances >> 4)) >> 12)));
  const step = ((probability - 65536 + (i32(bit) << 16)) * gain) >> 14;
  return i64x2.splat(i64(u32(step)) | (i64((bitVariance * gain) >> 14) << 32));
}

function updatePair(first: usize, second: usize, rates: v128): void {
  const pair = inline.always(loadPair(first, second));
  const variances = v128.shuffle<i32>(pair, pair, 1, 1, 3, 3);
  const falls = i32x4.shr_s(i32x4.mul(i32x4.sub(v128.load32_splat(TERMS), pair), rates), 16);
  const factors = v128.shuffle<i16>(rates, falls, 0, 1, 10, 11, 4, 5, 14, 15);
  const change = i32x4.add(i32x4.mul(variances, factors), v128.load32_splat(TERMS, 4));
  const updated = i32x4.add(pair, i32x4.shr_s(change, 16));
  v128.store64_lane(first, updated, 0);
  v128.store64_lane(second, updated, 1);
}

/**
 * Codes a bit under the first `count` contexts that were set: 2, 4 or 8. Each `slot` has weights of its own.
 * It is inlined with a constant `count`, which leaves straight code.
 */
export function codeBit(count: i32, slot: i32, bit: bool): bool {
  const a = entryAt(0, slot);
  const b = entryAt(1, slot);
  const c = entryAt(2, slot);
  const d = entryAt(3, slot);
  const e = entryAt(4, slot);
  const f = entryAt(5, slot);
  const g = entryAt(6, slot);
  const h = entryAt(7, slot);
  let sums = loadPair(a, b);
  if (count > 2) sums = i32x4.add(sums, loadPair(c, d));
  if (count > 4) sums = i32x4.add(sums, i32x4.add(loadPair(e, f), loadPair(g, h)));
  sums = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));

  let logit = (i32x4.extract_lane(sums, 0) + 512) >> 10;
  if (u32(logit + MAX_LOGIT) > u32(2 * MAX_LOGIT)) logit = logit < 0 ? -MAX_LOGIT : MAX_LOGIT;
  const probability = probabilityOfZero(logit);
  if (writing) inline.always(writeBit(probability, i32(bit)));
  else bit = inline.always(readBit(probability)) !== 0;
  if (writing || count === 2) spent += bitsFor(logit, bit);

  const rates = inline.always(ratesOf(i32x4.extract_lane(sums, 1), probability, bit));
  inline.always(updatePair(a, b, rates));
  if (count > 2) inline.always(updatePair(c, d, rates));
  if (count > 4) {
    inline.always(updatePair(e, f, rates));
    inline.always(updatePair(g, h, rates));
  }
  return bit;
}

export function codeBitOfTwo(slot: i32, bit: bool): bool {
  return inline.always(codeBit(2, slot, bit));
}

export function codeBitOfFour(slot: i32, bit: bool): bool {
  return inline.always(codeBit(4, slot, bit));
}

export function codeBitOfEight(slot: i32, bit: bool): bool {
  return inline.always(codeBit(8, slot, bit));
}

/**
 * A number from 0 to `limit`: the bit length of `value + 1` in unary, then its lower bits. A decision that could
 * pass the limit is left out, so every stream gives a number in range.
 */
export function codeNumber(kind: Kind, context: i32, limit: i32, value: i32): i32 {
  setContext(kind, 0, 0);
  setContext(kind, 1, context);
  let length = 0;
  while (2 << length <= limit + 1 && codeBitOfTwo(length, value + 1 >= 2 << length)) length++;
  let coded = 1 << length;
  for (let bit = coded >> 1; bit > 0; bit >>= 1) {
    if (coded + bit <= limit + 1 && codeBitOfTwo(16 + coded + bit, value + 1 >= coded + bit)) coded += bit;
  }
  return coded - 1;
}

/** A number from `−limit` to `limit`, in the order 0, −1, 1, −2, 2… */
export function codeSigned(kind: Kind, context: i32, limit: i32, value: i32): i32 {
  const folded = codeNumber(kind, context, 2 * limit, (value << 1) ^ (value >> 31));
  return (folded >> 1) ^ -(folded & 1);
}
