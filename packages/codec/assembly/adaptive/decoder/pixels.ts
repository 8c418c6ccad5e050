// From a tile's finished planes to its pixels, in format 2.
import { MAX_TILE } from '../../../src/geometry/constants';
import { allocatePlane, clampSamples, PLANE_STRIDE, repeatEdges, sampleAt } from '../tile';

export const FINISHED_LUMA = allocatePlane();
export const FINISHED_BLUE = allocatePlane();
export const FINISHED_RED = allocatePlane();
/** Rows of grey or RGB bytes, without gaps. */
export const PIXELS = heap.alloc(3 * MAX_TILE * MAX_TILE + 32);

const ROW_BYTES: i32 = 2 * PLANE_STRIDE;
/** A row of a half-size plane at its doubled height; then each chroma plane's row at full size. */
const TALL = memory.data(ROW_BYTES, 16) + 16;
const BLUE_ROW = memory.data(ROW_BYTES, 16);
const RED_ROW = memory.data(ROW_BYTES, 16);

/** How far the half of a sample that faces `toward` lies above it: an eighth of the slope through it. */
function halfRise(toward: v128, away: v128): v128 {
  return i16x8.shr_s(i16x8.add(i16x8.sub(toward, away), i16x8.splat(4)), 3);
}

/** Makes row `y` of a half-size plane at full size. Each 2×2 cell keeps its mean. */
function doubleRow(plane: usize, y: i32, width: i32, to: usize): void {
  const row = sampleAt(plane, 0, y >> 1);
  for (let at = -16; at < width + 16; at += 16) {
    const middle = v128.load(row + at);
    const rise = inline.always(halfRise(v128.load(row + at + ROW_BYTES), v128.load(row + at - ROW_BYTES)));
    v128.store(TALL + at, y & 1 ? i16x8.add(middle, rise) : i16x8.sub(middle, rise));
  }
  for (let at = 0; at < width; at += 16) {
    const middle = v128.load(TALL + at);
    const rise = inline.always(halfRise(v128.load(TALL + at + 2), v128.load(TALL + at - 2)));
    const left = inline.always(clampSamples(i16x8.sub(middle, rise)));
    const right = inline.always(clampSamples(i16x8.add(middle, rise)));
    v128.store(to + 2 * at, v128.shuffle<i16>(left, right, 0, 8, 1, 9, 2, 10, 3, 11));
    v128.store(to + 2 * at, v128.shuffle<i16>(left, right, 4, 12, 5, 13, 6, 14, 7, 15), 16);
  }
}

/** Samples to levels from 0 to 255, before they are clamped. */
function toLevels(samples: v128): v128 {
  return i16x8.shr_s(i16x8.add(samples, i16x8.splat(2056)), 4);
}

export function drawGrey(width: i32, height: i32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += 8) {
      const grey = toLevels(v128.load(sampleAt(FINISHED_LUMA, x, y)));
      v128.store64_lane(PIXELS + y * width + x, i8x16.narrow_i16x8_u(grey, grey), 0);
    }
  }
}

export function drawColours(width: i32, height: i32, halved: bool): void {
  if (halved) {
    repeatEdges(FINISHED_BLUE, (width + 1) >> 1, (height + 1) >> 1);
    repeatEdges(FINISHED_RED, (width + 1) >> 1, (height + 1) >> 1);
  }
  for (let y = 0; y < height; y++) {
    if (halved) {
      doubleRow(FINISHED_BLUE, y, width, BLUE_ROW);
      doubleRow(FINISHED_RED, y, width, RED_ROW);
    }
    const blueRow = halved ? BLUE_ROW : sampleAt(FINISHED_BLUE, 0, y);
    const redRow = halved ? RED_ROW : sampleAt(FINISHED_RED, 0, y);
    for (let x = 0; x < width; x += 8) {
      const u = v128.load(blueRow + 2 * x);
      const v = v128.load(redRow + 2 * x);
      const tint = i16x8.add(
        i16x8.q15mulr_sat_s(u, i16x8.splat(6554)),
        i16x8.q15mulr_sat_s(v, i16x8.splat(9830)),
      );
      const yellow = i16x8.add(v128.load(sampleAt(FINISHED_LUMA, x, y)), tint);
      const redGreen = i8x16.narrow_i16x8_u(toLevels(i16x8.add(yellow, v)), toLevels(i16x8.sub(yellow, v)));
      const levels = toLevels(i16x8.sub(yellow, i16x8.add(u, u)));
      const blue = i8x16.narrow_i16x8_u(levels, levels);
      const to = PIXELS + 3 * (y * width + x);
      v128.store(to, i8x16.shuffle(redGreen, blue, 0, 8, 16, 1, 9, 17, 2, 10, 18, 3, 11, 19, 4, 12, 20, 5));
      v128.store64_lane(
        to,
        i8x16.shuffle(redGreen, blue, 13, 21, 6, 14, 22, 7, 15, 23, 0, 0, 0, 0, 0, 0, 0, 0),
        0,
        16,
      );
    }
  }
}
