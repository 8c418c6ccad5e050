// Saupe's feature vectors. A block, less its mean and scaled to length 1, is a point on a sphere, and the best domain
// is the nearest point. Only its 4×4 cell means are kept, as their DCT: that packs their variance into few axes, which
// suits a k-d tree, and a mirror only changes signs.
import { MIRROR_X, MIRROR_Y, TRANSPOSE } from '../../../src/geometry/constants';
import { sumLanes } from '../../common';

/** A feature vector is 16 numbers of 16 bits, in rows by frequency. A length of 1 is this long. */
export const ONE: f32 = 4096;
export const FEATURE_BYTES: i32 = 32;
/** Where the lowest frequency across stands in one, and the lowest down. */
export const SLOPE_ACROSS: i32 = 1;
export const SLOPE_DOWN: i32 = 4;

/** The caller puts a block's cell means here, as floats. */
export const CELLS = memory.data(64, 16);

const COS_1: f32 = 0.65328148;
const COS_3: f32 = 0.27059805;

/** The orthonormal DCT of each column, transposed. */
function transformCells(): void {
  const outer = f32x4.add(v128.load(CELLS), v128.load(CELLS, 48));
  const inner = f32x4.add(v128.load(CELLS, 16), v128.load(CELLS, 32));
  const outerSlope = f32x4.sub(v128.load(CELLS), v128.load(CELLS, 48));
  const innerSlope = f32x4.sub(v128.load(CELLS, 16), v128.load(CELLS, 32));
  const a = f32x4.mul(f32x4.add(outer, inner), f32x4.splat(0.5));
  const b = f32x4.add(f32x4.mul(outerSlope, f32x4.splat(COS_1)), f32x4.mul(innerSlope, f32x4.splat(COS_3)));
  const c = f32x4.mul(f32x4.sub(outer, inner), f32x4.splat(0.5));
  const d = f32x4.sub(f32x4.mul(outerSlope, f32x4.splat(COS_3)), f32x4.mul(innerSlope, f32x4.splat(COS_1)));
  const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(CELLS, v128.shuffle<f32>(abLow, cdLow, 0, 1, 4, 5));
  v128.store(CELLS, v128.shuffle<f32>(abLow, cdLow, 2, 3, 6, 7), 16);
  v128.store(CELLS, v128.shuffle<f32>(abHigh, cdHigh, 0, 1, 4, 5), 32);
  v128.store(CELLS, v128.shuffle<f32>(abHigh, cdHigh, 2, 3, 6, 7), 48);
}

function scaledRow(row: i32, scale: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(CELLS + 16 * row), scale));
}

/** Turns `CELLS` into features. Their length is under `ONE` by what the cells miss. The mean's place holds 0. */
export function storeFeatures(to: usize, log: i32, energy: f32): void {
  transformCells();
  transformCells();
  store<f32>(CELLS, 0);
  const scale = f32x4.splat((ONE * f32(1 << log)) / (4 * sqrt(energy)));
  v128.store(to, i16x8.narrow_i32x4_s(scaledRow(0, scale), scaledRow(1, scale)));
  v128.store(to, i16x8.narrow_i32x4_s(scaledRow(2, scale), scaledRow(3, scale)), 16);
}

/** The features of the block under an isometry, times `sign`. */
export function turnFeatures(from: usize, to: usize, isometry: i32, sign: i16): void {
  let signs = i16x8.splat(sign);
  if (isometry & MIRROR_X) signs = i16x8.mul(signs, i16x8(1, -1, 1, -1, 1, -1, 1, -1));
  if (isometry & MIRROR_Y) signs = i16x8.mul(signs, i16x8(1, 1, 1, 1, -1, -1, -1, -1));
  const upper = i16x8.mul(v128.load(from), signs);
  const lower = i16x8.mul(v128.load(from, 16), signs);
  v128.store(to, isometry & TRANSPOSE ? v128.shuffle<i16>(upper, lower, 0, 4, 8, 12, 1, 5, 9, 13) : upper);
  v128.store(
    to,
    isometry & TRANSPOSE ? v128.shuffle<i16>(upper, lower, 2, 6, 10, 14, 3, 7, 11, 15) : lower,
    16,
  );
}

export function featureOf(features: usize, axis: i32): i32 {
  return load<i16>(features + 2 * axis);
}

/** The share of a block's energy that its features hold. */
export function heldShare(features: usize): f32 {
  const upper = v128.load(features);
  const lower = v128.load(features, 16);
  const squares = i32x4.add(i32x4.dot_i16x8_s(upper, upper), i32x4.dot_i16x8_s(lower, lower));
  return min<f32>(f32(sumLanes(squares)) / (ONE * ONE), 1);
}
