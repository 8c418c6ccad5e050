// In a drawing, a pixel usually has a colour that followed the same neighbours before, or a neighbour's own.
// A flag for each such colour says whether it matches. As in PPM, those that do not are excluded from what follows,
// and the pixel escapes to being coded by its samples only if none does.
import { hash, Kind, setContext } from './contexts';
import { neighbour, PREDICTOR_COUNT, predictorAt } from './hashed-predictors';
import { codeBitOfEight } from './model';
import { pixelAt, setPixel } from './tile';

/** Room for two colours from each predictor, two neighbours, and the colour of a run that stopped. */
const EXCLUDED = memory.data(4 * (2 * PREDICTOR_COUNT + 3), 4);
let excludedCount: i32 = 0;

export function countExcluded(): i32 {
  return excludedCount;
}

export function excludedAt(index: i32): i32 {
  return load<i32>(EXCLUDED + 4 * index);
}

export function exclude(colour: i32): void {
  store<i32>(EXCLUDED + 4 * excludedCount++, colour);
}

export function clearExcluded(): void {
  excludedCount = 0;
}

function isExcluded(colour: i32): bool {
  for (let i = 0; i < excludedCount; i++) if (excludedAt(i) === colour) return true;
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

function setContexts(place: i32, predicted: i32): void {
  let votes = 0;
  let states = 0;
  for (let i = 0; i < PREDICTOR_COUNT; i++) {
    const entry = predictorAt(i);
    const vote =
      entry.confidence === 0 ? 0 : entry.colour === predicted ? 1 : entry.previous === predicted ? 2 : 3;
    votes = 4 * votes + vote;
    states = 64 * states + 4 * entry.confidence + vote;
  }
  let alike = 0;
  for (let i = 0; i < 12; i++) alike = 2 * alike + i32(neighbour(place, i) === predicted);
  const rank = min(excludedCount, 3);
  const hashed = hash(0, predicted);

  setContext(Kind.PredictedColour, 0, 4 * votes + rank);
  setContext(Kind.PredictedColour, 1, states >> 18);
  setContext(Kind.PredictedColour, 2, (states >> 6) & 4095);
  setContext(Kind.PredictedColour, 3, 4 * (32 * (alike >> 8) + edgesAt(place)) + rank);
  setContext(Kind.PredictedColour, 4, alike);
  setContext(Kind.PredictedColour, 5, hashed + rank);
  setContext(Kind.PredictedColour, 6, hash(hashed, neighbour(place, 0)));
  setContext(Kind.PredictedColour, 7, hash(hashed, neighbour(place, 1)));
}

/** Codes whether the pixel has the colour `predicted`. */
function codeMatch(place: i32, predicted: i32): bool {
  if (isExcluded(predicted)) return false;
  setContexts(place, predicted);
  const matches = codeBitOfEight(i32(excludedCount > 0), pixelAt(place) === predicted);
  if (matches) setPixel(place, predicted);
  else exclude(predicted);
  return matches;
}

/** Tries the predicted colours in turn. Returns whether one matched. */
export function codePredictedColours(place: i32): bool {
  for (let i = 0; i < PREDICTOR_COUNT; i++) {
    const entry = predictorAt(i);
    if (entry.confidence && (codeMatch(place, entry.colour) || codeMatch(place, entry.previous))) return true;
  }
  return codeMatch(place, neighbour(place, 0)) || codeMatch(place, neighbour(place, 1));
}
