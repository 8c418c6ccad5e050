// The probability model: logistic regression on hashed contexts, learned from nothing as the tile goes by.
// Each context chooses a weight, and the weights add up to the log-odds of a 1. A weight also has a variance, as
// in a Kalman filter, so that a surprise moves the new weights far and the well-known ones hardly at all.
//
// Each function takes the value to write and returns the value coded, so the syntax above it is written once.
import { readBit, writeBit } from '../range-coder';
import { contextAt, Kind, setContext } from './contexts';
import { bitsFor, chanceOfZero, MAX_ODDS } from './odds';
import { tableMask } from './tile';

const LOG_WEIGHTS: i32 = 17;
/** Pairs of a weight and its variance, both in 65536ths. */
const WEIGHTS = heap.alloc(8 << LOG_WEIGHTS);
const FIRST_VARIANCE: i32 = 24576;
/** Variances fall towards this and not to 0, so that weights keep following the picture. */
const LEAST_VARIANCE: i32 = 512;

let mask: i32 = 0;
export let writing: bool = false;
/** The bits that the tile has taken so far. */
export let spent: f64 = 0;

export function resetModel(write: bool): void {
  writing = write;
  spent = 0;
  mask = tableMask(LOG_WEIGHTS);
  for (let i = 0; i <= mask; i += 2) v128.store(WEIGHTS + 8 * i, i32x4(0, FIRST_VARIANCE, 0, FIRST_VARIANCE));
}

/** A context's slots lie side by side, so they share lines of the cache. */
function weightAt(index: i32, slot: i32): usize {
  return WEIGHTS + 8 * ((contextAt(index) + slot) & mask);
}

function loadTwo(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** Codes a bit under the first `count` contexts, an even number. Each `slot` has weights of its own. */
export function decide(count: i32, slot: i32, bit: bool): bool {
  let sums = i32x4.splat(0);
  for (let i = 0; i < count; i += 2)
    sums = i32x4.add(sums, loadTwo(weightAt(i, slot), weightAt(i + 1, slot)));
  sums = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  const odds = max(-MAX_ODDS, min(MAX_ODDS, (i32x4.extract_lane(sums, 0) + 512) >> 10));
  const chance = chanceOfZero(odds);
  if (writing) inline.always(writeBit(chance, i32(bit)));
  else bit = inline.always(readBit(chance)) !== 0;
  spent += bitsFor(odds, bit);

  const spread = (chance * (65536 - chance)) >> 16;
  const gain = (1 << 30) / (65536 + ((spread * (i32x4.extract_lane(sums, 1) >> 4)) >> 12));
  const step = i32x4.splat(((chance - select(0, 65536, bit)) * gain) >> 14);
  const shrink = i32x4.splat((spread * gain) >> 14);
  for (let i = 0; i < count; i += 2) {
    const first = weightAt(i, slot);
    const second = weightAt(i + 1, slot);
    const two = loadTwo(first, second);
    const variances = v128.shuffle<i32>(two, two, 1, 1, 3, 3);
    const fall = i32x4.shr_s(i32x4.mul(i32x4.sub(i32x4.splat(LEAST_VARIANCE), variances), shrink), 16);
    const change = i32x4.mul(variances, v128.shuffle<i32>(step, fall, 0, 5, 2, 7));
    const updated = i32x4.add(two, i32x4.shr_s(i32x4.add(change, i32x4.splat(32768)), 16));
    v128.store64_lane(first, updated, 0);
    v128.store64_lane(second, updated, 1);
  }
  return bit;
}

/**
 * A number from 0 to `limit`: the bit length of `value + 1` in unary, then its lower bits. A decision that could
 * pass the limit is left out, so every stream gives a number in range.
 */
export function codeNumber(kind: Kind, context: i32, limit: i32, value: i32): i32 {
  setContext(kind, 0, 0);
  setContext(kind, 1, context);
  let length = 0;
  while (2 << length <= limit + 1 && decide(2, length, value + 1 >= 2 << length)) length++;
  let coded = 1 << length;
  for (let bit = coded >> 1; bit > 0; bit >>= 1) {
    if (coded + bit <= limit + 1 && decide(2, 16 + coded + bit, value + 1 >= coded + bit)) coded += bit;
  }
  return coded - 1;
}

/** A number from `−limit` to `limit`, in the order 0, −1, 1, −2, 2… */
export function codeSigned(kind: Kind, context: i32, limit: i32, value: i32): i32 {
  const folded = codeNumber(kind, context, 2 * limit, (value << 1) ^ (value >> 31));
  return (folded >> 1) ^ -(folded & 1);
}
