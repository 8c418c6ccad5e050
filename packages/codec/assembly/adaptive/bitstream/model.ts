// The probability model: a small trained perceptron in integers, whose outputs keep adapting to the plane.
import {
  HIDDEN_BIASES,
  HIDDEN_COUNT,
  NET_BYTES,
  NET_COUNT,
  OUTPUT_BIASES,
  OUTPUT_WEIGHTS,
  WEIGHT_SHIFT,
} from '../../../src/adaptive/constants';
import { accumulate, sumLanes } from '../../common';
import { activate } from '../activation';
import { clamp } from '../tile';
import { INPUTS } from './inputs';

/** The model starts out near right, so it learns gently: 8 times the rate for weights costs photographs 2%. */
const BIAS_LEARNING_SHIFT: i32 = 6;
const WEIGHT_LEARNING_SHIFT: i32 = 9;

export const MODEL_WEIGHTS = memory.data(NET_COUNT * NET_BYTES, 16);
const NETS = memory.data(NET_COUNT * NET_BYTES, 16);
const HIDDEN = memory.data(2 * HIDDEN_COUNT, 16);

/** Log-odds are tabled in 32nds, up to ±10. */
const MAX_ODDS: i32 = 320;
const PROBABILITIES = memory.data(4 * (2 * MAX_ODDS + 1), 4) + 4 * MAX_ODDS;
const COSTS = memory.data(4 * (2 * MAX_ODDS + 1), 4) + 4 * MAX_ODDS;
for (let odds = -MAX_ODDS; odds <= MAX_ODDS; odds++) {
  const probability = Math.round(65536 / (1 + Math.exp(odds / 32.0)));
  store<i32>(PROBABILITIES + 4 * odds, i32(probability));
  store<f32>(COSTS + 4 * odds, f32(16 - Math.log2(probability)));
}

let net: usize = NETS;
let inputBytes: i32 = 0;

export function setInputCount(count: i32): void {
  inputBytes = 2 * count;
}

export function resetModel(): void {
  memory.copy(NETS, MODEL_WEIGHTS, NET_COUNT * NET_BYTES);
}

/** Sixteen hidden values. All 32 at once would not fit the registers, and take twice as long. */
function evaluateHalf(weights: usize, to: usize): void {
  let a = v128.load(weights, HIDDEN_BIASES);
  let b = v128.load(weights, HIDDEN_BIASES + 16);
  let c = v128.load(weights, HIDDEN_BIASES + 32);
  let d = v128.load(weights, HIDDEN_BIASES + 48);
  let input = INPUTS;
  const end = INPUTS + inputBytes;
  do {
    const first = v128.load32_splat(input);
    const second = v128.load32_splat(input, 4);
    a = i32x4.add(
      a,
      accumulate(i32x4.dot_i16x8_s(first, v128.load(weights)), second, v128.load(weights, 128)),
    );
    b = i32x4.add(
      b,
      accumulate(i32x4.dot_i16x8_s(first, v128.load(weights, 16)), second, v128.load(weights, 144)),
    );
    c = i32x4.add(
      c,
      accumulate(i32x4.dot_i16x8_s(first, v128.load(weights, 32)), second, v128.load(weights, 160)),
    );
    d = i32x4.add(
      d,
      accumulate(i32x4.dot_i16x8_s(first, v128.load(weights, 48)), second, v128.load(weights, 176)),
    );
    weights += 8 * HIDDEN_COUNT;
    input += 8;
  } while (input < end);
  v128.store(to, activate(a, b, WEIGHT_SHIFT));
  v128.store(to, activate(c, d, WEIGHT_SHIFT), 16);
}

function products(weights: usize): v128 {
  const low = accumulate(
    i32x4.dot_i16x8_s(v128.load(HIDDEN), v128.load(weights)),
    v128.load(HIDDEN, 16),
    v128.load(weights, 16),
  );
  const high = accumulate(
    i32x4.dot_i16x8_s(v128.load(HIDDEN, 32), v128.load(weights, 32)),
    v128.load(HIDDEN, 48),
    v128.load(weights, 48),
  );
  return i32x4.add(low, high);
}

/** The sums of the first two lanes and the last two, of `a` and then of `b`. */
function sumPairs(a: v128, b: v128): v128 {
  return i32x4.add(v128.shuffle<i32>(a, b, 0, 2, 4, 6), v128.shuffle<i32>(a, b, 1, 3, 5, 7));
}

/** Nearly every block asks for the first four outputs, so they are worked out together: the outputs, then their odds. */
const COMMON_SLOTS: i32 = 4;
const COMMON = memory.data(32, 16);

/** Runs the first layer on `INPUTS`. The rarer outputs are worked out only as they are asked for. */
export function evaluate(logWidth: i32, logHeight: i32): void {
  const own = NETS + (3 * min(logHeight, 2) + min(logWidth, 2)) * NET_BYTES;
  net = own;
  inline.always(evaluateHalf(own, HIDDEN));
  inline.always(evaluateHalf(own + 64, HIDDEN + 32));
  const rows = own + OUTPUT_WEIGHTS;
  const first = inline.always(sumPairs(products(rows), products(rows + 2 * HIDDEN_COUNT)));
  const second = inline.always(
    sumPairs(products(rows + 4 * HIDDEN_COUNT), products(rows + 6 * HIDDEN_COUNT)),
  );
  const outputs = i32x4.shr_s(
    i32x4.add(sumPairs(first, second), v128.load(own, OUTPUT_BIASES)),
    WEIGHT_SHIFT,
  );
  const odds = i32x4.shr_s(i32x4.add(outputs, i32x4.splat(2)), 2);
  v128.store(COMMON, outputs);
  v128.store(COMMON, i32x4.max_s(i32x4.min_s(odds, i32x4.splat(MAX_ODDS)), i32x4.splat(-MAX_ODDS)), 16);
}

/** One of the common outputs of the net last evaluated, in 128ths. */
export function output(slot: i32): i32 {
  return load<i32>(COMMON + 4 * slot);
}

/** The log-odds that the decision in `slot` is a 1. */
export function oddsOf(slot: i32): i32 {
  return slot < COMMON_SLOTS ? load<i32>(COMMON + 4 * slot, 16) : rareOdds(slot);
}

function rareOdds(slot: i32): i32 {
  const sum = sumLanes(inline.always(products(net + slot * 2 * HIDDEN_COUNT + OUTPUT_WEIGHTS)));
  return clamp(
    (((sum + load<i32>(net + 4 * slot, OUTPUT_BIASES)) >> WEIGHT_SHIFT) + 2) >> 2,
    -MAX_ODDS,
    MAX_ODDS,
  );
}

export function probabilityOfZero(odds: i32): i32 {
  return load<i32>(PROBABILITIES + 4 * odds);
}

export function bitsFor(odds: i32, bit: i32): f32 {
  return load<f32>(COSTS + 4 * select(-odds, odds, bit));
}

/** A step of gradient descent on the slot's output, so that the model follows pictures unlike its training. */
export function learn(slot: i32, odds: i32, bit: i32): void {
  const error = probabilityOfZero(odds) - (bit ? 0 : 65536);
  const bias = net + 4 * slot + OUTPUT_BIASES;
  store<i32>(bias, load<i32>(bias) + (error >> BIAS_LEARNING_SHIFT));
  const rate = i16x8.splat(i16(error >> WEIGHT_LEARNING_SHIFT));
  const weights = net + slot * 2 * HIDDEN_COUNT + OUTPUT_WEIGHTS;
  inline.always(updateWeights(weights, 0, rate));
  inline.always(updateWeights(weights, 16, rate));
  inline.always(updateWeights(weights, 32, rate));
  inline.always(updateWeights(weights, 48, rate));
}

function updateWeights(weights: usize, at: i32, rate: v128): void {
  v128.store(
    weights + at,
    i16x8.add_sat_s(v128.load(weights + at), i16x8.q15mulr_sat_s(v128.load(HIDDEN + at), rate)),
  );
}
