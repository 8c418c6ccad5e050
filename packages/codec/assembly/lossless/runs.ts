// Flat areas: below flat rows, a single decision says that a colour goes on.
import { bitLength } from '../common';
import { hash, Kind, setContext } from './contexts';
import { sourceAt } from './maps';
import { codeBitOfFour, codeNumber, isWriting } from './model';
import { PIXELS, pixelAt, ROW, setPixel } from './tile';

/** Shorter spans lie between letters, where predicted colours do better. */
const MIN_SPAN: i32 = 8;

let lastLength: i32 = 0;
/** A bit for each of the last three runs: whether it stopped short of its span. */
let breaks: i32 = 0;

export function resetRuns(): void {
  lastLength = 0;
  breaks = 0;
}

function isFlatFour(place: i32): bool {
  return i32x4.all_true(i32x4.eq(v128.load(PIXELS + place), v128.load32_splat(PIXELS + place)));
}

/** After four pixels of one colour, how many unmapped ones from `place` up to `end` lie below flat rows; or 0. */
export function flatSpan(place: i32, end: i32): i32 {
  if (!isFlatFour(place - 16) || !isFlatFour(place - ROW - 8)) return 0;
  const above = pixelAt(place - ROW);
  const higher = pixelAt(place - 2 * ROW);
  let at = place;
  while (at < end && pixelAt(at - ROW + 8) === above && pixelAt(at - 2 * ROW) === higher && !sourceAt(at))
    at += 4;
  const span = (at - place) >> 2;
  return span < MIN_SPAN ? 0 : span;
}

/** Codes how many pixels of a flat span do go on in its colour, and fills them in. */
export function codeRun(place: i32, span: i32): i32 {
  const colour = pixelAt(place - 4);
  let length = 0;
  if (isWriting()) while (length < span && pixelAt(place + 4 * length) === colour) length++;

  const edges = i32(pixelAt(place - ROW) !== colour) + 2 * i32(pixelAt(place - 2 * ROW) !== colour);
  setContext(Kind.Run, 0, 4 * breaks + edges);
  setContext(Kind.Run, 1, 4 * bitLength(span) + edges);
  setContext(Kind.Run, 2, hash(0, colour) + bitLength(span));
  setContext(Kind.Run, 3, 1024 * lastLength + span);
  const stopsShort = codeBitOfFour(0, length < span);
  length = stopsShort ? codeNumber(Kind.RunLength, 4 * lastLength + edges, span - 1, length) : span;
  breaks = (2 * breaks + i32(stopsShort)) & 7;
  lastLength = length;

  if (!isWriting()) for (let i = 0; i < length; i++) setPixel(place + 4 * i, colour);
  return length;
}
