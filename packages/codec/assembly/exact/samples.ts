// Spells out a pixel, channel by channel. A sample is found by cutting the range that it may lie in: at the
// prediction, then in strides of about the expected error away from it, then in halves.
import { refusedAt, refusedCount } from './guesses';
import { colours, graphic } from './header';
import { decide, hash, Kind, seedOf, setContext } from './model';
import { errorAt, learn, predict } from './predictor';
import { channels, PIXELS, pixelAt, ROW, sampleOf } from './tile';

/** The last colour that began with each set of earlier channels, by their hash. */
const LAST_COLOURS = heap.alloc(4 * 4096);

let channel: i32 = 0;
/** The pixel's earlier channels. */
let known: i32 = 0;
/** The sample is from `low` to `high`. */
let low: i32 = 0;
let high: i32 = 0;
/** What is being written. */
let actual: i32 = 0;
let hintA = 0;
let hintB = 0;
let trustA = 0;
let trustB = 0;
let westSample = 0;
let northSample = 0;
let lastAgree = 0;

export function resetSamples(): void {
  memory.fill(LAST_COLOURS, 0, 4 * 4096);
}

/** A logarithm with `2^fine` steps to the octave. */
function level(value: i32, fine: i32): i32 {
  const shift = max(0, 31 - fine - clz(value));
  return (shift << fine) + (value >> shift);
}

function signedLevel(value: i32): i32 {
  return value < 0 ? -level(-value, 0) : level(value, 0);
}

function sampleContext(index: i32, value: i32): void {
  setContext(index, hash(seedOf(Kind.Sample, index), 4 * value + channel));
}

/** 0 if `hint` is out of range, else 1 or 2 as it lies short of the cut or beyond it. */
function sideOf(hint: i32, at: i32, upwards: bool): i32 {
  return hint < low || hint > high ? 0 : 1 + i32(hint >= at === upwards);
}

function setGraphicContexts(at: i32, upwards: bool, slot: i32): void {
  const mask = (1 << (8 * channel)) - 1;
  let below = 0;
  let above = 0;
  for (let i = 0; i < refusedCount; i++) {
    const sample = sampleOf(refusedAt(i), channel);
    if ((refusedAt(i) & mask) !== known || sample < low || sample > high) continue;
    if (sample < at) below++;
    else above++;
  }
  const left = below ? min(at - low - below, 3) : 4;
  const right = above ? min(high + 1 - at - above, 3) : 4;
  const cut = hash((low << 9) | (high << 1), i32(upwards) | (at << 18));
  sampleContext(5, 2 * (upwards ? 5 * left + right : 5 * right + left) + i32(channel === channels - 1));
  sampleContext(6, 3 * trustA + sideOf(hintA, at, upwards));
  sampleContext(7, 3 * trustB + sideOf(hintB, at, upwards));
  sampleContext(8, 3 * sideOf(westSample, at, upwards) + sideOf(northSample, at, upwards));
  setContext(9, hash(seedOf(Kind.Sample, 9) + channel, hash(known, cut)) - slot);
  setContext(10, hash(seedOf(Kind.Sample, 10) + channel, hash(westSample, cut)) - slot);
  setContext(11, hash(seedOf(Kind.Sample, 11) + channel, hash(northSample, cut)) - slot);
}

/** Codes whether the sample lies beyond a cut just below `at`, looking up or down, and narrows its range. */
function cut(at: i32, upwards: bool, slot: i32): bool {
  if (at <= low) return upwards;
  if (at > high) return !upwards;
  if (graphic) setGraphicContexts(at, upwards, slot);
  else
    setContext(
      4,
      hash(seedOf(Kind.Sample, 4) + channel, (at << 18) | (low << 9) | (high << 1) | i32(upwards)) - slot,
    );
  if (graphic)
    setContext(
      4,
      hash(seedOf(Kind.Sample, 4) + channel, (at << 18) | (low << 9) | (high << 1) | i32(upwards)) - slot,
    );
  const beyond = decide(graphic ? 12 : 5, slot, actual >= at === upwards);
  if (beyond === upwards) low = at;
  else high = at - 1;
  return beyond;
}

function search(centre: i32, upwards: bool, logStride: i32): void {
  const side = i32(cut(centre + i32(upwards), upwards, 0));
  if (!side) upwards = !upwards;
  let step = 0;
  for (; ; step++) {
    const stride = 1 << (logStride + max(0, step - 1));
    if (!cut(upwards ? low + stride : high + 1 - stride, upwards, 1 + side + 2 * min(step, 5))) break;
  }
  for (let node = 1; low < high; ) {
    const half = (high - low + 1) >> 1;
    const slot = 12 + (step ? 8 : 4 * side) + min(node, 4);
    node = 2 * node + i32(cut(upwards ? low + half : high + 1 - half, upwards, slot));
  }
}

function sizeAt(x: i32, up: i32, c: i32): i32 {
  return abs(errorAt(x, up, c));
}

function codeSample(place: i32, x: i32): void {
  low = 0;
  high = colours ? colours - 1 : 255;
  const prediction = max(0, min(16 * high, predict(place, x, channel, known)));
  const centre = (prediction + 8) >> 4;
  const upwards = prediction >= 16 * centre;
  const sign = upwards ? 1 : -1;

  const near = sizeAt(x - 1, 0, channel) + sizeAt(x, 1, channel);
  const far =
    sizeAt(x - 1, 1, channel) +
    sizeAt(x + 1, 1, channel) +
    sizeAt(x - 2, 0, channel) +
    sizeAt(x, 2, channel) +
    (((sizeAt(x - 2, 1, channel) +
      sizeAt(x + 2, 1, channel) +
      sizeAt(x - 1, 2, channel) +
      sizeAt(x + 1, 2, channel)) *
      2) >>
      2);
  const w = pixelAt(place - 4);
  const n = pixelAt(place - ROW);
  const west = sampleOf(w, channel);
  const north = sampleOf(n, channel);
  const corner = sampleOf(pixelAt(place - ROW - 4), channel);
  const slope =
    abs(west - corner) + abs(north - corner) + abs(north - sampleOf(pixelAt(place - ROW + 4), channel));
  const before = channel ? errorAt(x, 0, channel - 1) : 0;
  const other =
    channel > 1 ? sizeAt(x, 0, channel - 2) : sizeAt(x - 1, 0, channel + 1) + sizeAt(x, 1, channel + 1);
  const typical = (10 * near + 5 * far + 8 * abs(before) + (channel ? 0 : (graphic ? 64 : 16) * slope)) >> 6;
  const logStride = max(0, 32 - clz((typical * 16) >> 9));

  sampleContext(0, 4 * level(typical, 2) + (abs(prediction - 16 * centre) >> 1) * 1024 + 0);
  sampleContext(1, 16 * (32 * level(abs(before) >> 2, 1) + level(other >> 3, 0)) + logStride);
  sampleContext(2, 16 * (32 * level(slope, 1) + level(near >> 3, 0)) + logStride);
  sampleContext(
    3,
    16 * (32 * signedLevel(sign * (north - centre)) + signedLevel(sign * (west - centre))) + logStride,
  );
  const slot = hash(channel, known) & 4095;
  if (graphic) {
    westSample = west;
    northSample = north;
    if (channel === 0) {
      hintA = refusedCount ? sampleOf(refusedAt(0), 0) : -1;
      hintB = west + north - corner;
      trustA = 0;
      const nn = sampleOf(pixelAt(place - 2 * ROW), 0);
      trustB = i32(north - corner === nn - sampleOf(pixelAt(place - 2 * ROW - 4), 0));
      lastAgree = 0;
    } else {
      const last = load<i32>(LAST_COLOURS + 4 * slot);
      const mask = (1 << (8 * channel)) - 1;
      hintA = (last & mask) === known ? sampleOf(last, channel) : -1;
      trustA = level(abs(hintA - centre), 0);
      // A blend of the neighbours that differ most in the channel before.
      let a = w;
      let b = w;
      const c = channel - 1;
      for (let i = 0; i < 6; i++) {
        const p = pixelAt(i < 4 ? place - ROW + 4 * i - 4 : i === 4 ? place - 8 : place - 2 * ROW);
        if (sampleOf(p, c) < sampleOf(a, c)) a = p;
        if (sampleOf(p, c) > sampleOf(b, c)) b = p;
      }
      const range = sampleOf(b, c) - sampleOf(a, c);
      const t = sampleOf(known, c) - sampleOf(a, c);
      hintB =
        sampleOf(a, channel) +
        (range
          ? (2 * t * (sampleOf(b, channel) - sampleOf(a, channel)) + range + range * 0x20000) / (2 * range) -
            0x10000
          : t);
      trustB = 2 * i32(t >= 0 && t <= range) + lastAgree;
    }
  }
  search(centre, upwards, logStride);
  lastAgree = i32(abs(low - hintB) <= 1);
  learn(x, channel, 16 * low - prediction, typical);
}

export function spellPixel(place: i32, x: i32): void {
  const count = colours ? 1 : channels;
  known = 0;
  for (channel = 0; channel < count; channel++) {
    actual = sampleOf(pixelAt(place), channel);
    codeSample(place, x);
    known |= low << (8 * channel);
  }
  store<i32>(PIXELS + place, known);
  if (graphic)
    for (let c = 1; c < count; c++)
      store<i32>(LAST_COLOURS + 4 * (hash(c, known & ((1 << (8 * c)) - 1)) & 4095), known);
}
