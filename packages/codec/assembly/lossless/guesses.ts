// In a drawing, a pixel usually has a colour that followed the same neighbours before, or a neighbour's own.
// Those colours are offered one by one, and a pixel is spelled out in samples only if it refuses them all.
import { hash, Kind, setContext } from './contexts';
import { MEMORY_COUNT, memoryAt, neighbour } from './memories';
import { decide } from './model';
import { pixelAt, setPixel } from './tile';

/** Room for two colours from each memory, two neighbours, and the colour of a run that stopped. */
const REFUSED = memory.data(4 * (2 * MEMORY_COUNT + 3), 4);
export let refusedCount: i32 = 0;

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

/** A bit for each of five pairs of neighbours: whether they are alike. */
function edgesAt(place: i32): i32 {
  const west = neighbour(place, 0);
  const north = neighbour(place, 1);
  const corner = neighbour(place, 2);
  return (
    i32(west === corner) +
    2 * i32(north === corner) +
    4 * i32(north === neighbour(place, 3)) +
    8 * i32(west === neighbour(place, 4)) +
    16 * i32(north === neighbour(place, 5))
  );
}

function setGuessContexts(place: i32, guess: i32): void {
  let votes = 0;
  let streaks = 0;
  for (let i = 0; i < MEMORY_COUNT; i++) {
    const entry = memoryAt(i);
    const vote = entry.streak === 0 ? 0 : entry.colour === guess ? 1 : entry.former === guess ? 2 : 3;
    votes = 4 * votes + vote;
    streaks = 64 * streaks + 4 * entry.streak + vote;
  }
  let alike = 0;
  for (let i = 0; i < 12; i++) alike = 2 * alike + i32(neighbour(place, i) === guess);
  const rank = min(refusedCount, 3);
  const named = hash(0, guess);

  setContext(Kind.Guess, 0, 4 * votes + rank);
  setContext(Kind.Guess, 1, streaks >> 18);
  setContext(Kind.Guess, 2, (streaks >> 6) & 4095);
  setContext(Kind.Guess, 3, 4 * (32 * (alike >> 8) + edgesAt(place)) + rank);
  setContext(Kind.Guess, 4, alike);
  setContext(Kind.Guess, 5, named + rank);
  setContext(Kind.Guess, 6, hash(named, neighbour(place, 0)));
  setContext(Kind.Guess, 7, hash(named, neighbour(place, 1)));
}

/** Codes whether the pixel has the colour `guess`. */
function offer(place: i32, guess: i32): bool {
  if (isRefused(guess)) return false;
  setGuessContexts(place, guess);
  const isRight = decide(8, i32(refusedCount > 0), pixelAt(place) === guess);
  if (isRight) setPixel(place, guess);
  else refuse(guess);
  return isRight;
}

/** Offers the guesses in turn. Returns whether one was right. */
export function codeGuesses(place: i32): bool {
  for (let i = 0; i < MEMORY_COUNT; i++) {
    const entry = memoryAt(i);
    if (entry.streak && (offer(place, entry.colour) || offer(place, entry.former))) return true;
  }
  return offer(place, neighbour(place, 0)) || offer(place, neighbour(place, 1));
}
