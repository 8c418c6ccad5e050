// The kernels work on one plane of one tile at a time, so every buffer has a fixed size.

export const MAX_TILE: i32 = 512;
/** The partition starts from blocks of 64×64. */
export const ROOT_LOG: i32 = 6;
export const ROOT: i32 = 1 << ROOT_LOG;

/** Samples are signed, in sixteenths of an 8-bit level. */
export const MIN_SAMPLE: i32 = -2048;
export const MAX_SAMPLE: i32 = 2047;

/** Samples from one row of a plane to the next. A power of two would crowd columns into few cache sets. */
export const PLANE_STRIDE: i32 = MAX_TILE + 32;

/** The tile's size, rounded up to multiples of 8. */
export let tileWidth: i32 = 0;
export let tileHeight: i32 = 0;
/** Scales the step of every block's mean. */
export let quantiser: i32 = 0;
export let isChroma: bool = false;
export let hasMaps: bool = false;

/**
 * 4096 / √area, by log₂ area, so that every block's mean adds the same error to the picture. The two smallest
 * steps are a little larger, since the filter removes the most noise from them.
 */
const STEP_SCALE = memory.data<i32>([4608, 3072, 2048, 1448, 1024, 724, 512, 362, 256, 181, 128, 91, 64]);
const STEPS = memory.data(13 * 4, 4);

export function beginPlane(width: i32, height: i32, step: i32, chroma: bool, maps: bool): void {
  tileWidth = width;
  tileHeight = height;
  quantiser = step;
  isChroma = chroma;
  hasMaps = maps;
  for (let logArea = 0; logArea <= 2 * ROOT_LOG; logArea++) {
    store<i32>(STEPS + 4 * logArea, max(1, (step * load<i32>(STEP_SCALE + 4 * logArea) + 2048) >> 12));
  }
}

export function meanStep(logArea: i32): i32 {
  return load<i32>(STEPS + 4 * logArea);
}

/** A quantiser of 1 marks a plane that is stored exactly, in whole levels. */
export function isExact(): bool {
  return quantiser === 1;
}

export function clamp(value: i32, low: i32, high: i32): i32 {
  return max(low, min(high, value));
}

/** Every plane has room for this many samples beyond each edge. */
export const BORDER: i32 = 4;

export function allocatePlane(): usize {
  return heap.alloc(2 * PLANE_STRIDE * (MAX_TILE + 2 * BORDER + 1)) + 2 * (BORDER * PLANE_STRIDE + 16);
}

export function sampleAt(plane: usize, x: i32, y: i32): usize {
  return plane + 2 * (y * PLANE_STRIDE + x);
}

export function sumLanes(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.add(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function bitLength(value: i32): i32 {
  return 32 - clz(value);
}
