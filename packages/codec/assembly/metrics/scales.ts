// SSIMULACRA 2's six scales. Each row is measured as it arrives, and every second one completes a row of the next.
import { linearise, PLANE, toXyb } from './colour';
import { blurDown, REACH, storeRow, sumErrors, WINDOW } from './errors';
import { ORIGINAL_ROW, OTHER_ROW, originalChannels, otherChannels } from './rows';

const SCALES: i32 = 6;

/** By channel, then scale: a byte that is 0 for no maps, 1 for `added` and `lost`, and 2 for `structure` too. */
export const WANTED = heap.alloc(3 * SCALES);
/** In the same order, the six doubles that `sumErrors` adds to. The caller clears them. */
export const SUMS = heap.alloc(3 * SCALES * 48);
const WINDOWS = heap.alloc(3 * SCALES * WINDOW);

/** Three planes of the original, then three of the other picture. */
const PAIR: usize = 6 * PLANE;
const LINEAR_ROWS = heap.alloc(SCALES * PAIR);
const XYB = heap.alloc(PAIR);

let stripWidth = 0;
let stripHeight = 0;
let firstColumn = 0;
let endColumn = 0;

/** Errors count from column `from`, a multiple of 128, up to `to`. The rest is there for the blur. */
export function beginScales(width: i32, height: i32, from: i32, to: i32): void {
  stripWidth = width;
  stripHeight = height;
  firstColumn = from;
  endColumn = to;
}

export function addScalesRow(y: i32): void {
  linearise(ORIGINAL_ROW, originalChannels, stripWidth, LINEAR_ROWS);
  linearise(OTHER_ROW, otherChannels, stripWidth, LINEAR_ROWS + PAIR / 2);
  for (let scale = 0; scale < SCALES; scale++, y >>= 1) {
    measureRow(scale, y);
    if (scale === SCALES - 1 || !halveRow(scale, y)) break;
  }
}

function atScale(length: i32, scale: i32): i32 {
  return ((length - 1) >> scale) + 1;
}

function measureRow(scale: i32, y: i32): void {
  const width = atScale(stripWidth, scale);
  const height = atScale(stripHeight, scale);
  toXyb(LINEAR_ROWS + scale * PAIR, width, XYB);
  toXyb(LINEAR_ROWS + scale * PAIR + PAIR / 2, width, XYB + PAIR / 2);
  for (let channel = 0; channel < 3; channel++) {
    const index = channel * SCALES + scale;
    const wanted = load<u8>(WANTED + index);
    if (wanted === 0) continue;
    const structure = wanted === 2;
    const window = WINDOWS + index * WINDOW;
    storeRow(window, y, XYB + channel * PLANE, XYB + PAIR / 2 + channel * PLANE, width, structure);
    const lastReady = y === height - 1 ? y : y - REACH;
    for (let row = max(0, y - REACH); row <= lastReady; row++) {
      blurDown(window, row, width, height, structure);
      sumErrors(window, row, firstColumn >> scale, atScale(endColumn, scale), structure, SUMS + 48 * index);
    }
  }
}

/** Averages a row into the next scale's, and says whether that is complete. An odd side repeats its last sample. */
function halveRow(scale: i32, y: i32): bool {
  const width = atScale(stripWidth, scale);
  const isSecond = (y & 1) === 1;
  const isAlone = !isSecond && y === atScale(stripHeight, scale) - 1;
  const share = f32x4.splat(isAlone ? 0.5 : 0.25);
  for (let plane = 0; plane < 6; plane++) {
    const row = LINEAR_ROWS + scale * PAIR + plane * PLANE;
    const end = row + 4 * width;
    store<f32>(end, load<f32>(end - 4));
    for (let from = row, to = row + PAIR; from < end; from += 32, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from, 16);
      const pairs = f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
      const part = f32x4.mul(pairs, share);
      v128.store(to, isSecond ? f32x4.add(v128.load(to), part) : part);
    }
  }
  return isSecond || isAlone;
}
