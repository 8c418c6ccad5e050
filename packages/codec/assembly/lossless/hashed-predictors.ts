// Hashed context predictors: each maps a hash of the neighbouring pixels to the colour that last followed them,
// which predicts repeated text. A pixel has five, for neighbourhoods of different sizes.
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
export class HashedPredictor {
  /** The hash of the neighbourhood. */
  key: i32;
  colour: i32;
  /** The colour that followed before `colour` did. */
  previous: i32;
  /** How many times running `colour` has followed, up to 7, plus 8 if it ever changed; 0 if nothing has. */
  confidence: i32;
}

export const PREDICTOR_COUNT: i32 = 5;
const LOG_TABLE: i32 = 16;
const TABLE = heap.alloc(offsetof<HashedPredictor>() << LOG_TABLE);
const CURRENT = memory.data(4 * PREDICTOR_COUNT, 4);

let mask: i32 = 0;

export function resetHashedPredictors(): void {
  mask = tableMask(LOG_TABLE);
  memory.fill(TABLE, 0, offsetof<HashedPredictor>() * (mask + 1));
}

/** One of the present pixel's predictors, from the largest neighbourhood to the smallest. */
export function predictorAt(index: i32): HashedPredictor {
  return load<HashedPredictor>(CURRENT + 4 * index);
}

function lookUp(index: i32, key: i32): void {
  const entry = changetype<HashedPredictor>(TABLE + offsetof<HashedPredictor>() * (key & mask));
  if (entry.key !== key) entry.confidence = 0;
  entry.key = key;
  store<HashedPredictor>(CURRENT + 4 * index, entry);
}

function extendKey(key: i32, place: i32, from: i32, to: i32): i32 {
  for (let i = from; i < to; i++) key = hash(key, neighbour(place, i));
  return key;
}

export function lookUpPredictors(place: i32): void {
  const one = hash(1, neighbour(place, 0));
  const four = extendKey(one, place, 1, 4);
  const ten = extendKey(four, place, 4, 10);
  lookUp(0, extendKey(ten, place, 10, 20));
  lookUp(1, ten);
  lookUp(2, four);
  lookUp(3, one);
  lookUp(4, hash(hash(2, neighbour(place, 1)), 0));
}

/** Stores the colour that followed this time. */
export function updatePredictors(colour: i32): void {
  for (let i = 0; i < PREDICTOR_COUNT; i++) {
    const entry = predictorAt(i);
    if (entry.confidence === 0) {
      entry.previous = colour;
      entry.confidence = 1;
    } else if (entry.colour !== colour) {
      entry.previous = entry.colour;
      entry.confidence = 9;
    } else if ((entry.confidence & 7) < 7) entry.confidence++;
    entry.colour = colour;
  }
}
