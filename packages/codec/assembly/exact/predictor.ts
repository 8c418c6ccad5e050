// Predicts a sample from twelve neighbours in its own channel and in those before it, by weights that learn as
// the tile goes by (normalised least mean squares). Predictions and errors are in sixteenths of a level.
import { sumLanes } from '../tile';
import { pace } from './header';
import { MAX_SIDE, PIXELS, ROW, sampleOf } from './tile';

/** Four errors, then twelve neighbours for each channel. */
const INPUT_BYTES: i32 = 16 + 4 * 48;
const INPUTS = memory.data(INPUT_BYTES, 16);
const WEIGHTS = memory.data(4 * INPUT_BYTES, 16);

/** The errors of the last four rows, four channels to a pixel. Pixels that are not spelled out have none. */
export const ERROR_ROW: i32 = 8 * (MAX_SIDE + 4);
const ERRORS = heap.alloc(3 * ERROR_ROW);

let energy: i32 = 0;
let unclamped: i32 = 0;

export function resetPredictor(): void {
  memory.fill(WEIGHTS, 0, 4 * INPUT_BYTES);
  memory.fill(ERRORS, 0, 3 * ERROR_ROW);
}

export function advanceErrors(): void {
  memory.copy(ERRORS, ERRORS + ERROR_ROW, 2 * ERROR_ROW);
  memory.fill(ERRORS + 2 * ERROR_ROW, 0, ERROR_ROW);
}

/** The error of a channel in column `x`, `up` rows above the present one. */
export function errorAt(x: i32, up: i32, channel: i32): i32 {
  return load<i16>(ERRORS + (2 - up) * ERROR_ROW + 8 * x + 2 * channel, 16);
}

/** Red and blue are predicted as differences from green, which are smoother. */
function greenMask(channel: i32): i32 {
  return channel === 1 || channel === 2 ? greenBits : 0;
}
let greenBits = 0;
export function setColour(on: bool): void {
  greenBits = on ? 255 : 0;
}

function levelOf(colour: i32, channel: i32): i32 {
  return sampleOf(colour, channel) - (colour & greenMask(channel));
}

/** Twice the values of four pixels, less `centre`. */
function centred(pixels: v128, channel: i32, centre: i32): v128 {
  const samples = v128.and(i32x4.shr_u(pixels, 8 * channel), i32x4.splat(255));
  const values = i32x4.sub(samples, v128.and(pixels, i32x4.splat(greenMask(channel))));
  return i32x4.sub(i32x4.add(values, values), i32x4.splat(centre));
}

function setNeighbours(place: i32, channel: i32, centre: i32): void {
  const at = PIXELS + place;
  let rest = v128.load64_zero(at - 8);
  rest = v128.load32_lane(at - ROW + 8, rest, 2);
  rest = v128.load32_lane(at - 2 * ROW + 8, rest, 3);
  const inputs = INPUTS + 48 * channel;
  v128.store(inputs, inline.always(centred(v128.load(at - ROW - 8), channel, centre)), 16);
  v128.store(inputs, inline.always(centred(v128.load(at - 2 * ROW - 8), channel, centre)), 32);
  v128.store(inputs, inline.always(centred(rest, channel, centre)), 48);
}

/** Predicts a channel of the pixel at `place`, whose earlier channels are in `known`. */
export function predict(place: i32, x: i32, channel: i32, known: i32): i32 {
  const west = levelOf(load<i32>(PIXELS + place - 4), channel);
  const base = west + (place < ROW ? west : levelOf(load<i32>(PIXELS + place - ROW), channel));
  energy = 0;
  unclamped = 8 * base + 16 * (known & greenMask(channel));
  if (place < ROW) return unclamped;

  let errors = i32x4.splat(errorAt(x - 1, 0, channel));
  errors = i32x4.replace_lane(errors, 1, errorAt(x, 1, channel));
  errors = i32x4.replace_lane(errors, 2, channel > 0 ? errorAt(x, 0, channel - 1) : errorAt(x + 1, 1, 0));
  errors = i32x4.replace_lane(
    errors,
    3,
    channel > 1 ? errorAt(x, 0, channel - 2) : errorAt(x - 1, 1, channel),
  );
  v128.store(INPUTS, i32x4.shr_s(errors, 2));
  if (channel > 0)
    setNeighbours(
      place,
      channel - 1,
      levelOf(load<i32>(PIXELS + place - 4), channel - 1) +
        levelOf(load<i32>(PIXELS + place - ROW), channel - 1),
    );
  setNeighbours(place, channel, base);

  const weights = WEIGHTS + channel * INPUT_BYTES;
  let sum = i32x4.splat(0);
  let squares = i32x4.splat(0);
  for (let i = 0; i < 64 + 48 * channel; i += 16) {
    const inputs = v128.load(INPUTS + i);
    sum = i32x4.add(sum, i32x4.mul(inputs, v128.load(weights + i)));
    squares = i32x4.add(squares, i32x4.mul(inputs, inputs));
  }
  energy = sumLanes(squares);
  unclamped += (sumLanes(sum) + 4096) >> 13;
  return unclamped;
}

/** Moves the weights towards the sample that the last prediction was for. `typical` is the error expected. */
export function learn(x: i32, channel: i32, error: i32, typical: i32): void {
  store<i16>(ERRORS + 2 * ERROR_ROW + 8 * x + 2 * channel, error, 16);
  if (energy === 0) return;
  const limit = ((typical * 16) >> 4) + 16;
  const gain = i32x4.splat(((max(-limit, min(limit, error)) * 32) << (9 + pace)) / (energy + 200));
  const weights = WEIGHTS + channel * INPUT_BYTES;
  for (let i = 0; i < 64 + 48 * channel; i += 16) {
    const change = i32x4.add(i32x4.mul(v128.load(INPUTS + i), gain), i32x4.splat(128));
    v128.store(weights + i, i32x4.add(v128.load(weights + i), i32x4.shr_s(change, 8)));
  }
}
