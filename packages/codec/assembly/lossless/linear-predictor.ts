// Predicts a sample from twelve neighbours in its own channel and in those before it, by weights that learn as
// the tile goes by (normalised least mean squares). Predictions are in sixteenths of a level.
//
// Callers inline these functions with a constant `channel`, which leaves no loop and no test of the channel.
import { sumLanes } from '../common';
import { residualAddress } from './residuals';
import { channels, PIXELS, pixelAt, ROW, sampleOf } from './tile';

// The inputs are four residuals, then twelve neighbours for each channel so far. Weights are in 65536ths.
const RESIDUAL_BYTES: i32 = 16;
const CHANNEL_BYTES: i32 = 48;
const INPUT_BYTES: i32 = RESIDUAL_BYTES + 4 * CHANNEL_BYTES;
const INPUTS = memory.data(INPUT_BYTES, 16);
const WEIGHTS = memory.data(4 * INPUT_BYTES, 16);
/** The squares of the neighbours' inputs so far, summed in four lanes. */
const SQUARES = memory.data(16, 16);
/** Added to the inputs' energy, so that the faint noise of a flat area teaches little. */
const MIN_ENERGY: i32 = 256;

let gainShift: i32 = 0;
/** Red and blue are predicted as differences from green, which are smoother. This picks out that green. */
let greenMask: i32 = 0;

export function resetLinearPredictor(learningRate: i32): void {
  memory.fill(WEIGHTS, 0, 4 * INPUT_BYTES);
  gainShift = 15 + learningRate;
  greenMask = channels > 2 ? 255 : 0;
}

function inputsOf(pixels: v128, channel: i32, green: i32, base: i32): v128 {
  let values = i32x4.shr_u(i32x4.shl(pixels, 24 - 8 * channel), 24);
  if (channel === 1 || channel === 2) values = i32x4.sub(values, v128.and(pixels, i32x4.splat(green)));
  return i32x4.sub(i32x4.add(values, values), i32x4.splat(base));
}

/** Sets a channel's inputs: twice each neighbour, less `base`. */
function setInputs(place: i32, x: i32, channel: i32, green: i32, base: i32): void {
  let residuals = v128.load32_zero(residualAddress(x - 1, 0, channel));
  residuals = v128.load32_lane(residualAddress(x, 1, channel), residuals, 1);
  if (channel > 0) residuals = v128.load32_lane(residualAddress(x, 0, channel - 1), residuals, 2);
  if (channel > 1) residuals = v128.load32_lane(residualAddress(x, 0, channel - 2), residuals, 3);
  v128.store(INPUTS, i32x4.shr_s(residuals, 2));

  const at = PIXELS + place;
  let rest = v128.load32_lane(at - 4, v128.load32_zero(at - 8), 1);
  rest = v128.load32_lane(at - 2 * ROW + 8, v128.load32_lane(at - ROW + 8, rest, 2), 3);
  const a = inline.always(inputsOf(v128.load(at - ROW - 8), channel, green, base));
  const b = inline.always(inputsOf(v128.load(at - 2 * ROW - 8), channel, green, base));
  const c = inline.always(inputsOf(rest, channel, green, base));
  const to = INPUTS + RESIDUAL_BYTES + CHANNEL_BYTES * channel;
  v128.store(to, a);
  v128.store(to, b, 16);
  v128.store(to, c, 32);
  const squares = i32x4.add(i32x4.add(i32x4.mul(a, a), i32x4.mul(b, b)), i32x4.mul(c, c));
  v128.store(SQUARES, channel > 0 ? i32x4.add(squares, v128.load(SQUARES)) : squares);
}

function weighFour(weights: usize, at: i32): v128 {
  return i32x4.mul(v128.load(INPUTS + at), v128.load(weights + at));
}

function weighNeighbours(weights: usize, channel: i32): v128 {
  const at = RESIDUAL_BYTES + CHANNEL_BYTES * channel;
  return i32x4.add(
    i32x4.add(weighFour(weights, at), weighFour(weights, at + 16)),
    weighFour(weights, at + 32),
  );
}

/** Predicts a channel of the pixel at `place`, whose earlier channels are in `known` and were predicted last. */
export function predict(place: i32, x: i32, channel: i32, known: i32): i32 {
  const green = channel === 1 || channel === 2 ? greenMask : 0;
  const west = pixelAt(place - 4);
  const isTopRow = place < ROW;
  const north = isTopRow ? west : pixelAt(place - ROW);
  const base = sampleOf(west, channel) - (west & green) + sampleOf(north, channel) - (north & green);
  const plain = 8 * base + 16 * (known & green);
  if (isTopRow) return plain;

  inline.always(setInputs(place, x, channel, green, base));
  const weights = WEIGHTS + channel * INPUT_BYTES;
  let sum = inline.always(weighNeighbours(weights, 0));
  if (channel > 0) sum = i32x4.add(sum, inline.always(weighNeighbours(weights, 1)));
  if (channel > 1) sum = i32x4.add(sum, inline.always(weighNeighbours(weights, 2)));
  if (channel > 2) sum = i32x4.add(sum, inline.always(weighNeighbours(weights, 3)));
  return plain + ((inline.always(sumLanes(i32x4.add(sum, weighFour(weights, 0)))) + 4096) >> 13);
}

function updateFour(weights: usize, at: i32, gain: v128): void {
  const change = i32x4.add(i32x4.mul(v128.load(INPUTS + at), gain), i32x4.splat(128));
  v128.store(weights + at, i32x4.add(v128.load(weights + at), i32x4.shr_s(change, 8)));
}

function updateNeighbours(weights: usize, channel: i32, gain: v128): void {
  const at = RESIDUAL_BYTES + CHANNEL_BYTES * channel;
  inline.always(updateFour(weights, at, gain));
  inline.always(updateFour(weights, at + 16, gain));
  inline.always(updateFour(weights, at + 32, gain));
}

/** Moves the weights to lessen the last prediction's residual. One far over the `expected` size counts for less. */
export function updateWeights(place: i32, channel: i32, residual: i32, expected: i32): void {
  if (place < ROW) return;
  const residuals = v128.load(INPUTS);
  const energy = inline.always(sumLanes(i32x4.add(v128.load(SQUARES), i32x4.mul(residuals, residuals))));
  const limit = expected + 16;
  const gain = i32x4.splat((max(-limit, min(limit, residual)) << gainShift) / (energy + MIN_ENERGY));
  const weights = WEIGHTS + channel * INPUT_BYTES;
  inline.always(updateFour(weights, 0, gain));
  inline.always(updateNeighbours(weights, 0, gain));
  if (channel > 0) inline.always(updateNeighbours(weights, 1, gain));
  if (channel > 1) inline.always(updateNeighbours(weights, 2, gain));
  if (channel > 2) inline.always(updateNeighbours(weights, 3, gain));
}
