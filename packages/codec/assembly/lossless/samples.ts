// Spells out a pixel, channel by channel. A sample is found by cutting the range that it may lie in: at the
// prediction, then in strides of about the expected error away from there, then in halves.
import { FIRST_HALF, FIRST_STRIDE, gatherClues, setClues, tallySample } from './clues';
import { Kind, lengthOf, setContext } from './contexts';
import { errorAt, measureSpreads, setError, spreadOf } from './errors';
import { colours, thorough } from './header';
import { decide } from './model';
import { learn, predict } from './predictor';
import { channels, pixelAt, ROW, sampleOf, setPixel } from './tile';

let isDrawing: bool = false;
let channel: i32 = 0;
/** The sample being written. */
let actual: i32 = 0;
/** The sample is known to lie from `low` to `high`. */
let low: i32 = 0;
let high: i32 = 0;
let logStride: i32 = 0;

/** Codes whether the sample lies beyond a cut just below `cut`, looking up or down, and narrows its range. */
function codeCut(cut: i32, upwards: bool, slot: i32): bool {
  if (cut <= low || cut > high) return cut <= low === upwards;
  let beyond = actual >= cut === upwards;
  if (isDrawing) {
    setClues(low, cut, high, upwards, slot, logStride);
    beyond = decide(8, 0, beyond);
  } else {
    // A value that is cut off alone is a context, which finds the levels that a retouched photograph lacks.
    const lone = cut === low + 1 ? cut : cut === high ? 256 + cut : 0;
    setContext(Kind.Sample, 3, 8 * lone + 4 * i32(upwards) + channel);
    beyond = decide(thorough ? 4 : 2, slot, beyond);
  }
  low = select(cut, low, beyond === upwards);
  high = select(high, cut - 1, beyond === upwards);
  return beyond;
}

function cutFromNearEnd(size: i32, upwards: bool, slot: i32): bool {
  return codeCut(select(low + size, high + 1 - size, upwards), upwards, slot);
}

/** Narrows the range to the sample. `leansUp` says which side of `centre` the prediction is on. */
function search(centre: i32, leansUp: bool): void {
  const side = i32(codeCut(centre + i32(leansUp), leansUp, 0));
  const upwards = side === i32(leansUp);
  let step = 0;
  while (cutFromNearEnd(1 << (logStride + max(0, step - 1)), upwards, FIRST_STRIDE + side + 2 * min(step, 5)))
    step++;
  const halves = FIRST_HALF + 4 * select(2, side, step > 0);
  for (let node = 1; low < high; ) {
    node = 2 * node + i32(cutFromNearEnd((high + 1 - low) >> 1, upwards, halves + min(node, 4) - 1));
  }
}

/** A logarithm of up to 4 that keeps the sign, from 0 to 8. */
function signedSize(value: i32): i32 {
  const size = min(lengthOf(abs(value)), 4);
  return 4 + select(-size, size, value < 0);
}

/** The size that the error is likely to have, from those around it and from the slope or the channel before. */
function expectError(place: i32, x: i32): i32 {
  if (channel > 0) return (spreadOf(channel) + 3 * abs(errorAt(x, 0, channel - 1))) >> 5;
  const corner = sampleOf(pixelAt(place - ROW - 4), 0);
  const slope =
    abs(sampleOf(pixelAt(place - 4), 0) - corner) + abs(sampleOf(pixelAt(place - ROW), 0) - corner);
  return (spreadOf(0) + 16 * slope) >> 5;
}

/** The contexts of a photograph's sample. Signs are taken the way that the prediction leans. */
function setPhotoContexts(place: i32, x: i32, centre: i32, lean: i32, expected: i32): void {
  const sign = select(-1, 1, lean < 0);
  const group = 4 * logStride + channel;
  const shift = max(0, lengthOf(expected) - 2);
  const west = signedSize(sign * (sampleOf(pixelAt(place - 4), channel) - centre));
  const north = signedSize(sign * (sampleOf(pixelAt(place - ROW), channel) - centre));
  const before = channel > 0 ? signedSize((sign * errorAt(x, 0, channel - 1)) >> 4) : 0;
  const around = signedSize((sign * (errorAt(x - 1, 0, channel) + errorAt(x, 1, channel))) >> 4);
  setContext(Kind.Sample, 0, 64 * (4 * (2 * shift + (expected >> shift)) + (abs(lean) >> 2)) + group);
  setContext(Kind.Sample, 1, 64 * (9 * west + north) + group);
  setContext(Kind.Sample, 2, 64 * (9 * before + around) + group);
}

function codeSample(place: i32, x: i32, known: i32): i32 {
  actual = sampleOf(pixelAt(place), channel);
  low = 0;
  high = colours ? colours - 1 : 255;
  const prediction = max(0, min(16 * high, predict(place, x, channel, known)));
  const centre = (prediction + 8) >> 4;
  const lean = prediction - 16 * centre;
  const expected = expectError(place, x);
  logStride = lengthOf(expected >> 4);

  if (isDrawing) gatherClues(place, channel, known);
  else setPhotoContexts(place, x, centre, lean, expected);
  search(centre, lean >= 0);

  if (isDrawing) tallySample(low);
  setError(x, channel, 16 * low - prediction);
  learn(channel, 16 * low - prediction, expected);
  return low;
}

export function spellPixel(place: i32, x: i32, inDrawing: bool): void {
  isDrawing = inDrawing;
  measureSpreads(x);
  const count = colours ? 1 : channels;
  let known = 0;
  for (channel = 0; channel < count; channel++) known |= codeSample(place, x, known) << (8 * channel);
  setPixel(place, known);
}
