// Flat areas: below a stretch of one colour, a single decision says that the colour goes on.
import { sourceAt } from './maps';
import { codeNumber, decide, hash, Kind, seedOf, setContext, writing } from './model';
import { PIXELS, pixelAt, ROW } from './tile';

/** The lengths of the last two runs, which tell one place in a repeated line from another. */
let history: i32 = 0;
let broken: i32 = 0;

export function resetRuns(): void {
  history = 0;
  broken = 0;
}

/** How many pixels from `place`, up to `end`, have nothing but the colour to their left above them. */
export function flatSpan(place: i32, end: i32): i32 {
  const colour = pixelAt(place - 4);
  const above = place - ROW;
  const flat = i32x4.all_true(i32x4.eq(v128.load(PIXELS + above - 8), i32x4.splat(colour)));
  if (!flat || pixelAt(place - 8) !== colour) return 0;
  let at = place;
  while (at < end && pixelAt(at - ROW + 8) === colour && pixelAt(at - 2 * ROW) === colour && !sourceAt(at))
    at += 4;
  const span = (at - place) >> 2;
  return span < 8 ? 0 : span;
}

/** Codes how many pixels of a flat span do have its colour, and fills them in. */
export function codeRun(place: i32, span: i32): i32 {
  const colour = pixelAt(place - 4);
  let length = 0;
  if (writing) while (length < span && pixelAt(place + 4 * length) === colour) length++;

  const size = 32 - clz(span);
  setContext(0, hash(seedOf(Kind.Run, 0), 16 * (broken & 7) + size));
  setContext(1, hash(hash(seedOf(Kind.Run, 1), colour), size));
  setContext(2, hash(hash(seedOf(Kind.Run, 2), history), span));
  const breaks = decide(3, 0, length < span);
  length = breaks ? codeNumber(Kind.RunLength, history, span - 1, length) : span;
  broken = (broken << 1) | i32(breaks);
  history = ((history << 10) | length) & 1023;

  for (let i = 0; i < length; i++) store<i32>(PIXELS + place + 4 * i, colour);
  return length;
}
