// The colours that last followed a pixel's neighbourhoods, of five sizes. The second time that a letter is
// drawn, these know it.
import { hash } from './contexts';
import { pixelAt, ROW, tableMask } from './tile';

/** Where a pixel's neighbours lie, nearest first. */
// biome-ignore format: a row for each neighbourhood
const NEIGHBOURS = memory.data<i32>([
  -4,
  -ROW, -ROW - 4, -ROW + 4,
  -8, -2 * ROW, -ROW - 8, -ROW + 8, -2 * ROW - 4, -2 * ROW + 4,
  -12, -3 * ROW, -2 * ROW - 8, -2 * ROW + 8, -ROW - 12, -ROW + 12, -3 * ROW - 4, -3 * ROW + 4, -16, -4 * ROW,
]);

export function neighbour(place: i32, index: i32): i32 {
  return pixelAt(place + load<i32>(NEIGHBOURS + 4 * index));
}

@unmanaged
export class Memory {
  /** The hash of the neighbourhood. */
  key: i32;
  colour: i32;
  /** The colour that followed before `colour` did. */
  former: i32;
  /** How many times running `colour` has followed, up to 7, plus 8 if it ever changed; 0 if nothing has. */
  streak: i32;
}

export const MEMORY_COUNT: i32 = 5;
const LOG_TABLE: i32 = 16;
const TABLE = heap.alloc(offsetof<Memory>() << LOG_TABLE);
const RECALLED = memory.data(4 * MEMORY_COUNT, 4);

let mask: i32 = 0;

export function resetMemories(): void {
  mask = tableMask(LOG_TABLE);
  memory.fill(TABLE, 0, offsetof<Memory>() * (mask + 1));
}

/** One of the memories last recalled, from the largest neighbourhood to the smallest. */
export function memoryAt(index: i32): Memory {
  return load<Memory>(RECALLED + 4 * index);
}

function lookUp(index: i32, key: i32): void {
  const entry = changetype<Memory>(TABLE + offsetof<Memory>() * (key & mask));
  if (entry.key !== key) entry.streak = 0;
  entry.key = key;
  store<Memory>(RECALLED + 4 * index, entry);
}

function extendKey(key: i32, place: i32, from: i32, to: i32): i32 {
  for (let i = from; i < to; i++) key = hash(key, neighbour(place, i));
  return key;
}

export function recall(place: i32): void {
  const one = hash(1, neighbour(place, 0));
  const four = extendKey(one, place, 1, 4);
  const ten = extendKey(four, place, 4, 10);
  lookUp(0, extendKey(ten, place, 10, 20));
  lookUp(1, ten);
  lookUp(2, four);
  lookUp(3, one);
  lookUp(4, hash(hash(2, neighbour(place, 1)), 0));
}

/** Tells the recalled memories what followed this time. */
export function remember(colour: i32): void {
  for (let i = 0; i < MEMORY_COUNT; i++) {
    const entry = memoryAt(i);
    if (entry.streak === 0) {
      entry.former = colour;
      entry.streak = 1;
    } else if (entry.colour !== colour) {
      entry.former = entry.colour;
      entry.streak = 9;
    } else if ((entry.streak & 7) < 7) entry.streak++;
    entry.colour = colour;
  }
}
