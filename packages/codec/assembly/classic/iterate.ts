// One application of the maps. Blocks are worked in cells of 4×4 samples, which fill two vectors.
import { MAX_SAMPLE, MIN_SAMPLE } from '../../src/classic/constants';
import { MIRROR_X, MIRROR_Y, TRANSPOSE } from '../../src/geometry/constants';
import { sumLanes } from '../common';
import { Block, blockAt } from './records';

/** The shrunk domain of the block being drawn, a cell after another. */
const SHRUNK = memory.data(2 * 64 * 64, 16);
/** For each isometry and each half of a turned cell, the byte of the unturned cell that each byte comes from. */
const SWIZZLES = memory.data(8 * 32, 16);

/** The same for a block of 2×2. */
const SMALL_SWIZZLES = memory.data(8 * 8, 16);

/** Where place (x, y) of a square goes under an isometry, counted in rows. */
function turn(isometry: i32, x: i32, y: i32, side: i32): i32 {
  const u = isometry & MIRROR_X ? side - 1 - x : x;
  const v = isometry & MIRROR_Y ? side - 1 - y : y;
  return isometry & TRANSPOSE ? u * side + v : v * side + u;
}

for (let at = 0; at < 8 * 32; at++)
  store<u8>(SWIZZLES + at, 2 * turn(at >> 5, (at >> 1) & 3, (at >> 3) & 3, 4) + (at & 1));
for (let at = 0; at < 8 * 8; at++)
  store<u8>(SMALL_SWIZZLES + at, 2 * turn(at >> 3, (at >> 1) & 1, (at >> 2) & 1, 2) + (at & 1));

function fill(corner: usize, side: i32, rowBytes: i32, value: i16): void {
  const values = i16x8.splat(value);
  for (let row = corner, end = corner + side * rowBytes; row < end; row += rowBytes) {
    if (side === 1) store<i16>(row, value);
    else if (side === 2) v128.store32_lane(row, values, 0);
    else if (side === 4) v128.store64_lane(row, values, 0);
    else for (let at = 0; at < 2 * side; at += 16) v128.store(row + at, values);
  }
}

/** The sums of the 2×2 squares of 8×2 samples. */
function sumSquares(at: usize, rowBytes: i32): v128 {
  return i32x4.extadd_pairwise_i16x8_s(i16x8.add(v128.load(at), v128.load(at + rowBytes)));
}

/** Shrinks 8×4 samples to half of a cell. */
function shrink(at: usize, rowBytes: i32): v128 {
  const sums = i16x8.narrow_i32x4_s(
    inline.always(sumSquares(at, rowBytes)),
    inline.always(sumSquares(at + 2 * rowBytes, rowBytes)),
  );
  return i16x8.shr_s(i16x8.add(sums, i16x8.splat(2)), 2);
}

/** `value + contrast × (samples − mean)`, saturated. `contrast` is in 16384ths. */
function mapSamples(samples: v128, mean: v128, contrast: v128, value: v128): v128 {
  const scaled = i16x8.q15mulr_sat_s(i16x8.shl(i16x8.sub(samples, mean), 1), contrast);
  const mapped = i16x8.add(value, scaled);
  return i16x8.min_s(i16x8.max_s(mapped, i16x8.splat(i16(MIN_SAMPLE))), i16x8.splat(i16(MAX_SAMPLE)));
}

/** Takes bytes from 32. A swizzle gives 0 for an index outside its own 16. */
function pick(upper: v128, lower: v128, indices: v128): v128 {
  return v128.or(v128.swizzle(upper, indices), v128.swizzle(lower, i8x16.sub(indices, i8x16.splat(16))));
}

function drawMapped(block: Block, domain: usize, corner: usize, rowBytes: i32, removesMeans: bool): void {
  const cells = 1 << (i32(block.log) - 2);
  let sums = i32x4.splat(0);
  for (let y = 0, to = SHRUNK; y < cells; y++) {
    for (let x = 0; x < cells; x++, to += 32) {
      const from = domain + 8 * y * rowBytes + 16 * x;
      const upper = inline.always(shrink(from, rowBytes));
      const lower = inline.always(shrink(from + 4 * rowBytes, rowBytes));
      v128.store(to, upper);
      v128.store(to, lower, 16);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(i16x8.add(upper, lower)));
    }
  }
  const mean = i16x8.splat(
    i16(removesMeans ? (sumLanes(sums) + 8 * cells * cells) >> (2 * i32(block.log)) : 0),
  );
  const contrast = i16x8.splat(block.contrast << 4);
  const value = i16x8.splat(block.value);
  const isometry = i32(block.isometry);
  const upperBytes = v128.load(SWIZZLES + 32 * isometry);
  const lowerBytes = v128.load(SWIZZLES + 32 * isometry, 16);
  for (let y = 0; y < cells; y++) {
    for (let x = 0; x < cells; x++) {
      const from = SHRUNK + 32 * inline.always(turn(isometry, x, y, cells));
      const first = inline.always(mapSamples(v128.load(from), mean, contrast, value));
      const second = inline.always(mapSamples(v128.load(from, 16), mean, contrast, value));
      const upper = inline.always(pick(first, second, upperBytes));
      const lower = inline.always(pick(first, second, lowerBytes));
      const to = corner + 4 * y * rowBytes + 8 * x;
      v128.store64_lane(to, upper, 0);
      v128.store64_lane(to + rowBytes, upper, 1);
      v128.store64_lane(to + 2 * rowBytes, lower, 0);
      v128.store64_lane(to + 3 * rowBytes, lower, 1);
    }
  }
}

/** A block of 2×2 is less than a cell. */
function drawSmallest(block: Block, domain: usize, corner: usize, rowBytes: i32, removesMeans: bool): void {
  const shrunk = v128.shuffle<i32>(inline.always(shrink(domain, rowBytes)), i32x4.splat(0), 0, 2, 4, 4);
  const mean = removesMeans ? (sumLanes(i32x4.extadd_pairwise_i16x8_s(shrunk)) + 2) >> 2 : 0;
  const contrast = i16x8.splat(block.contrast << 4);
  const value = i16x8.splat(block.value);
  const mapped = inline.always(mapSamples(shrunk, i16x8.splat(i16(mean)), contrast, value));
  const turned = v128.swizzle(mapped, v128.load64_zero(SMALL_SWIZZLES + 8 * i32(block.isometry)));
  v128.store32_lane(corner, turned, 0);
  v128.store32_lane(corner + rowBytes, turned, 1);
}

/** Draws every block flat, at its value. */
export function drawValues(blocks: i32, to: usize, width: i32): void {
  for (let index = 0; index < blocks; index++) {
    const block = blockAt(index);
    fill(to + 2 * (i32(block.y) * width + block.x), 1 << i32(block.log), 2 * width, block.value);
  }
}

export function applyMaps(blocks: i32, from: usize, to: usize, width: i32, removesMeans: bool): void {
  for (let index = 0; index < blocks; index++) {
    const block = blockAt(index);
    const corner = to + 2 * (i32(block.y) * width + block.x);
    const domain = from + 2 * (i32(block.domainY) * width + block.domainX);
    if (block.contrast === 0) fill(corner, 1 << i32(block.log), 2 * width, block.value);
    else if (block.log === 1) drawSmallest(block, domain, corner, 2 * width, removesMeans);
    else drawMapped(block, domain, corner, 2 * width, removesMeans);
  }
}
