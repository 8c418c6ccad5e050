// What a block knows of the blocks coded before it: a note on the latest one in each column and each row.
import { BLOCK_INPUTS, COPY, FROM_LUMA, ONE } from '../../../src/adaptive/constants';
import { BlockMap, gainOf, kindOf } from '../blocks';
import { blockCoarseness, hasStepMap } from '../steps';
import { bitLength, isGuided, MAX_TILE, ROOT } from '../tile';
import { lumaMean, surveyGuides } from './guides';
import { COARSENESS_INPUT, INPUTS, inSteps } from './inputs';

/**
 * A note is eight 16-bit lanes. Four are samples: the mean, its rise over the left edge and over the top edge, and
 * its rise over the prediction or, in guided chroma, the luma's mean. Four are structure: log width, log height,
 * its map, and its level's bit length.
 */
export const NOTE_BYTES: i32 = 16;
export const COLUMN_NOTES = memory.data((MAX_TILE + ROOT) * NOTE_BYTES, 16);
export const ROW_NOTES = memory.data((MAX_TILE + ROOT) * NOTE_BYTES, 16);

/** The mean sample along the top and left edges of the block last surveyed. */
export let topMean: i32 = 0;
export let leftMean: i32 = 0;
/** The top neighbour's own rise over its left edge. */
export let topRise: i32 = 0;

export function clearNotes(): void {
  memory.fill(COLUMN_NOTES, 0, (MAX_TILE + ROOT) * NOTE_BYTES);
  memory.fill(ROW_NOTES, 0, (MAX_TILE + ROOT) * NOTE_BYTES);
}

/** Notes steer the means after them. They say nothing of which 2:1 map a block has, so the encoder can still change it. */
function noteOnMap(map: BlockMap): i32 {
  if (isGuided) return kindOf(map) === FROM_LUMA ? gainOf(map) * (ONE / 8) : 0;
  return kindOf(map) === COPY ? -ONE : ONE;
}

/** The note for the block last surveyed. */
export function makeNote(
  logWidth: i32,
  logHeight: i32,
  mean: i32,
  prediction: i32,
  level: i32,
  map: BlockMap,
): v128 {
  return i16x8(
    i16(mean),
    i16(mean - leftMean),
    i16(mean - topMean),
    i16(isGuided ? lumaMean : mean - prediction),
    i16((logWidth + 1) * (ONE / 2)),
    i16((logHeight + 1) * (ONE / 2)),
    i16(map ? noteOnMap(map) : 0),
    i16(bitLength(abs(level)) * (ONE / 2)),
  );
}

export function leaveNote(x: i32, y: i32, logWidth: i32, logHeight: i32, note: v128): void {
  const columns = COLUMN_NOTES + x * NOTE_BYTES;
  const rows = ROW_NOTES + y * NOTE_BYTES;
  for (let at = 0; at < NOTE_BYTES << logWidth; at += NOTE_BYTES) v128.store(columns + at, note);
  for (let at = 0; at < NOTE_BYTES << logHeight; at += NOTE_BYTES) v128.store(rows + at, note);
}

/** The average of 2^log notes, from at most 8 evenly spaced ones so that the sum fits its lanes. */
function average(notes: usize, log: i32): v128 {
  if (log === 0) return v128.load(notes);
  const logCount = min(log, 3);
  const spacing = NOTE_BYTES << (log - logCount);
  let sum = v128.load(notes);
  for (let at = spacing; at < NOTE_BYTES << log; at += spacing) sum = i16x8.add(sum, v128.load(notes + at));
  return i16x8.shr_s(sum, logCount);
}

/** Stretch `index` along an edge, or `fallback` where nothing is coded yet. */
function stretch(notes: usize, log: i32, index: i32, fallback: v128): v128 {
  const start = notes + ((index * NOTE_BYTES) << log);
  const lastLogWidth = load<i16>(start + (NOTE_BYTES << log) - NOTE_BYTES, 8);
  return lastLogWidth ? inline.always(average(start, log)) : fallback;
}

function edgeMean(first: v128, second: v128, logSide: i32): i32 {
  const mean: i32 = i16x8.extract_lane_s(first, 0);
  return logSide ? (mean + i16x8.extract_lane_s(second, 0)) >> 1 : mean;
}

/** Stores two stretches: their samples in steps from `base`, then their structure as it is. */
function storePair(index: i32, top: v128, left: v128, base: v128): void {
  v128.store(
    INPUTS + 32 * index,
    inline.always(inSteps(i16x8.sub(v128.shuffle<i64>(top, left, 0, 2), base))),
  );
  v128.store(INPUTS + 32 * index, v128.shuffle<i64>(top, left, 1, 3), 16);
}

/** How a block divides, as a number that the model can weigh: -1 across x, 1 across y, 0 for neither. */
export type Direction = i32;
/** Stands in for the direction of an elder sibling that does not exist. */
export const NO_SIBLING: Direction = 2;

/** Fills `INPUTS` for a block, given how its parent and its elder sibling divide. */
export function survey(
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  parent: Direction,
  sibling: Direction,
): void {
  const columns = COLUMN_NOTES + x * NOTE_BYTES;
  const rows = ROW_NOTES + y * NOTE_BYTES;
  const logX = max(logWidth - 1, 0);
  const logY = max(logHeight - 1, 0);
  const top0 = inline.always(stretch(columns, logX, 0, v128.load(rows)));
  const top1 = inline.always(stretch(columns, logX, 1, top0));
  const top2 = inline.always(stretch(columns, logX, 2, top1));
  const left0 = inline.always(stretch(rows, logY, 0, v128.load(columns)));
  const left1 = inline.always(stretch(rows, logY, 1, left0));
  const left2 = inline.always(stretch(rows, logY, 2, left1));
  topMean = edgeMean(top0, top1, logWidth);
  leftMean = edgeMean(left0, left1, logHeight);
  topRise = i16x8.extract_lane_s(top0, 1);

  let base = i64x2.splat(u16((topMean + leftMean) >> 1));
  if (isGuided) {
    surveyGuides(x, y, logWidth, logHeight, top0, left0);
    base = i64x2.add(base, i64x2.splat(i64(lumaMean) << 48));
  }
  inline.always(storePair(0, top0, left0, base));
  inline.always(storePair(1, top1, left1, base));
  inline.always(storePair(2, top2, left2, base));
  // In pairs, as they are read: a load from two stores would have to wait for both.
  store<i32>(INPUTS, (logWidth | (logHeight << 16)) * (ONE / 2), 2 * BLOCK_INPUTS);
  store<i32>(INPUTS, ((parent * ONE) & 0xffff) | (sibling === 0 ? ONE << 16 : 0), 2 * BLOCK_INPUTS + 4);
  store<i16>(INPUTS, sibling === NO_SIBLING ? 0 : sibling * ONE, 2 * BLOCK_INPUTS + 8);
  if (hasStepMap) store<i16>(INPUTS, blockCoarseness * (ONE / 16), 2 * COARSENESS_INPUT);
}
