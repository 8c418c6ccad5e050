// In text and diagrams a pixel usually has the colour that followed the same neighbours before, or a neighbour's.
// Those colours are offered one by one, and a pixel is spelled out in samples only if it refuses them all.
import { decide, hash, Kind, seedOf, setContext } from './model';
import { PIXELS, pixelAt, ROW } from './tile';

/** The neighbours, nearest first. */
// biome-ignore format: a row for each ring
const NEIGHBOURS = memory.data<i32>([
  -4, -ROW, -ROW - 4, -ROW + 4,
  -8, -2 * ROW, -ROW - 8, -ROW + 8, -2 * ROW - 4, -2 * ROW + 4,
  -12, -3 * ROW, -2 * ROW - 8, -2 * ROW + 8, -ROW - 12, -ROW + 12, -3 * ROW - 4, -3 * ROW + 4, -16, -4 * ROW,
]);
const NEIGHBOUR_COUNT: i32 = 20;
/** `HASHES[n]` is a hash of the nearest `n` neighbours. */
const HASHES = memory.data(4 * (NEIGHBOUR_COUNT + 1), 4);

/** What last followed a neighbourhood. */
@unmanaged
class Memory {
  key: i32;
  colour: i32;
  /** The colour before that one. */
  former: i32;
  /** How many times running `colour` has followed, up to 7, plus 8 if it ever changed. 0 when nothing is known. */
  streak: i32;
}

const ORDERS: i32 = 4;
const MAX_LOG_MEMORIES: i32 = 16;
const MEMORIES = heap.alloc(offsetof<Memory>() << MAX_LOG_MEMORIES);
let mask: i32 = 0;

const REFUSED = memory.data(4 * 16, 4);
export let refusedCount: i32 = 0;

export function resetGuesses(pixels: i32): void {
  mask = (1 << min(34 - clz(pixels), MAX_LOG_MEMORIES)) - 1;
  memory.fill(MEMORIES, 0, offsetof<Memory>() * (mask + 1));
}

export function refusedAt(index: i32): i32 {
  return load<i32>(REFUSED + 4 * index);
}

export function refuse(colour: i32): void {
  store<i32>(REFUSED + 4 * refusedCount++, colour);
}

export function clearRefused(): void {
  refusedCount = 0;
}

function isRefused(colour: i32): bool {
  for (let i = 0; i < refusedCount; i++) if (refusedAt(i) === colour) return true;
  return false;
}

function neighbour(place: i32, index: i32): i32 {
  return pixelAt(place + load<i32>(NEIGHBOURS + 4 * index));
}

function hashOfNearest(count: i32): i32 {
  return load<i32>(HASHES + 4 * count);
}

function keyOf(order: i32): i32 {
  return hashOfNearest(order === 0 ? 20 : order === 1 ? 10 : order === 2 ? 4 : 1);
}

function memoryOf(order: i32): Memory {
  return changetype<Memory>(MEMORIES + offsetof<Memory>() * (keyOf(order) & mask));
}

/** Looks up the neighbourhoods of a pixel. Returns whether any has been seen before. */
function recall(place: i32): bool {
  let key = 1;
  for (let i = 0; i < NEIGHBOUR_COUNT; i++) {
    key = hash(key, neighbour(place, i));
    store<i32>(HASHES + 4 * i, key, 4);
  }
  let seen = false;
  for (let order = 0; order < ORDERS; order++) {
    const entry = memoryOf(order);
    if (entry.key !== keyOf(order)) entry.streak = 0;
    if (entry.streak) seen = true;
  }
  return seen;
}

export function remember(colour: i32): void {
  for (let order = 0; order < ORDERS; order++) {
    const entry = memoryOf(order);
    if (entry.streak === 0) {
      entry.former = colour;
      entry.streak = 1;
    } else if (entry.colour !== colour) {
      entry.former = entry.colour;
      entry.streak = 9;
    } else if ((entry.streak & 7) < 7) entry.streak++;
    entry.key = keyOf(order);
    entry.colour = colour;
  }
}

function guessContext(index: i32, value: i32): void {
  setContext(index, hash(seedOf(Kind.Guess, index), value));
}

/** Codes whether the pixel has the colour `guess`. */
function offer(place: i32, guess: i32): bool {
  if (isRefused(guess)) return false;
  let votes = 0;
  let streaks = 0;
  for (let order = 0; order < ORDERS; order++) {
    const entry = memoryOf(order);
    const vote = entry.streak === 0 ? 0 : entry.colour === guess ? 1 : entry.former === guess ? 2 : 3;
    votes = 4 * votes + vote;
    streaks = (streaks << 6) | (entry.streak << 2) | vote;
  }
  let alike = 0;
  for (let i = 0; i < 12; i++) alike = 2 * alike + i32(neighbour(place, i) === guess);
  const west = neighbour(place, 0);
  const north = neighbour(place, 1);
  const corner = neighbour(place, 2);
  const edges =
    i32(west === corner) |
    (i32(north === corner) << 1) |
    (i32(north === neighbour(place, 3)) << 2) |
    (i32(west === neighbour(place, 4)) << 3) |
    (i32(north === neighbour(place, 5)) << 4);
  const rank = min(refusedCount, 3);
  const first = i32(rank === 0);

  guessContext(0, 4 * votes + rank);
  guessContext(1, 2 * (streaks >> 12) + first);
  guessContext(2, 4 * (32 * (alike >> 8) + edges) + rank);
  guessContext(3, hash(guess, hashOfNearest(4)) + first);
  guessContext(4, 2 * (streaks & 4095) + first);
  guessContext(5, 2 * alike + first);
  guessContext(6, hash(guess, hashOfNearest(2)) + first);
  guessContext(7, hash(guess, hashOfNearest(1)) + first);
  guessContext(8, hash(guess, hash(2, north)) + first);
  guessContext(9, hash(guess, 0) + rank);
  guessContext(10, hash(guess, hashOfNearest(8)) + first);
  if (!decide(11, 0, pixelAt(place) === guess)) {
    refuse(guess);
    return false;
  }
  store<i32>(PIXELS + place, guess);
  return true;
}

/** Offers the guesses in turn. Returns whether one was right. */
export function codeGuesses(place: i32): bool {
  const west = neighbour(place, 0);
  const north = neighbour(place, 1);
  const corner = neighbour(place, 2);
  if (!recall(place) && west !== north && west !== corner && north !== corner) return false;
  for (let order = 0; order < ORDERS; order++) {
    const entry = memoryOf(order);
    if (entry.streak && offer(place, entry.colour)) return true;
    if (entry.streak && offer(place, entry.former)) return true;
  }
  return offer(place, west) || offer(place, north);
}
