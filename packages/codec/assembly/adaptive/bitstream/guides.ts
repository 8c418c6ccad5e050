// What a chroma block knows of the planes before it: the luma, and for the second chroma plane the first. Colour
// changes where they do. They are seen with every block at its mean, so that parsing needs no iteration.
import { GUIDE_INPUTS, ONE } from '../../../src/adaptive/constants';
import { MAX_TILE } from '../../../src/geometry/constants';
import { inSteps } from '../steps';
import { allocatePlane, PLANE_STRIDE, sampleAt, tileHeight, tileWidth } from '../tile';
import { INPUTS } from './inputs';

export const LUMA_GUIDE = allocatePlane();
export const CHROMA_GUIDE = allocatePlane();

/** A summed-area table of four lanes: each guide's samples, then each one's activity. */
const SUMS = heap.alloc(16 * (MAX_TILE + 1) * (MAX_TILE + 1));
let rowBytes: i32 = 0;
let isSecond: bool = false;

function guidesAt(at: usize, second: bool): v128 {
  const luma = i32x4.replace_lane(i32x4.splat(0), 0, load<i16>(LUMA_GUIDE + at));
  return second ? i32x4.replace_lane(luma, 1, load<i16>(CHROMA_GUIDE + at)) : luma;
}

export function prepareGuides(second: bool): void {
  isSecond = second;
  rowBytes = 16 * (tileWidth + 1);
  memory.fill(SUMS, 0, rowBytes);
  for (let y = 0; y < tileHeight; y++) {
    let to = SUMS + (y + 1) * rowBytes;
    let sums = i32x4.splat(0);
    let left = inline.always(guidesAt(sampleAt(0, 0, y), second));
    const up = y ? 2 * PLANE_STRIDE : 0;
    v128.store(to, sums);
    for (let at = sampleAt(0, 0, y), end = at + 2 * tileWidth; at < end; at += 2) {
      const here = inline.always(guidesAt(at, second));
      const above = inline.always(guidesAt(at - up, second));
      const activity = i32x4.add(i32x4.abs(i32x4.sub(here, left)), i32x4.abs(i32x4.sub(here, above)));
      sums = i32x4.add(sums, v128.shuffle<i64>(here, activity, 0, 2));
      to += 16;
      v128.store(to, i32x4.add(sums, v128.load(to - rowBytes)));
      left = here;
    }
  }
}

function meansOver(x: i32, y: i32, logWidth: i32, logHeight: i32): v128 {
  const top = SUMS + y * rowBytes + 16 * x;
  const bottom = top + (rowBytes << logHeight);
  const right = i32x4.sub(v128.load(bottom + (16 << logWidth)), v128.load(top + (16 << logWidth)));
  return i32x4.shr_s(i32x4.sub(right, i32x4.sub(v128.load(bottom), v128.load(top))), logWidth + logHeight);
}

/** What a neighbour's luma map would add to its mean, if it reached over this block. */
function carriedOver(context: v128, lumaMean: i32): i32 {
  return ((lumaMean - i16x8.extract_lane_s(context, 3)) * i16x8.extract_lane_s(context, 6)) >> 9;
}

/**
 * Fills the guides' part of `INPUTS`, and returns the luma's mean over the block. `top` and `left` are the contexts
 * that its edges start with.
 */
export function gatherGuides(x: i32, y: i32, logWidth: i32, logHeight: i32, top: v128, left: v128): i32 {
  const whole = inline.always(meansOver(x, y, logWidth, logHeight));
  const lumaMean = i32x4.extract_lane(whole, 0);
  const leftHalf = inline.always(meansOver(x, y, max(logWidth - 1, 0), logHeight));
  const topHalf = inline.always(meansOver(x, y, logWidth, max(logHeight - 1, 0)));
  const beside = inline.always(meansOver(max(x - 1, 0), y, 0, logHeight));
  const above = inline.always(meansOver(x, max(y - 1, 0), logWidth, 0));
  const means = v128.shuffle<i64>(whole, whole, 0, 0);
  const inside = i32x4.sub(means, v128.shuffle<i64>(leftHalf, topHalf, 0, 2));
  const across = i32x4.sub(means, v128.shuffle<i64>(beside, above, 0, 2));
  const rest = i32x4(
    carriedOver(left, lumaMean),
    carriedOver(top, lumaMean),
    i32x4.extract_lane(whole, 2),
    i32x4.extract_lane(whole, 3),
  );
  // Luma's changes are several times chroma's.
  const evened = i16x8(8192, 32767, 8192, 32767, 8192, 32767, 8192, 32767);
  const sizes = i16x8.q15mulr_sat_s(i16x8.abs(i16x8.narrow_i32x4_s(inside, across)), evened);
  const signed = i16x8.q15mulr_sat_s(
    i16x8.narrow_i32x4_s(across, rest),
    i16x8.replace_lane(evened, 4, 32767),
  );
  v128.store(INPUTS, inline.always(inSteps(sizes)), 2 * GUIDE_INPUTS);
  v128.store(
    INPUTS,
    i16x8.replace_lane(inline.always(inSteps(signed)), 0, i16(isSecond ? ONE : 0)),
    2 * GUIDE_INPUTS + 16,
  );
  return lumaMean;
}
