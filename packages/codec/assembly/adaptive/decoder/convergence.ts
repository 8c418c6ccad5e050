// Tells how far `PICTURE` has moved since it was last kept.
import { sumLanes } from '../../common';
import { allocatePlane, sampleAt, tileHeight, tileWidth } from '../tile';
import { PICTURE } from './attractor';

export const KEPT = allocatePlane();

export function keepPicture(): void {
  memory.copy(KEPT, PICTURE, sampleAt(0, 0, tileHeight));
}

function changeAt(x: i32, y: i32): v128 {
  return i16x8.sub(v128.load(sampleAt(PICTURE, x, y)), v128.load(sampleAt(KEPT, x, y)));
}

export function largestChange(): i32 {
  let largest = i16x8.splat(0);
  for (let y = 0; y < tileHeight; y++) {
    for (let x = 0; x < tileWidth; x += 8)
      largest = i16x8.max_s(largest, i16x8.abs(inline.always(changeAt(x, y))));
  }
  largest = i16x8.max_s(largest, v128.shuffle<i64>(largest, largest, 1, 0));
  largest = i16x8.max_s(largest, i64x2.shr_u(largest, 32));
  return max(i16x8.extract_lane_s(largest, 0), i16x8.extract_lane_s(largest, 1));
}

export function meanSquareChange(): f64 {
  let total: f64 = 0;
  for (let y = 0; y < tileHeight; y++) {
    let sums = i32x4.splat(0);
    for (let x = 0; x < tileWidth; x += 8) {
      // The cap keeps a row's sum inside 32 bits. Only small changes need telling apart.
      const change = i16x8.min_s(i16x8.abs(inline.always(changeAt(x, y))), i16x8.splat(2047));
      sums = i32x4.add(sums, i32x4.dot_i16x8_s(change, change));
    }
    total += sumLanes(sums);
  }
  return total / (tileWidth * tileHeight);
}

/** Fills `PICTURE` with white noise over the whole range of samples, the same for the same seed. */
export function drawNoise(seed: u32): void {
  let state = seed;
  for (let y = 0; y < tileHeight; y++) {
    for (let x = 0; x < tileWidth; x++) {
      state = state * 1664525 + 1013904223;
      store<i16>(sampleAt(PICTURE, x, y), i32(state) >> 20);
    }
  }
}
