// Predicts a sample from twelve neighbours in its own channel and in those before it, by weights that learn as
// the tile goes by (normalised least mean squares). Predictions are in sixteenths of a level.
import { sumLanes } from '../common';
import { errorAt } from './errors';
import { pace } from './header';
import { channels, PIXELS, pixelAt, ROW, sampleOf } from './tile';

// The inputs are four errors, then twelve neighbours for each channel so far. Weights are in 65536ths.
const ERROR_BYTES: i32 = 16;
const CHANNEL_BYTES: i32 = 48;
const INPUT_BYTES: i32 = ERROR_BYTES + 4 * CHANNEL_BYTES;
const INPUTS = memory.data(INPUT_BYTES, 16);
const WEIGHTS = memory.data(4 * INPUT_BYTES, 16);
/** Added to the inputs' energy, so that the faint noise of a flat area teaches little. */
const LEAST_ENERGY: i32 = 256;

/** The sum of the squares of the last prediction's inputs. */
let energy: i32 = 0;

export function resetPredictor(): void {
  memory.fill(WEIGHTS, 0, 4 * INPUT_BYTES);
}

/** Red and blue are predicted as differences from green, which are smoother. This picks out that green. */
function greenMask(channel: i32): i32 {
  return channels > 2 && (channel === 1 || channel === 2) ? 255 : 0;
}

function storeFour(to: usize, pixels: v128, channel: i32, green: i32, base: i32): void {
  const samples = v128.and(i32x4.shr_u(pixels, 8 * channel), i32x4.splat(255));
  const values = i32x4.sub(samples, v128.and(pixels, i32x4.splat(green)));
  v128.store(to, i32x4.sub(i32x4.add(values, values), i32x4.splat(base)));
}

/** Sets a channel's inputs: twice each neighbour, less `base`. */
function setInputs(place: i32, x: i32, channel: i32, green: i32, base: i32): void {
  store<i32>(INPUTS, errorAt(x - 1, 0, channel) >> 2);
  store<i32>(INPUTS, errorAt(x, 1, channel) >> 2, 4);
  store<i32>(INPUTS, channel > 0 ? errorAt(x, 0, channel - 1) >> 2 : 0, 8);
  store<i32>(INPUTS, channel > 1 ? errorAt(x, 0, channel - 2) >> 2 : 0, 12);

  const at = PIXELS + place;
  let rest = v128.load32_lane(at - 4, v128.load32_zero(at - 8), 1);
  rest = v128.load32_lane(at - 2 * ROW + 8, v128.load32_lane(at - ROW + 8, rest, 2), 3);
  const to = INPUTS + ERROR_BYTES + CHANNEL_BYTES * channel;
  inline.always(storeFour(to, v128.load(at - ROW - 8), channel, green, base));
  inline.always(storeFour(to + 16, v128.load(at - 2 * ROW - 8), channel, green, base));
  inline.always(storeFour(to + 32, rest, channel, green, base));
}

/** Predicts a channel of the pixel at `place`, whose earlier channels are in `known` and were predicted last. */
export function predict(place: i32, x: i32, channel: i32, known: i32): i32 {
  const green = greenMask(channel);
  const west = pixelAt(place - 4);
  const isTopRow = place < ROW;
  const north = isTopRow ? west : pixelAt(place - ROW);
  const base = sampleOf(west, channel) - (west & green) + sampleOf(north, channel) - (north & green);
  const plain = 8 * base + 16 * (known & green);
  energy = 0;
  if (isTopRow) return plain;

  setInputs(place, x, channel, green, base);
  const weights = WEIGHTS + channel * INPUT_BYTES;
  let sum = i32x4.splat(0);
  let squares = i32x4.splat(0);
  for (let i = 0; i < ERROR_BYTES + CHANNEL_BYTES * (channel + 1); i += 16) {
    const inputs = v128.load(INPUTS + i);
    sum = i32x4.add(sum, i32x4.mul(inputs, v128.load(weights + i)));
    squares = i32x4.add(squares, i32x4.mul(inputs, inputs));
  }
  energy = sumLanes(squares);
  return plain + ((sumLanes(sum) + 4096) >> 13);
}

/** Moves the weights to lessen the last prediction's error. One far over the `expected` size counts for less. */
export function learn(channel: i32, error: i32, expected: i32): void {
  if (energy === 0) return;
  const limit = expected + 16;
  const gain = i32x4.splat((max(-limit, min(limit, error)) << (15 + pace)) / (energy + LEAST_ENERGY));
  const weights = WEIGHTS + channel * INPUT_BYTES;
  for (let i = 0; i < ERROR_BYTES + CHANNEL_BYTES * (channel + 1); i += 16) {
    const change = i32x4.add(i32x4.mul(v128.load(INPUTS + i), gain), i32x4.splat(128));
    v128.store(weights + i, i32x4.add(v128.load(weights + i), i32x4.shr_s(change, 8)));
  }
}
