// The kernels work on one plane of one tile at a time, so every buffer has a fixed size.
import { BORDER } from '../../src/adaptive/constants';
import { MAX_TILE } from '../../src/geometry/constants';

/** Samples are signed, in sixteenths of an 8-bit level. */
export const MIN_SAMPLE: i32 = -2048;
export const MAX_SAMPLE: i32 = 2047;

/** Samples from one row of a plane to the next. A power of two would crowd columns into few cache sets. */
export const PLANE_STRIDE: i32 = MAX_TILE + 32;

// The facts about the plane, which nearly every kernel reads. Only the three functions after them change them.

/** The plane's size, rounded up to multiples of 8. */
export let tileWidth: i32 = 0;
export let tileHeight: i32 = 0;
/** Scales the step of every block's mean. */
export let quantiser: i32 = 0;
export let hasStepMap: bool = false;
export let hasMaps: bool = false;
export let hasCopies: bool = false;
/** Whether the plane is chroma that sees its luma. */
export let isGuided: bool = false;
/** Whether it has a sample for each 2×2 pixels. */
export let isHalved: bool = false;
/** Whether its means are exactly right, and in whole levels. */
export let isLossless: bool = false;

export function setSize(width: i32, height: i32, halved: bool): void {
  tileWidth = width;
  tileHeight = height;
  isHalved = halved;
}

export function setCoding(step: i32, guided: bool, lossless: bool): void {
  quantiser = step;
  isGuided = guided;
  isLossless = lossless;
}

export function setTools(stepMap: bool, maps: bool, copies: bool): void {
  hasStepMap = stepMap;
  hasMaps = maps;
  hasCopies = copies;
}

export function clamp(value: i32, low: i32, high: i32): i32 {
  return max(low, min(high, value));
}

/** A plane has room for twice the filter's border. */
export function allocatePlane(): usize {
  return heap.alloc(2 * PLANE_STRIDE * (MAX_TILE + 4 * BORDER + 1)) + 4 * BORDER * (PLANE_STRIDE + 1);
}

export function sampleAt(plane: usize, x: i32, y: i32): usize {
  return plane + 2 * (y * PLANE_STRIDE + x);
}

export function clampSamples(samples: v128): v128 {
  return i16x8.min_s(i16x8.max_s(samples, i16x8.splat(i16(MIN_SAMPLE))), i16x8.splat(i16(MAX_SAMPLE)));
}

/** Fills a plane's border with its edge. */
export function repeatEdges(plane: usize, width: i32, height: i32): void {
  for (let y = 0; y < height; y++) {
    v128.store(sampleAt(plane, -BORDER, y), v128.load16_splat(sampleAt(plane, 0, y)));
    v128.store(sampleAt(plane, width, y), v128.load16_splat(sampleAt(plane, width - 1, y)));
  }
  const rowBytes = 2 * (width + 2 * BORDER);
  for (let y = 0; y < BORDER; y++) {
    memory.copy(sampleAt(plane, -BORDER, -1 - y), sampleAt(plane, -BORDER, 0), rowBytes);
    memory.copy(sampleAt(plane, -BORDER, height + y), sampleAt(plane, -BORDER, height - 1), rowBytes);
  }
}
