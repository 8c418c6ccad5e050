// A counting sort of the pool, for the searches that walk through it in order.
import { Domain, domainAt, domainCount, MAX_DOMAINS } from './pool';

const MAX_KEYS: i32 = 1 << 16;
/** `halfOctaveOf` is under this. */
export const HALF_OCTAVES: i32 = 64;

const KEYS = heap.alloc(2 * MAX_DOMAINS);
const ORDER = heap.alloc(4 * MAX_DOMAINS);
const STARTS = heap.alloc(4 * (MAX_KEYS + 2));

/** About twice the logarithm of an energy, from the bits of the float. */
export function halfOctaveOf(energy: f32): i32 {
  return max(min((reinterpret<i32>(energy) >> 22) - 2 * 127, HALF_OCTAVES - 1), 0);
}

export function setKey(index: i32, key: i32): void {
  store<u16>(KEYS + 2 * index, key);
}

/** Sorts by the keys that were set, which are under `keys`. */
export function sortPool(keys: i32): void {
  memory.fill(STARTS, 0, 4 * (keys + 2));
  for (let index = 0; index < domainCount; index++) {
    const count = STARTS + 4 * (i32(load<u16>(KEYS + 2 * index)) + 2);
    store<i32>(count, load<i32>(count) + 1);
  }
  for (let key = 2; key < keys + 2; key++) store<i32>(STARTS + 4 * key, startOf(key) + startOf(key - 1));
  for (let index = 0; index < domainCount; index++) {
    const next = STARTS + 4 * (i32(load<u16>(KEYS + 2 * index)) + 1);
    store<i32>(ORDER + 4 * load<i32>(next), index);
    store<i32>(next, load<i32>(next) + 1);
  }
}

/** The rank of the first domain whose key is no less. */
export function startOf(key: i32): i32 {
  return load<i32>(STARTS + 4 * key);
}

export function sortedDomain(rank: i32): Domain {
  return domainAt(load<i32>(ORDER + 4 * rank));
}
