// A priority queue, as a binary heap. An entry is a distance in its upper half, and the caller's number in its lower.

const CAPACITY: i32 = 1 << 16;
const ENTRIES = heap.alloc(8 * (CAPACITY + 1));

let length: i32 = 0;

export function clearQueue(): void {
  length = 0;
}

export function isQueueEmpty(): bool {
  return length === 0;
}

/** `distance` is not negative, so its bits sort as it does. A full queue drops the entry. */
export function push(distance: f32, item: i32): void {
  if (length === CAPACITY) return;
  const entry = (u64(reinterpret<u32>(distance)) << 32) | u64(u32(item));
  let at = ++length;
  for (; at > 1 && load<u64>(ENTRIES + 8 * (at >> 1)) > entry; at >>= 1)
    store<u64>(ENTRIES + 8 * at, load<u64>(ENTRIES + 8 * (at >> 1)));
  store<u64>(ENTRIES + 8 * at, entry);
}

export function leastDistance(): f32 {
  return load<f32>(ENTRIES, 12);
}

/** Removes the entry with the least distance, and returns its number. */
export function pop(): i32 {
  const item = load<i32>(ENTRIES, 8);
  const entry = load<u64>(ENTRIES + 8 * length--);
  let at = 1;
  for (let child = 2; child <= length; at = child, child *= 2) {
    child += i32(load<u64>(ENTRIES + 8 * child, 8) < load<u64>(ENTRIES + 8 * child));
    if (load<u64>(ENTRIES + 8 * child) >= entry) break;
    store<u64>(ENTRIES + 8 * at, load<u64>(ENTRIES + 8 * child));
  }
  store<u64>(ENTRIES + 8 * at, entry);
  return item;
}
