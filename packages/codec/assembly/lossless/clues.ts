// What a drawing knows about a sample that no guess got right: the colours refused, the values seen before,
// and the blend of two colours that a smoothed edge is. Each clue says which side of a cut it favours.
import { contextOf, Kind, setContext } from './contexts';
import { refusedAt, refusedCount } from './guesses';
import { neighbour } from './memories';
import { balanceOf, count, lastOf, tallyOf } from './tallies';
import { sampleOf } from './tile';

/** A cut's slot is 0 at the prediction. From these on, it is a stride away from there, or halves what is left. */
export const FIRST_STRIDE: i32 = 1;
export const FIRST_HALF: i32 = 13;

let channel: i32 = 0;
/** The pixel's earlier channels. */
let known: i32 = 0;

// Values that the sample may well have.
let west: i32 = 0;
let north: i32 = 0;
let recent: i32 = 0;
let blend: i32 = 0;

let firstTally: usize = 0;
let secondTally: usize = 0;
let thirdTally: usize = 0;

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

function tallyFor(index: i32, value: i32): usize {
  return tallyOf(contextOf(Kind.Tally, index, 4 * value + channel));
}

export function gatherClues(place: i32, sampleChannel: i32, earlier: i32): void {
  channel = sampleChannel;
  known = earlier;
  west = sampleOf(neighbour(place, 0), channel);
  north = sampleOf(neighbour(place, 1), channel);
  firstTally = tallyFor(0, known);
  secondTally = tallyFor(1, channel < 2 ? 256 * west + known : sampleOf(known, 0));
  thirdTally = tallyFor(2, channel === 0 ? north : 0);
  recent = channel === 0 ? sampleOf(refusedAt(0), 0) : lastOf(firstTally);
  blend = max(0, min(255, channel === 0 ? west + north - sampleOf(neighbour(place, 2), 0) : blendAt(place)));
}

export function tallySample(sample: i32): void {
  count(firstTally, sample);
  count(secondTally, sample);
  count(thirdTally, sample);
}

/** 0 if `value` is ruled out, 1 if it is short of the cut, and 2 if it is beyond. */
function sideOf(value: i32, low: i32, cut: i32, high: i32, upwards: bool): i32 {
  return select(1 + i32(value >= cut === upwards), 0, u32(value - low) <= u32(high - low));
}

/** How many values from `low` to `high` the refused colours leave, up to 3; or 4 if they take none. */
function leftOver(low: i32, high: i32): i32 {
  const earlierMask = (1 << (8 * channel)) - 1;
  let taken = 0;
  for (let i = 0; i < refusedCount; i++) {
    const colour = refusedAt(i);
    taken +=
      i32((colour & earlierMask) === known) & i32(u32(sampleOf(colour, channel) - low) <= u32(high - low));
  }
  return taken ? max(0, min(high + 1 - low - taken, 3)) : 4;
}

/** Sets all eight contexts of a drawing's cut. They are few and dense, as a tile gives little to learn from. */
export function setClues(low: i32, cut: i32, high: i32, upwards: bool, slot: i32, logStride: i32): void {
  const below = leftOver(low, cut - 1);
  const above = leftOver(cut, high);
  const sides = 3 * sideOf(west, low, cut, high, upwards) + sideOf(north, low, cut, high, upwards);
  const group = 4 * (i32(slot >= FIRST_STRIDE) + i32(slot >= FIRST_HALF)) + channel;
  setContext(Kind.Clue, 0, 4 * (32 * logStride + slot) + channel);
  setContext(Kind.Clue, 1, 16 * select(5 * below + above, 5 * above + below, upwards) + group);
  setContext(Kind.Clue, 2, 16 * sideOf(recent, low, cut, high, upwards) + group);
  setContext(Kind.Clue, 3, 16 * sideOf(blend, low, cut, high, upwards) + group);
  setContext(Kind.Clue, 4, 16 * sides + group);
  setContext(Kind.Clue, 5, 16 * balanceOf(firstTally, low, cut, high, upwards) + group);
  setContext(Kind.Clue, 6, 16 * balanceOf(secondTally, low, cut, high, upwards) + group);
  setContext(Kind.Clue, 7, 16 * balanceOf(thirdTally, low, cut, high, upwards) + group);
}
