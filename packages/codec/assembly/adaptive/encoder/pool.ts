// The pool of domains: the shrunk picture, laid out for the search.
import { MARGIN, SHRUNK_STRIDE, shrunkAt } from '../decoder/attractor';
import { tileHeight, tileWidth } from '../tile';

/** The search drops two bits of each sample, so that a 64×64 block's sums fit in 32 bits. */
export const COARSENESS: i32 = 2;
export const POOL_ROW: i32 = 4 * SHRUNK_STRIDE;

function allocatePool(): usize {
  return heap.alloc(POOL_ROW * (SHRUNK_STRIDE + 1)) + MARGIN * (POOL_ROW + 4);
}

/** Each sample of the shrunk picture beside its right neighbour: the form that `dot_i16x8` multiplies. */
export const PAIRS = allocatePool();
/** Summed-area tables of the samples and their squares. They wrap around, and their differences are right. */
export const SUMS = allocatePool();
export const SQUARES = allocatePool();

/** Makes the shrunk picture as it stands the pool of domains. */
export function preparePool(): void {
  for (let v = -MARGIN; v < (tileHeight >> 1) + MARGIN; v++) {
    let sum = 0;
    let squares = 0;
    for (let u = -MARGIN; u < (tileWidth >> 1) + MARGIN; u++) {
      const at = v * POOL_ROW + 4 * u;
      const sample = i32(load<i16>(shrunkAt(u, v))) >> COARSENESS;
      store<i16>(PAIRS + at, sample);
      store<i16>(PAIRS + at, load<i16>(shrunkAt(u, v), 2) >> i16(COARSENESS), 2);
      sum += sample;
      squares += sample * sample;
      store<i32>(SUMS + at, load<i32>(SUMS + at, 4) + sum, POOL_ROW + 4);
      store<i32>(SQUARES + at, load<i32>(SQUARES + at, 4) + squares, POOL_ROW + 4);
    }
  }
}

/** The sums over four boxes side by side, from a summed-area table. */
export function boxSums(corner: usize, width: i32, height: i32): v128 {
  const below = corner + height * POOL_ROW;
  const right = i32x4.sub(v128.load(below + 4 * width), v128.load(corner + 4 * width));
  return f32x4.convert_i32x4_s(i32x4.sub(right, i32x4.sub(v128.load(below), v128.load(corner))));
}
