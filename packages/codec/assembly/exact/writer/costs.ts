// What any rectangle of pixels costs without a map, from a summed-area table in sixteenths of a bit.
import { ROW_BITS } from '../pixels';
import { allocatePlane, height, placeOf, ROW, width } from '../tile';
import { isNovel } from './load';

const SUMS = allocatePlane();

/** Takes the costs of row `y` from its coding just now. Rows come in order. */
export function recordRow(y: i32): void {
  let sum = 0;
  for (let x = 0; x < width; x++) {
    sum += i32(load<f32>(ROW_BITS + 4 * x) * 16 + 0.5);
    const at = SUMS + placeOf(x + 1, y + 1);
    store<i32>(at, load<i32>(at - ROW) + sum);
  }
}

/** Guesses the costs instead: `bits` for each pixel that is unlike its neighbours. */
export function guessCosts(bits: f32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) store<f32>(ROW_BITS + 4 * x, isNovel(placeOf(x, y)) ? bits : 0);
    recordRow(y);
  }
}

function sumTo(x: i32, y: i32): i32 {
  return load<i32>(SUMS + placeOf(x, y));
}

export function costOf(left: i32, top: i32, right: i32, bottom: i32): i32 {
  return sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top);
}
