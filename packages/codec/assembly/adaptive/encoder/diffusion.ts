// Error diffusion. Rounding the means of many small blocks adds up to coarse error, which shows most. So each block aims
// off its own mean, to make up for the errors along its top and left edges. That moves error into the finest detail.
import { MAX_TILE, ROOT, ROOT_LOG } from '../../../src/geometry/constants';

/** An error decays by 1/e over this many samples. */
export const DECAY_SAMPLES: f64 = 1.5;
/** A deeper block moves its aim less, by this power of its depth from the edge. */
export const DEPTH_POWER: f64 = 0.7;

/** For each column and each row, the decayed error of its latest blocks' means. They go in groups of eight. */
export const TOP_ERRORS = memory.data(2 * (MAX_TILE + ROOT), 16);
export const LEFT_ERRORS = memory.data(2 * (MAX_TILE + ROOT), 16);

/** −1 in the lanes of each interval of a group, numbered as a binary heap. */
const MASKS = memory.data(16 * 16, 16);
/** By a block's log depth: how far its error replaces an edge's, in 32768ths, and what the edge's moves its aim by. */
const RATES = memory.data(2 * (ROOT_LOG + 1), 2);
const GAINS = memory.data(4 * (ROOT_LOG + 1), 4);

/** `gain` is the share of each edge's error that a single sample makes up for. */
export function setDiffusionGain(gain: f64): void {
  for (let log = 0; log <= 3; log++) {
    for (let lane = 0; lane < 8; lane++) store<i16>(MASKS + 16 * ((8 | lane) >> log) + 2 * lane, -1);
  }
  for (let log = 0; log <= ROOT_LOG; log++) {
    const depth = f64(1 << log);
    store<i16>(RATES + 2 * log, i16(32767 * (1 - Math.exp(-depth / DECAY_SAMPLES))));
    store<f32>(GAINS + 4 * log, f32(gain * depth ** -DEPTH_POWER));
  }
}

export function clearErrors(): void {
  memory.fill(TOP_ERRORS, 0, 2 * (MAX_TILE + ROOT));
  memory.fill(LEFT_ERRORS, 0, 2 * (MAX_TILE + ROOT));
}

/** The group that holds a column's or row's error. */
export function groupAt(errors: usize, place: i32): usize {
  return errors + 2 * (place & ~7);
}

function maskOf(start: i32, log: i32): v128 {
  return v128.load(MASKS + 16 * ((8 | (start & 7)) >> min(log, 3)));
}

/** Four lanes that sum to an edge's share of the compensation. Eight samples in its middle stand for a longer one. */
function alongEdge(errors: usize, start: i32, log: i32, logDepth: i32): v128 {
  const sums = i32x4.dot_i16x8_s(v128.load(groupAt(errors, start + ((1 << log) >> 1))), maskOf(start, log));
  return f32x4.mul(
    f32x4.convert_i32x4_s(sums),
    f32x4.splat(-load<f32>(GAINS + 4 * logDepth) / f32(1 << min(log, 3))),
  );
}

/** How far off its mean a block aims. */
export function compensation(x: i32, y: i32, logWidth: i32, logHeight: i32): f32 {
  const top = inline.always(alongEdge(TOP_ERRORS, x, logWidth, logHeight));
  const lanes = f32x4.add(top, inline.always(alongEdge(LEFT_ERRORS, y, logHeight, logWidth)));
  const pairs = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

function diffuseAlong(errors: usize, start: i32, log: i32, logDepth: i32, error: v128): void {
  const rate = v128.and(maskOf(start, log), v128.load16_splat(RATES + 2 * logDepth));
  let at = groupAt(errors, start);
  do {
    const before = v128.load(at);
    v128.store(at, i16x8.add(before, i16x8.q15mulr_sat_s(i16x8.sub(error, before), rate)));
    at += 16;
  } while (at < errors + 2 * (start + (1 << log)));
}

/** Records that a block's mean is `error` short. */
export function diffuse(x: i32, y: i32, logWidth: i32, logHeight: i32, error: i32): void {
  const errors = i16x8.splat(i16(error));
  inline.always(diffuseAlong(TOP_ERRORS, x, logWidth, logHeight, errors));
  inline.always(diffuseAlong(LEFT_ERRORS, y, logHeight, logWidth, errors));
}
