// A computed gradient has a new colour at every pixel, but few steps between them. Such a tile is coded as its
// differences, which make a drawing, and is summed again afterwards.
import { DeltaFilter } from '../../src/lossless/constants';
import { colourMask, pixelAt, ROW } from './tile';

/** Sample by sample, modulo 256. */
function add(a: i32, b: i32): i32 {
  return i32x4.extract_lane(i8x16.add(i32x4.splat(a), i32x4.splat(b)), 0);
}

function subtract(a: i32, b: i32): i32 {
  return i32x4.extract_lane(i8x16.sub(i32x4.splat(a), i32x4.splat(b)), 0);
}

/** What a pixel is a difference from. It is offset by 128, so that small differences lie together whatever their sign. */
function referenceAt(place: i32, filter: DeltaFilter): i32 {
  if (filter === DeltaFilter.None) return 0;
  const slope =
    filter === DeltaFilter.Gradient ? subtract(pixelAt(place - ROW), pixelAt(place - ROW - 4)) : 0;
  return add(pixelAt(place - 4), slope) ^ (0x80808080 & colourMask());
}

export function differenceAt(place: i32, filter: DeltaFilter): i32 {
  return subtract(pixelAt(place), referenceAt(place, filter));
}

/** The colour that has this difference, given that the pixels before it are colours again. */
export function sumAt(place: i32, filter: DeltaFilter, difference: i32): i32 {
  return add(difference, referenceAt(place, filter));
}
