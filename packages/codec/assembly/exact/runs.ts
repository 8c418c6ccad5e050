// Flat areas: below a stretch of one colour, a single decision says that the colour goes on.
import { hash, Kind, lengthOf, setContext } from './contexts';
import { sourceAt } from './maps';
import { codeNumber, decide, writing } from './model';
import { PIXELS, pixelAt, ROW, setPixel } from './tile';

/** Shorter spans lie between letters, where guesses do better. */
const MIN_SPAN: i32 = 8;

let lastLength: i32 = 0;
/** A bit for each of the last three runs: whether it stopped short of its span. */
let breaks: i32 = 0;

export function resetRuns(): void {
  lastLength = 0;
  breaks = 0;
}

/** How many unmapped pixels from `place`, up to `end`, have only the colour to their left above them; or 0. */
export function flatSpan(place: i32, end: i32): i32 {
  const colour = pixelAt(place - 4);
  const isFlat = i32x4.all_true(i32x4.eq(v128.load(PIXELS + place - ROW - 8), i32x4.splat(colour)));
  if (!isFlat || pixelAt(place - 8) !== colour) return 0;
  let at = place;
  while (at < end && pixelAt(at - ROW + 8) === colour && pixelAt(at - 2 * ROW) === colour && !sourceAt(at))
    at += 4;
  const span = (at - place) >> 2;
  return span < MIN_SPAN ? 0 : span;
}

/** Codes how many pixels of a flat span do go on in its colour, and fills them in. */
export function codeRun(place: i32, span: i32): i32 {
  const colour = pixelAt(place - 4);
  let length = 0;
  if (writing) while (length < span && pixelAt(place + 4 * length) === colour) length++;

  setContext(Kind.Run, 0, breaks);
  setContext(Kind.Run, 1, 16 * breaks + lengthOf(span));
  setContext(Kind.Run, 2, hash(0, colour) + lengthOf(span));
  setContext(Kind.Run, 3, 1024 * lastLength + span);
  const stopsShort = decide(4, 0, length < span);
  length = stopsShort ? codeNumber(Kind.RunLength, lastLength, span - 1, length) : span;
  breaks = (2 * breaks + i32(stopsShort)) & 7;
  lastLength = length;

  if (!writing) for (let i = 0; i < length; i++) setPixel(place + 4 * i, colour);
  return length;
}
