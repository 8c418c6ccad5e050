// What any rectangle of pixels costs without a map, from a summed-area table in sixteenths of a bit.
import { bitLength } from '../../common';
import { ROW_BITS } from '../pixels';
import { allocatePlane, height, isNovel, pixelAt, placeOf, ROW, sampleOf, width } from '../tile';

export const BIT: i32 = 16;
const SUMS = allocatePlane();

/** Takes the costs of row `y` from its coding just now. Rows come in order. */
export function recordRow(y: i32): void {
  let sum = 0;
  for (let x = 0; x < width; x++) {
    sum += i32(nearest(load<f32>(ROW_BITS + 4 * x) * f32(BIT)));
    const at = SUMS + placeOf(x + 1, y + 1);
    store<i32>(at, load<i32>(at - ROW) + sum);
  }
}

/** Estimates the costs without coding: only a pixel unlike its neighbours has one, which grows with the jump. */
export function estimateCosts(): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const place = placeOf(x, y);
      const jump = abs(sampleOf(pixelAt(place), 0) - sampleOf(pixelAt(place - 4), 0));
      store<f32>(ROW_BITS + 4 * x, isNovel(place) ? f32(bitLength(jump)) * 0.4 + 1 : 0);
    }
    recordRow(y);
  }
}

function sumTo(x: i32, y: i32): i32 {
  return load<i32>(SUMS + placeOf(x, y));
}

export function costOf(left: i32, top: i32, right: i32, bottom: i32): i32 {
  return sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top);
}
