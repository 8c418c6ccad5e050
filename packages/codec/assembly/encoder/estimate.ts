// Each node's mean and flat error, and a guess at what it costs as a range block. The true cost depends on
// the blocks chosen before it, and is counted later, for the few nodes that these guesses leave in doubt.
import { meanStep, ROOT, ROOT_LOG, sampleAt, tileHeight, tileWidth } from '../tile';
import { allocateTable, logLength, NEVER, ROW_BYTES, SPAN, startOf } from './nodes';
import { bitsPerError, TARGET } from './target';

// These stand in for the model. They were fitted for the smallest files, not to match it symbol by symbol.
export const PIXEL_BITS: f32 = 0.5;
export const BLOCK_BITS: f32 = 1.6;
export const BITS_PER_DOUBLING: f32 = 0.15;
/** A mean that is t steps off its prediction costs `MISS_BITS·t²` left so, or `LEVEL_BITS + LEVEL_GROWTH·log₂(1 + t)`. */
export const MISS_BITS: f32 = 8.3;
export const LEVEL_BITS: f32 = 0.3;
export const LEVEL_GROWTH: f32 = 1.7;

export const MEAN = allocateTable();
/** The error of drawing the node flat, in bits. */
export const FLAT_ERROR = allocateTable();
/** The flat error, plus the guessed cost of ending the tree here and coding the mean. */
export const FLAT_COST = allocateTable();
/** The target's mean just above, and just left of, the node: stand-ins for the neighbours' means. */
const ABOVE = allocateTable();
const BESIDE = allocateTable();

/** Four constants for each height and column, four columns to a vector. */
const SHAPES = memory.data(4 * (ROOT_LOG + 1) * ROW_BYTES, 16);
const AREA: i32 = 0;
const PER_STEP: i32 = ROW_BYTES;
const ABOVE_SHARE: i32 = 2 * ROW_BYTES;
const WHOLE_BITS: i32 = 3 * ROW_BYTES;

export function prepareEstimates(): void {
  for (let logHeight = 0; logHeight <= ROOT_LOG; logHeight++) {
    for (let column = 1; column < SPAN; column++) {
      const logWidth = logLength(column);
      const logArea = logWidth + logHeight;
      const at = SHAPES + 4 * logHeight * ROW_BYTES + 4 * column;
      store<f32>(at, f32(1 << logArea) * bitsPerError, AREA);
      store<f32>(at, 1 / f32(meanStep(logArea)), PER_STEP);
      store<f32>(at, f32(1 << logWidth) / f32((1 << logWidth) + (1 << logHeight)), ABOVE_SHARE);
      store<f32>(
        at,
        logArea === 0 ? PIXEL_BITS : BLOCK_BITS + BITS_PER_DOUBLING * f32(min(logArea, 5)),
        WHOLE_BITS,
      );
    }
  }
}

export function evens(pairs: usize): v128 {
  return v128.shuffle<f32>(v128.load(pairs), v128.load(pairs, 16), 0, 2, 4, 6);
}

export function odds(pairs: usize): v128 {
  return v128.shuffle<f32>(v128.load(pairs), v128.load(pairs, 16), 1, 3, 5, 7);
}

function midway(a: v128, b: v128): v128 {
  return f32x4.mul(f32x4.add(a, b), f32x4.splat(0.5));
}

/** Stores the mean and flat error of four nodes from those of their halves. */
function join(at: usize, shape: usize, meanA: v128, meanB: v128, errors: v128): void {
  const gap = f32x4.mul(f32x4.sub(meanA, meanB), f32x4.splat(0.5));
  v128.store(MEAN + at, midway(meanA, meanB));
  v128.store(FLAT_ERROR + at, f32x4.add(errors, f32x4.mul(f32x4.mul(gap, gap), v128.load(shape, AREA))));
}

function loadSamples(x: i32, y: i32): v128 {
  return f32x4.convert_i32x4_s(v128.load16x4_s(sampleAt(TARGET, x, y)));
}

function measurePixelRow(row: usize, x: i32, y: i32): void {
  for (let i = 0; i < ROOT; i += 4) {
    const at = row + 4 * (ROOT + i);
    v128.store(MEAN + at, loadSamples(x + i, y));
    v128.store(ABOVE + at, loadSamples(x + i, max(y - 1, 0)));
    v128.store(BESIDE + at, loadSamples(x + i - 1, y));
  }
  if (x === 0) store<f32>(BESIDE + row + 4 * ROOT, load<f32>(ABOVE + row + 4 * ROOT));
  // The first vector holds column 1 and its own halves, so it is joined twice.
  for (let column = ROOT - 4; column >= -4; column -= 4) {
    const offset = 4 * max(column, 0);
    const at = row + offset;
    const halves = row + 2 * offset;
    const errors = f32x4.add(evens(FLAT_ERROR + halves), odds(FLAT_ERROR + halves));
    inline.always(join(at, SHAPES + offset, evens(MEAN + halves), odds(MEAN + halves), errors));
    v128.store(ABOVE + at, midway(evens(ABOVE + halves), odds(ABOVE + halves)));
    v128.store(BESIDE + at, evens(BESIDE + halves));
  }
}

function joinRows(row: usize, shapes: usize): void {
  for (let offset = 0; offset < ROW_BYTES; offset += 16) {
    const upper = 2 * row + offset;
    const lower = upper + ROW_BYTES;
    const errors = f32x4.add(v128.load(FLAT_ERROR + upper), v128.load(FLAT_ERROR + lower));
    inline.always(
      join(row + offset, shapes + offset, v128.load(MEAN + upper), v128.load(MEAN + lower), errors),
    );
    v128.store(ABOVE + row + offset, v128.load(ABOVE + upper));
    v128.store(BESIDE + row + offset, midway(v128.load(BESIDE + upper), v128.load(BESIDE + lower)));
  }
}

/** log₂, to within 0.09, read off the float's own bits. */
function roughLog2(values: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(i32x4.sub(values, f32x4.splat(1))), f32x4.splat(1.0 / 8388608));
}

function priceRow(row: usize, shapes: usize): void {
  for (let offset = 0; offset < ROW_BYTES; offset += 16) {
    const at = row + offset;
    const shape = shapes + offset;
    const beside = v128.load(BESIDE + at);
    const lean = f32x4.mul(f32x4.sub(v128.load(ABOVE + at), beside), v128.load(shape, ABOVE_SHARE));
    const miss = f32x4.abs(f32x4.sub(v128.load(MEAN + at), f32x4.add(beside, lean)));
    const steps = f32x4.mul(miss, v128.load(shape, PER_STEP));
    const leftAlone = f32x4.mul(f32x4.mul(steps, steps), f32x4.splat(MISS_BITS));
    const corrected = f32x4.add(
      f32x4.splat(LEVEL_BITS),
      f32x4.mul(f32x4.splat(LEVEL_GROWTH), roughLog2(f32x4.add(steps, f32x4.splat(1)))),
    );
    const bits = f32x4.add(f32x4.pmin(leftAlone, corrected), v128.load(shape, WHOLE_BITS));
    v128.store(FLAT_COST + at, f32x4.add(v128.load(FLAT_ERROR + at), bits));
  }
}

/** Nodes past the tile's edge are free, and those across it must divide. */
function priceOverhang(width: i32, height: i32): void {
  for (let row = 1; row < SPAN; row++) {
    const top = startOf(row);
    for (let column = 1; column < SPAN; column++) {
      const left = startOf(column);
      const at = FLAT_COST + 4 * (row * SPAN + column);
      if (left >= width || top >= height) store<f32>(at, 0);
      else if (left + (1 << logLength(column)) > width || top + (1 << logLength(row)) > height)
        store<f32>(at, NEVER);
    }
  }
}

/** Fills the tables for the root block at (x, y). */
export function estimateRoot(x: i32, y: i32): void {
  for (let row = SPAN - 1; row >= 1; row--) {
    const shapes = SHAPES + 4 * logLength(row) * ROW_BYTES;
    if (row >= ROOT) measurePixelRow(row * ROW_BYTES, x, y + row - ROOT);
    else joinRows(row * ROW_BYTES, shapes);
    priceRow(row * ROW_BYTES, shapes);
  }
  if (x + ROOT > tileWidth || y + ROOT > tileHeight) priceOverhang(tileWidth - x, tileHeight - y);
}
