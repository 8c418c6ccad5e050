// The contexts of a drawing's sample, after every predicted colour has failed: the excluded colours, the values seen
// before, and the blend of two colours that an anti-aliased edge is. Each says which side of a pivot it favours.
import { contextOf, Kind, setContext } from './contexts';
import { neighbour } from './hashed-predictors';
import { addSample, countContext, histogramOf, lastOf } from './histograms';
import { countExcluded, excludedAt } from './predicted-colours';
import { sampleOf } from './tile';

/** A sample's first bit has slot 0. Those of its bucket and of its place in the bucket have slots from these on. */
export const FIRST_BUCKET_SLOT: i32 = 1;
export const FIRST_BISECTION_SLOT: i32 = 13;

let channel: i32 = 0;
/** The pixel's earlier channels. */
let known: i32 = 0;

// Values that the sample may well have.
let west: i32 = 0;
let north: i32 = 0;
let recent: i32 = 0;
let blend: i32 = 0;

let firstHistogram: usize = 0;
let secondHistogram: usize = 0;
let thirdHistogram: usize = 0;

/** The sample, if the pixel is a blend of the two neighbours that differ most in the channel before. */
function blendAt(place: i32): i32 {
  const guide = channel - 1;
  let dark = neighbour(place, 0);
  let light = dark;
  for (let i = 1; i < 8; i++) {
    const colour = neighbour(place, i);
    dark = select(colour, dark, sampleOf(colour, guide) < sampleOf(dark, guide));
    light = select(colour, light, sampleOf(colour, guide) > sampleOf(light, guide));
  }
  const along = sampleOf(known, guide) - sampleOf(dark, guide);
  const run = sampleOf(light, guide) - sampleOf(dark, guide);
  const rise = sampleOf(light, channel) - sampleOf(dark, channel);
  const start = sampleOf(dark, channel);
  return run ? (2 * (start * run + along * rise) + run) / (2 * run) : start + along;
}

function histogramFor(index: i32, value: i32): usize {
  return histogramOf(contextOf(Kind.Histogram, index, 4 * value + channel));
}

export function beginDrawingSample(place: i32, sampleChannel: i32, earlier: i32): void {
  channel = sampleChannel;
  known = earlier;
  west = sampleOf(neighbour(place, 0), channel);
  north = sampleOf(neighbour(place, 1), channel);
  firstHistogram = histogramFor(0, known);
  secondHistogram = histogramFor(1, channel < 2 ? 256 * west + known : sampleOf(known, 0));
  thirdHistogram = histogramFor(2, channel === 0 ? north : 0);
  recent = channel === 0 ? sampleOf(excludedAt(0), 0) : lastOf(firstHistogram);
  blend = max(0, min(255, channel === 0 ? west + north - sampleOf(neighbour(place, 2), 0) : blendAt(place)));
}

export function countDrawingSample(sample: i32): void {
  addSample(firstHistogram, sample);
  addSample(secondHistogram, sample);
  addSample(thirdHistogram, sample);
}

/** 0 if `value` is ruled out, 1 if it is short of the pivot, and 2 if it is beyond. */
function sideOf(value: i32, low: i32, pivot: i32, high: i32, upwards: bool): i32 {
  return select(1 + i32(value >= pivot === upwards), 0, u32(value - low) <= u32(high - low));
}

/** How many values from `low` to `high` the excluded colours leave, up to 3; or 4 if they take none. */
function leftOver(low: i32, high: i32): i32 {
  const earlierMask = (1 << (8 * channel)) - 1;
  let taken = 0;
  for (let i = 0; i < countExcluded(); i++) {
    const colour = excludedAt(i);
    taken +=
      i32((colour & earlierMask) === known) & i32(u32(sampleOf(colour, channel) - low) <= u32(high - low));
  }
  return taken ? max(0, min(high + 1 - low - taken, 3)) : 4;
}

/** Sets all eight contexts of one bit. They are few and dense, as a tile gives little to learn from. */
export function setDrawingContexts(
  low: i32,
  pivot: i32,
  high: i32,
  upwards: bool,
  slot: i32,
  logBucket: i32,
): void {
  const below = leftOver(low, pivot - 1);
  const above = leftOver(pivot, high);
  const sides = 3 * sideOf(west, low, pivot, high, upwards) + sideOf(north, low, pivot, high, upwards);
  const group = 4 * (i32(slot >= FIRST_BUCKET_SLOT) + i32(slot >= FIRST_BISECTION_SLOT)) + channel;
  setContext(Kind.DrawingSample, 0, 4 * (32 * logBucket + slot) + channel);
  setContext(Kind.DrawingSample, 1, 16 * select(5 * below + above, 5 * above + below, upwards) + group);
  setContext(Kind.DrawingSample, 2, 16 * sideOf(recent, low, pivot, high, upwards) + group);
  setContext(Kind.DrawingSample, 3, 16 * sideOf(blend, low, pivot, high, upwards) + group);
  setContext(Kind.DrawingSample, 4, 16 * sides + group);
  setContext(Kind.DrawingSample, 5, 16 * countContext(firstHistogram, low, pivot, high, upwards) + group);
  setContext(Kind.DrawingSample, 6, 16 * countContext(secondHistogram, low, pivot, high, upwards) + group);
  setContext(Kind.DrawingSample, 7, 16 * countContext(thirdHistogram, low, pivot, high, upwards) + group);
}
