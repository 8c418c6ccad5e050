// The tile being coded. A pixel is one 32-bit colour, with a byte for each sample in coding order.
import { MAX_TILE } from '../../src/geometry/constants';

/** Neighbourhoods reach this far above a pixel and to either side. */
const BORDER: i32 = 4;
/** Bytes from one row of a plane to the next. */
export const ROW: i32 = 4 * (MAX_TILE + 4 * BORDER);

export let width: i32 = 0;
export let height: i32 = 0;
export let channels: i32 = 0;

export function beginTile(tileWidth: i32, tileHeight: i32, tileChannels: i32): void {
  width = tileWidth;
  height = tileHeight;
  channels = tileChannels;
}

const PLANE_BYTES: i32 = ROW * (MAX_TILE + 2 * BORDER + 1);
const FIRST_PIXEL: i32 = BORDER * (ROW + 4);

/** A plane has four bytes for each pixel, at the pixel's `placeOf`. */
export function allocatePlane(): usize {
  return heap.alloc(PLANE_BYTES) + FIRST_PIXEL;
}

export function placeOf(x: i32, y: i32): i32 {
  return y * ROW + 4 * x;
}

/** This plane's address is a constant, which saves a load at each use. */
export const PIXELS = memory.data(PLANE_BYTES, 16) + FIRST_PIXEL;

export function pixelAt(place: i32): i32 {
  return load<i32>(PIXELS + place);
}

export function setPixel(place: i32, colour: i32): void {
  store<i32>(PIXELS + place, colour);
}

/** Whether a pixel differs from both the one to its left and the one above. */
export function isNovel(place: i32): bool {
  return (i32(pixelAt(place) !== pixelAt(place - 4)) & i32(pixelAt(place) !== pixelAt(place - ROW))) !== 0;
}

/** The bits of a colour that its samples take. */
export function colourMask(): i32 {
  return -1 >>> (32 - 8 * channels);
}

export function sampleOf(colour: i32, channel: i32): i32 {
  return (colour >>> (8 * channel)) & 255;
}

/** From a picture's order of samples to the coding order, or back. Green leads, as it says most about the rest. */
export function reorder(colour: i32): i32 {
  return channels < 3 ? colour : (colour & ~0xffff) | sampleOf(colour, 1) | (sampleOf(colour, 0) << 8);
}

/** Before row `y` is coded, its left border and the right border of the row above take that row's ends. */
export function extendBorders(y: i32): void {
  const first = PIXELS + placeOf(0, y);
  const end = PIXELS + placeOf(width, y - 1);
  v128.store(first - 4 * BORDER, v128.load32_splat(first - ROW));
  v128.store(end, v128.load32_splat(end - 4));
}

/** Masks a hash to a table of `2^log` entries. Small tiles use, and so have to clear, only part of each table. */
export function tableMask(log: i32): i32 {
  return (1 << (log - select(4, 0, width * height <= 1024))) - 1;
}
