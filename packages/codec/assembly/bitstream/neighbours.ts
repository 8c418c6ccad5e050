// What a block knows of the blocks coded before it: a note on the latest one in each column and each row.
import { bitLength, hasMaps, isChroma, MAX_TILE, meanStep, quantiser, ROOT } from '../tile';

/**
 * A note is eight 16-bit lanes. Four are samples: the mean, and its rise over the left edge, the top edge and
 * the prediction. Four are structure: log width, log height, whether it is mapped, and its level's bit length.
 */
export const NOTE_BYTES: i32 = 16;
export const COLUMN_NOTES = memory.data((MAX_TILE + ROOT) * NOTE_BYTES, 16);
export const ROW_NOTES = memory.data((MAX_TILE + ROOT) * NOTE_BYTES, 16);

/** The model's inputs: three stretches of notes along each edge, then eight facts about the block itself. */
export const INPUT_COUNT: i32 = 56;
export const INPUTS = memory.data(2 * INPUT_COUNT, 16);
/** 1.0 as an input or an output of the model. */
export const ONE: i32 = 128;
const MAX_INPUT: i16 = 4095;

/** The mean sample along the top and left edges of the block last surveyed. */
export let topMean: i32 = 0;
export let leftMean: i32 = 0;
/** The top neighbour's own rise over its left edge. */
export let topRise: i32 = 0;

export function clearNotes(): void {
  memory.fill(COLUMN_NOTES, 0, (MAX_TILE + ROOT) * NOTE_BYTES);
  memory.fill(ROW_NOTES, 0, (MAX_TILE + ROOT) * NOTE_BYTES);
}

/** The note for the block last surveyed. */
export function makeNote(
  logWidth: i32,
  logHeight: i32,
  mean: i32,
  prediction: i32,
  level: i32,
  mapped: bool,
): v128 {
  return i16x8(
    i16(mean),
    i16(mean - leftMean),
    i16(mean - topMean),
    i16(mean - prediction),
    i16((logWidth + 1) * (ONE / 2)),
    i16((logHeight + 1) * (ONE / 2)),
    i16(mapped ? ONE : 0),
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
function storePair(index: i32, top: v128, left: v128, base: v128, perStep: v128): void {
  const samples = i16x8.sub(v128.shuffle<i64>(top, left, 0, 2), base);
  const steps = i16x8.narrow_i32x4_s(
    i32x4.shr_s(i32x4.mul(i32x4.extend_low_i16x8_s(samples), perStep), 11),
    i32x4.shr_s(i32x4.mul(i32x4.extend_high_i16x8_s(samples), perStep), 11),
  );
  v128.store(
    INPUTS + 32 * index,
    i16x8.max_s(i16x8.min_s(steps, i16x8.splat(MAX_INPUT)), i16x8.splat(-MAX_INPUT)),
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

  const base = i64x2.splat(u16((topMean + leftMean) >> 1));
  const perStep = i32x4.splat((ONE << 11) / meanStep(logWidth + logHeight));
  inline.always(storePair(0, top0, left0, base, perStep));
  inline.always(storePair(1, top1, left1, base, perStep));
  inline.always(storePair(2, top2, left2, base, perStep));
  const facts = i16x8(
    i16(logWidth),
    i16(logHeight),
    i16(2 * parent),
    i16(sibling === 0 ? 2 : 0),
    i16(sibling === NO_SIBLING ? 0 : 2 * sibling),
    i16(bitLength(quantiser) - 9),
    i16(isChroma ? 2 : 0),
    i16(hasMaps ? 0 : 2),
  );
  v128.store(INPUTS, i16x8.shl(facts, 6), 96);
}
