// The probability model: logistic regression on hashed contexts, learned from nothing as the tile goes by.
// Each context chooses a weight, and the weights add up to the log-odds of a 1. A weight also has a variance, as
// in a Kalman filter, so that a surprise moves the new weights far and the well-known ones hardly at all.
//
// Each function takes the value to write and returns the value coded, so the syntax above it is written once.
import { readBit, writeBit } from '../bitstream/range-coder';

const MAX_LOG_WEIGHTS: i32 = 17;
/** Pairs of a weight, in 2⁻¹⁶, and its variance, in 2⁻²⁰. */
const WEIGHTS = heap.alloc(8 << MAX_LOG_WEIGHTS);

/** Log-odds are tabled in 64ths, up to ±11. */
const MAX_ODDS: i32 = 704;
const CHANCES = heap.alloc(4 * (2 * MAX_ODDS + 1)) + 4 * MAX_ODDS;
const COSTS = heap.alloc(4 * (2 * MAX_ODDS + 1)) + 4 * MAX_ODDS;
for (let odds = -MAX_ODDS; odds <= MAX_ODDS; odds++) {
  const chance = nearest(65536 / (1 + Math.exp(odds / 64.0)));
  store<i32>(CHANCES + 4 * odds, i32(chance));
  store<f32>(COSTS + 4 * odds, 16 - Mathf.log2(f32(chance)));
}

const CONTEXTS = memory.data(4 * 16, 16);

let mask: i32 = 0;
export let writing: bool = false;
/** The bits that the tile has taken so far. */
export let spent: f64 = 0;

/** Small tiles use, and so have to clear, only part of the table. */
export function resetModel(write: bool, pixels: i32): void {
  writing = write;
  spent = 0;
  mask = (1 << min(38 - clz(pixels), MAX_LOG_WEIGHTS)) - 1;
  for (let i = 0; i <= mask; i++) store<i64>(WEIGHTS + 8 * i, i64(100) << 44);
}

export function hash(seed: i32, value: i32): i32 {
  return rotl((seed + value) * 0x9e3779b1, 16);
}

export function setContext(index: i32, context: i32): void {
  store<i32>(CONTEXTS + 4 * index, context);
}

function weightAt(index: i32, slot: i32): usize {
  return WEIGHTS + 8 * ((load<i32>(CONTEXTS + 4 * index) + slot) & mask);
}

/** Codes a bit under the first `count` contexts. Each `slot` has weights of its own. */
export function decide(count: i32, slot: i32, bit: bool): bool {
  let sum = 0;
  let doubt = 0;
  for (let i = 0; i < count; i++) {
    const at = weightAt(i, slot);
    sum += load<i32>(at);
    doubt += load<i32>(at, 4);
  }
  const odds = max(-MAX_ODDS, min(MAX_ODDS, (sum + 512) >> 10));
  const chanceOfZero = load<i32>(CHANCES + 4 * odds);
  if (writing) inline.always(writeBit(chanceOfZero, i32(bit)));
  else bit = inline.always(readBit(chanceOfZero)) !== 0;
  spent += load<f32>(COSTS + 4 * select(-odds, odds, bit));

  const spread = (chanceOfZero * (65536 - chanceOfZero)) >> 16;
  const gain = (1 << 30) / (65536 + ((spread * (doubt >> 8)) >> 12));
  const step = i64(((chanceOfZero - select(0, 65536, bit)) * gain) >> 14);
  const shrink = i64((spread * gain) >> 14);
  for (let i = 0; i < count; i++) {
    const at = weightAt(i, slot);
    const variance = i64(load<i32>(at, 4));
    store<i32>(at, load<i32>(at) + i32((variance * step + (1 << 19)) >> 20));
    store<i32>(at, i32(variance - ((((variance * variance) >> 12) * shrink) >> (36 - 12))), 4);
  }
  return bit;
}

/** What the stream codes, each with contexts of its own. */
export enum Kind {
  Header = 1,
  Colour,
  MapCount,
  MapRow,
  MapColumn,
  MapWidth,
  MapHeight,
  MapAge,
  MapUp,
  MapAcross,
  Run,
  RunLength,
  Guess,
  Sample,
}

/** The seed of a kind's `index`th context. */
export function seedOf(kind: Kind, index: i32): i32 {
  return hash(kind << 8, index);
}

/**
 * A number from 0 to `limit`: the bit length of `value + 1` in unary, then its lower bits. A decision that could
 * pass the limit is left out, so every stream gives a number in range.
 */
export function codeNumber(kind: Kind, context: i32, limit: i32, value: i32): i32 {
  setContext(0, seedOf(kind, 0));
  setContext(1, hash(seedOf(kind, 1), context));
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
