// The probability model: a small trained perceptron in integers, whose outputs keep adapting to the plane.
import { accumulate, activate } from '../neuron';
import { clamp, sumLanes } from '../tile';
import { INPUT_COUNT, INPUTS } from './neighbours';

export const HIDDEN_COUNT: i32 = 32;
export const OUTPUT_COUNT: i32 = 48;
/** Each side is 1, 2, or longer, and each of the nine combinations has its own weights. */
export const NET_COUNT: i32 = 9;
const WEIGHT_SHIFT: i32 = 10;
/** The model starts out near right, so it learns gently: 8 times the rate for weights costs photographs 2%. */
const BIAS_LEARNING_SHIFT: i32 = 6;
const WEIGHT_LEARNING_SHIFT: i32 = 9;

// One net: first-layer weights as [input pair][hidden][2], then its biases, then the same for the outputs.
const HIDDEN_BIASES: i32 = 2 * INPUT_COUNT * HIDDEN_COUNT;
const OUTPUT_WEIGHTS: i32 = HIDDEN_BIASES + 4 * HIDDEN_COUNT;
const OUTPUT_BIASES: i32 = OUTPUT_WEIGHTS + 2 * OUTPUT_COUNT * HIDDEN_COUNT;
const NET_BYTES: i32 = OUTPUT_BIASES + 4 * OUTPUT_COUNT;
export const MODEL_WEIGHTS = memory.data(NET_COUNT * NET_BYTES, 16);
const NETS = memory.data(NET_COUNT * NET_BYTES, 16);
const HIDDEN = memory.data(2 * HIDDEN_COUNT, 16);

/** Log-odds are tabled in 32nds, up to ±10. */
const MAX_ODDS: i32 = 320;
const CHANCES = memory.data(4 * (2 * MAX_ODDS + 1), 4) + 4 * MAX_ODDS;
const COSTS = memory.data(4 * (2 * MAX_ODDS + 1), 4) + 4 * MAX_ODDS;
for (let odds = -MAX_ODDS; odds <= MAX_ODDS; odds++) {
  const chance = Math.round(65536 / (1 + Math.exp(odds / 32.0)));
  store<i32>(CHANCES + 4 * odds, i32(chance));
  store<f32>(COSTS + 4 * odds, f32(16 - Math.log2(chance)));
}

let net: usize = NETS;

export function resetModel(): void {
  memory.copy(NETS, MODEL_WEIGHTS, NET_COUNT * NET_BYTES);
}

/** Runs the first layer on `INPUTS`. The outputs are worked out only as they are asked for. */
export function consult(logWidth: i32, logHeight: i32): void {
  net = NETS + (3 * min(logHeight, 2) + min(logWidth, 2)) * NET_BYTES;
  let weights = net;
  let a = v128.load(weights, HIDDEN_BIASES);
  let b = v128.load(weights, HIDDEN_BIASES + 16);
  let c = v128.load(weights, HIDDEN_BIASES + 32);
  let d = v128.load(weights, HIDDEN_BIASES + 48);
  let e = v128.load(weights, HIDDEN_BIASES + 64);
  let f = v128.load(weights, HIDDEN_BIASES + 80);
  let g = v128.load(weights, HIDDEN_BIASES + 96);
  let h = v128.load(weights, HIDDEN_BIASES + 112);
  for (let input = 0; input < 2 * INPUT_COUNT; input += 4) {
    const pair = v128.load32_splat(input, INPUTS);
    a = accumulate(a, pair, v128.load(weights));
    b = accumulate(b, pair, v128.load(weights, 16));
    c = accumulate(c, pair, v128.load(weights, 32));
    d = accumulate(d, pair, v128.load(weights, 48));
    e = accumulate(e, pair, v128.load(weights, 64));
    f = accumulate(f, pair, v128.load(weights, 80));
    g = accumulate(g, pair, v128.load(weights, 96));
    h = accumulate(h, pair, v128.load(weights, 112));
    weights += 4 * HIDDEN_COUNT;
  }
  v128.store(HIDDEN, activate(a, b, WEIGHT_SHIFT));
  v128.store(HIDDEN, activate(c, d, WEIGHT_SHIFT), 16);
  v128.store(HIDDEN, activate(e, f, WEIGHT_SHIFT), 32);
  v128.store(HIDDEN, activate(g, h, WEIGHT_SHIFT), 48);
}

/** One output of the net last consulted, in 128ths. */
export function output(slot: i32): i32 {
  const weights = net + slot * 2 * HIDDEN_COUNT;
  let sum = i32x4.dot_i16x8_s(v128.load(HIDDEN), v128.load(weights, OUTPUT_WEIGHTS));
  sum = accumulate(sum, v128.load(HIDDEN, 16), v128.load(weights, OUTPUT_WEIGHTS + 16));
  sum = accumulate(sum, v128.load(HIDDEN, 32), v128.load(weights, OUTPUT_WEIGHTS + 32));
  sum = accumulate(sum, v128.load(HIDDEN, 48), v128.load(weights, OUTPUT_WEIGHTS + 48));
  return (sumLanes(sum) + load<i32>(net + 4 * slot, OUTPUT_BIASES)) >> WEIGHT_SHIFT;
}

/** The log-odds that the decision in `slot` is a 1. */
export function oddsOf(slot: i32): i32 {
  return clamp((inline.always(output(slot)) + 2) >> 2, -MAX_ODDS, MAX_ODDS);
}

export function chanceOfZero(odds: i32): i32 {
  return load<i32>(CHANCES + 4 * odds);
}

export function bitsFor(odds: i32, bit: i32): f32 {
  return load<f32>(COSTS + 4 * select(-odds, odds, bit));
}

/** A step of gradient descent on the slot's output, so that the model follows pictures unlike its training. */
export function learn(slot: i32, odds: i32, bit: i32): void {
  const surprise = chanceOfZero(odds) - (bit ? 0 : 65536);
  const bias = net + 4 * slot + OUTPUT_BIASES;
  store<i32>(bias, load<i32>(bias) + (surprise >> BIAS_LEARNING_SHIFT));
  const rate = i16x8.splat(i16(surprise >> WEIGHT_LEARNING_SHIFT));
  const weights = net + slot * 2 * HIDDEN_COUNT + OUTPUT_WEIGHTS;
  for (let at = 0; at < 2 * HIDDEN_COUNT; at += 16) {
    const change = i16x8.q15mulr_sat_s(v128.load(HIDDEN + at), rate);
    v128.store(weights + at, i16x8.add_sat_s(v128.load(weights + at), change));
  }
}
