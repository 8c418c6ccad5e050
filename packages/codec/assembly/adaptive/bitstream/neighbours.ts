// What a block knows of its neighbours: each column and each row keeps the context that its latest block left.
import { COPY, FROM_LUMA, ONE } from '../../../src/adaptive/constants';
import { MAX_TILE, ROOT } from '../../../src/geometry/constants';
import { bitLength } from '../../common';
import { BlockMap, gainOf, kindOf } from '../blocks';
import { inSteps } from '../steps';
import { clamp, isGuided } from '../tile';
import { gatherGuides } from './guides';
import { INPUTS } from './inputs';

/**
 * A context is eight 16-bit lanes. Four are samples: the mean, its rise over the left edge and over the top edge, and
 * its rise over the prediction or, in guided chroma, the luma's mean. Four are structure: log width, log height,
 * its map, and its level's bit length.
 */
export const CONTEXT_BYTES: i32 = 16;
export const TOP_CONTEXTS = memory.data((MAX_TILE + ROOT) * CONTEXT_BYTES, 16);
export const LEFT_CONTEXTS = memory.data((MAX_TILE + ROOT) * CONTEXT_BYTES, 16);

// Of the block last given to `gatherNeighbours`: the mean sample along its top and left edges, the top neighbour's own
// rise over its left edge, and the luma's mean over it.
let topMean: i32 = 0;
let leftMean: i32 = 0;
let topRise: i32 = 0;
let lumaMean: i32 = 0;

/** What the model's prediction of the block's mean is counted from. */
export function predictionBase(): i32 {
  return (topMean + leftMean) >> 1;
}

export function medianPrediction(): i32 {
  return clamp(leftMean + topRise, min(topMean, leftMean), max(topMean, leftMean));
}

export function clearContexts(): void {
  memory.fill(TOP_CONTEXTS, 0, (MAX_TILE + ROOT) * CONTEXT_BYTES);
  memory.fill(LEFT_CONTEXTS, 0, (MAX_TILE + ROOT) * CONTEXT_BYTES);
}

/** Contexts change the means after them. They say nothing of which 2:1 map a block has, so the encoder can still change it. */
function mapContext(map: BlockMap): i32 {
  if (isGuided) return kindOf(map) === FROM_LUMA ? gainOf(map) * (ONE / 8) : 0;
  return kindOf(map) === COPY ? -ONE : ONE;
}

/** The context that the block last gathered leaves. */
export function makeContext(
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
    i16(map ? mapContext(map) : 0),
    i16(bitLength(abs(level)) * (ONE / 2)),
  );
}

// Most sides are short, and no processor can predict which. So up to 4 contexts are handled as 4, with some repeated.

function storeAlong(contexts: usize, log: i32, context: v128): void {
  const last = (CONTEXT_BYTES << log) - CONTEXT_BYTES;
  v128.store(contexts, context);
  v128.store(contexts + (last & CONTEXT_BYTES), context);
  v128.store(contexts + (last & (2 * CONTEXT_BYTES)), context);
  v128.store(contexts + last, context);
  for (let at = 3 * CONTEXT_BYTES; at < last; at += CONTEXT_BYTES) v128.store(contexts + at, context);
}

export function storeContext(x: i32, y: i32, logWidth: i32, logHeight: i32, context: v128): void {
  inline.always(storeAlong(TOP_CONTEXTS + x * CONTEXT_BYTES, logWidth, context));
  inline.always(storeAlong(LEFT_CONTEXTS + y * CONTEXT_BYTES, logHeight, context));
}

/** The average of 8 or more contexts, from 8 evenly spaced ones so that the sum fits its lanes. */
function averageLong(contexts: usize, log: i32): v128 {
  const spacing = CONTEXT_BYTES << (log - 3);
  let sum = v128.load(contexts);
  for (let index = 1; index < 8; index++) sum = i16x8.add(sum, v128.load(contexts + index * spacing));
  return i16x8.shr_s(sum, 3);
}

/** The average of a segment of 2^log contexts, or `fallback` where its last is not coded yet. */
function segment(start: usize, log: i32, fallback: v128): v128 {
  const last = (CONTEXT_BYTES << log) - CONTEXT_BYTES;
  let average = v128.load(start);
  if (log > 2) {
    average = inline.always(averageLong(start, log));
  } else {
    const ends = i16x8.add(average, v128.load(start + last));
    const middle = i16x8.add(
      v128.load(start + (last & CONTEXT_BYTES)),
      v128.load(start + (last & (2 * CONTEXT_BYTES))),
    );
    average = i16x8.shr_s(i16x8.add(ends, middle), 2);
  }
  const missing = i16x8.eq(v128.load16_splat(start + last, 8), i16x8.splat(0));
  return v128.bitselect(fallback, average, missing);
}

function edgeMean(first: v128, second: v128, logSide: i32): i32 {
  const mean: i32 = i16x8.extract_lane_s(first, 0);
  return logSide ? (mean + i16x8.extract_lane_s(second, 0)) >> 1 : mean;
}

/** Stores two segments: their samples in steps from `base`, then their structure as it is. */
function storePair(index: i32, top: v128, left: v128, base: v128): void {
  v128.store(
    INPUTS + 32 * index,
    inline.always(inSteps(i16x8.sub(v128.shuffle<i64>(top, left, 0, 2), base))),
  );
  v128.store(INPUTS + 32 * index, v128.shuffle<i64>(top, left, 1, 3), 16);
}

/** Fills the part of `INPUTS` that describes what lies around a block. */
export function gatherNeighbours(x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  const columns = TOP_CONTEXTS + x * CONTEXT_BYTES;
  const rows = LEFT_CONTEXTS + y * CONTEXT_BYTES;
  const logX = max(logWidth - 1, 0);
  const logY = max(logHeight - 1, 0);
  const top0 = inline.always(segment(columns, logX, v128.load(rows)));
  const top1 = inline.always(segment(columns + (CONTEXT_BYTES << logX), logX, top0));
  const top2 = inline.always(segment(columns + ((2 * CONTEXT_BYTES) << logX), logX, top1));
  const left0 = inline.always(segment(rows, logY, v128.load(columns)));
  const left1 = inline.always(segment(rows + (CONTEXT_BYTES << logY), logY, left0));
  const left2 = inline.always(segment(rows + ((2 * CONTEXT_BYTES) << logY), logY, left1));
  topMean = edgeMean(top0, top1, logWidth);
  leftMean = edgeMean(left0, left1, logHeight);
  topRise = i16x8.extract_lane_s(top0, 1);

  let base = i64x2.splat(u16(predictionBase()));
  if (isGuided) {
    lumaMean = gatherGuides(x, y, logWidth, logHeight, top0, left0);
    base = i64x2.add(base, i64x2.splat(i64(lumaMean) << 48));
  }
  inline.always(storePair(0, top0, left0, base));
  inline.always(storePair(1, top1, left1, base));
  inline.always(storePair(2, top2, left2, base));
}
