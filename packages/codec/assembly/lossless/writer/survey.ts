// A survey of the loaded tile, from which the encoder makes its plan.

import { DeltaFilter } from '../../../src/lossless/constants';
import { hash } from '../contexts';
import { differenceAt } from '../delta-filter';
import { height, isNovel, placeOf, ROW, width } from '../tile';

/** How many pixels differ from both the one to their left and the one above. */
export function countNovel(): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) count += i32(isNovel(placeOf(x, y)));
  }
  return count;
}

const FOLLOWERS: i32 = 4096;
/** For a hash of three neighbours, the value that last followed them. */
const LAST_FOLLOWER = heap.alloc(4 * FOLLOWERS);

/** In some of the rows, how many values would be novel, and new after their neighbours, if coded through this filter. */
export function countMisses(filter: DeltaFilter): i32 {
  memory.fill(LAST_FOLLOWER, 0, 4 * FOLLOWERS);
  // An odd step keeps out of time with most patterns.
  const step = (height >> 5) | 1;
  let count = 0;
  for (let y = 0; y < height; y += step) {
    let west = 0;
    let north = 0;
    for (let place = placeOf(0, y); place < placeOf(width, y); place += 4) {
      const value = differenceAt(place, filter);
      const next = differenceAt(place - ROW + 4, filter);
      const follower = LAST_FOLLOWER + 4 * (hash(hash(hash(0, west), north), next) & (FOLLOWERS - 1));
      count += i32(value !== west) & i32(value !== north) & i32(value !== load<i32>(follower));
      store<i32>(follower, value);
      west = value;
      north = next;
    }
  }
  return count;
}
