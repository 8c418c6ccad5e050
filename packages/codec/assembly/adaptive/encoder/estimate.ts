// An estimate of what each node costs as a flat range block. The true cost depends on the blocks chosen before it, and
// is counted later, for the few nodes that these estimates leave in doubt.
import { ROOT, ROOT_LOG } from '../../../src/geometry/constants';
import { tileHeight, tileWidth } from '../tile';
import { averageRoot, loadSamples, multiplyDetail, prepareDetail } from './detail';
import { prepareWeights, WEIGHT, weighRoot } from './distortion';
import {
  allocateShapes,
  allocateTable,
  averageColumns,
  averageRows,
  evens,
  logLength,
  NEVER,
  ROW_BYTES,
  SPAN,
  setShape,
  startOf,
} from './nodes';
import { TARGET } from './target';

// These stand in for the model. They were fitted for the smallest files, not to match it symbol by symbol, and come out
// low: a tree that is planned too fine is soon pruned at true costs, but one that is too coarse is never tried finer.
export const PIXEL_BITS: f32 = 0.2;
export const BLOCK_BITS: f32 = 1.25;
export const BITS_PER_DOUBLING: f32 = 0.14;
export const THINNESS_BITS: f32 = 0.08;
/** A mean whose residual is worth t bits costs `RESIDUAL_SHARE·t` left so, or `LEVEL_BITS + LEVEL_GROWTH·log₂(1 + t/2)`. */
export const RESIDUAL_SHARE: f32 = 0.64;
export const LEVEL_BITS: f32 = 0.21;
export const LEVEL_GROWTH: f32 = 0.32;

export const MEAN = allocateTable();
/** The error of drawing the node flat, in bits. */
export const FLAT_ERROR = allocateTable();
/** The flat error, plus the estimated cost of ending the tree here and coding the mean. */
export const FLAT_COST = allocateTable();
/** The target's mean just left of the node. With that just above it, it stands in for the neighbours' means. */
const BESIDE = allocateTable();
const ABOVE_ROOT = memory.data(ROW_BYTES, 16);

const ABOVE_SHARES = allocateShapes();
const WHOLE_BITS = allocateShapes();

export function prepareEstimates(): void {
  prepareWeights();
  prepareDetail();
  for (let logHeight = 0; logHeight <= ROOT_LOG; logHeight++) {
    for (let logWidth = 0; logWidth <= ROOT_LOG; logWidth++) {
      const logArea = logWidth + logHeight;
      setShape(
        ABOVE_SHARES,
        logWidth,
        logHeight,
        f32(1 << logWidth) / f32((1 << logWidth) + (1 << logHeight)),
      );
      setShape(
        WHOLE_BITS,
        logWidth,
        logHeight,
        logArea === 0
          ? PIXEL_BITS
          : BLOCK_BITS +
              BITS_PER_DOUBLING * f32(min(logArea, 5)) +
              THINNESS_BITS * f32(abs(logWidth - logHeight)),
      );
    }
  }
}

function measureEdges(x: i32, y: i32): void {
  for (let i = 0; i < ROOT; i += 4)
    v128.store(ABOVE_ROOT + 4 * (ROOT + i), loadSamples(TARGET, x + i, max(y - 1, 0)));
  averageColumns(ABOVE_ROOT, ROOT);
  for (let j = 0; j < ROOT; j++) {
    const row = BESIDE + (ROOT + j) * ROW_BYTES;
    for (let i = 0; i < ROOT; i += 4) v128.store(row + 4 * (ROOT + i), loadSamples(TARGET, x + i - 1, y + j));
    if (x === 0) store<f32>(row + 4 * ROOT, f32x4.extract_lane(loadSamples(TARGET, 0, max(y + j - 1, 0)), 0));
    for (let column = ROOT - 4; column >= -4; column -= 4)
      v128.store(row + 4 * max(column, 0), evens(row + 8 * max(column, 0)));
  }
  averageRows(BESIDE, ROOT);
}

/** log₂, to within 0.09, read off the float's own bits. */
function roughLog2(values: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(i32x4.sub(values, f32x4.splat(1))), f32x4.splat(1.0 / 8388608));
}

function estimateRow(row: i32): void {
  const shapes = logLength(row) * ROW_BYTES;
  const above = startOf(row) ? MEAN + (ROOT + startOf(row) - 1) * ROW_BYTES : ABOVE_ROOT;
  const residualShare = f32x4.splat(RESIDUAL_SHARE);
  const levelBits = f32x4.splat(LEVEL_BITS);
  const growth = f32x4.splat(LEVEL_GROWTH);
  const knee = f32x4.splat(0.5);
  for (let offset = 0; offset < ROW_BYTES; offset += 16) {
    const at = row * ROW_BYTES + offset;
    const beside = v128.load(BESIDE + at);
    const towardsAbove = f32x4.mul(
      f32x4.sub(v128.load(above + offset), beside),
      v128.load(ABOVE_SHARES + shapes + offset),
    );
    const residual = f32x4.sub(v128.load(MEAN + at), f32x4.add(beside, towardsAbove));
    const residualBits = f32x4.mul(f32x4.mul(residual, residual), v128.load(WEIGHT + at));
    const corrected = f32x4.add(
      levelBits,
      f32x4.mul(growth, roughLog2(f32x4.add(f32x4.mul(residualBits, knee), f32x4.splat(1)))),
    );
    const bits = f32x4.add(
      f32x4.pmin(f32x4.mul(residualBits, residualShare), corrected),
      v128.load(WHOLE_BITS + shapes + offset),
    );
    v128.store(FLAT_COST + at, f32x4.add(v128.load(FLAT_ERROR + at), bits));
  }
}

/** Nodes past the tile's edge are free, and those across it must divide. */
function estimateOverhang(width: i32, height: i32): void {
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
  weighRoot(x, y);
  averageRoot(MEAN, TARGET, x, y);
  multiplyDetail(FLAT_ERROR, MEAN, MEAN);
  measureEdges(x, y);
  for (let row = 1; row < SPAN; row++) estimateRow(row);
  if (x + ROOT > tileWidth || y + ROOT > tileHeight) estimateOverhang(tileWidth - x, tileHeight - y);
}
