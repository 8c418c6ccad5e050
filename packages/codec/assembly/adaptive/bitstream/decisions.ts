// Binary decisions, and numbers made of them. Each function takes the value to write and returns the value
// coded, so the syntax above it is written once and serves writing, reading and counting bits.
import { BYPASS_SLOT, STEP_MAP_SLOT } from '../../../src/adaptive/constants';
import { bitLength } from '../../common';
import { readBit, writeBit } from '../../range-coder';
import { bitsFor, learn, oddsOf, probabilityOfZero } from './model';
import { onDecision } from './observer';

export enum Mode {
  Count,
  Write,
  Read,
}

let mode: Mode = Mode.Count;
let counted: f32 = 0;
let observed: bool = false;

export function setMode(next: Mode): void {
  mode = next;
}

export function setObserved(on: bool): void {
  observed = on;
}

export function isObserved(): bool {
  return observed;
}

/** The bits counted since the last call. */
export function takeBits(): f32 {
  const bits = counted;
  counted = 0;
  return bits;
}

/** Small, so that it is inlined where its slot is a constant. */
export function decide(slot: i32, bit: bool): bool {
  const odds = inline.always(oddsOf(slot));
  if (mode !== Mode.Count) return transferDecision(slot, odds, bit);
  counted += bitsFor(odds, i32(bit));
  return bit;
}

function transferDecision(slot: i32, odds: i32, bit: bool): bool {
  const coded = inline.always(transfer(probabilityOfZero(odds), i32(bit)));
  if (observed) onDecision(slot, coded, bitsFor(odds, coded));
  inline.always(learn(slot, odds, coded));
  return coded !== 0;
}

function transfer(probability: i32, bit: i32): i32 {
  if (mode === Mode.Read) return inline.always(readBit(probability));
  writeBit(probability, bit);
  return bit;
}

/** A decision outside the model. `probability` is the address of an adaptive probability that it is 0. */
export function decideAdaptively(probability: usize, bit: bool): bool {
  const before = load<i32>(probability);
  const coded = transfer(before, i32(bit));
  if (observed) onDecision(STEP_MAP_SLOT, coded, f32(16 - Math.log2(coded ? 65536 - before : before)));
  store<i32>(probability, before + (((coded ? 512 : 65024) - before) >> 4));
  return coded !== 0;
}

/** The low `count` bits of `value`, highest first, each as likely 0 as 1. */
export function bypassBits(count: i32, value: i32): i32 {
  if (mode === Mode.Count) {
    counted += f32(count);
    return value & ((1 << count) - 1);
  }
  if (observed) onDecision(BYPASS_SLOT, 0, f32(count));
  let coded = 0;
  for (let shift = count - 1; shift >= 0; shift--)
    coded = (coded << 1) | transfer(32768, (value >> shift) & 1);
  return coded;
}

/** A number from 0 to `limit` as a run of 1s, in consecutive slots that stop advancing after `slots`. */
export function unary(slot: i32, slots: i32, limit: i32, value: i32): i32 {
  let coded = 0;
  while (coded < limit && decide(slot + min(coded, slots - 1), value > coded)) coded++;
  return coded;
}

/** A number below 2^`maxLength`: its bit length in unary, then the bits below its highest. */
export function golomb(slot: i32, slots: i32, maxLength: i32, value: i32): i32 {
  const length = unary(slot, slots, maxLength, bitLength(value));
  return length < 2 ? length : (1 << (length - 1)) | bypassBits(length - 1, value);
}
