// From a picture's interleaved samples to the tile's pixels, and a first look at them.
import {
  channels,
  extendBorders,
  height,
  isNovel,
  MAX_SIDE,
  pixelAt,
  placeOf,
  ROW,
  reorder,
  setPixel,
  width,
} from '../tile';

export const SAMPLES = heap.alloc(4 * MAX_SIDE * MAX_SIDE + 4);

export function loadColours(): void {
  const mask = -1 >>> (32 - 8 * channels);
  let from = SAMPLES;
  for (let y = 0; y < height; y++) {
    extendBorders(y);
    for (let x = 0; x < width; x++, from += channels)
      setPixel(placeOf(x, y), reorder(load<i32>(from) & mask));
  }
}

/** How many pixels differ from both the one to their left and the one above. */
export function countNovel(): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) count += i32(isNovel(placeOf(x, y)));
  }
  return count;
}

/** How many pixels lie exactly on the plane through their three nearest neighbours, as in a computed gradient. */
export function countPlanar(): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let place = placeOf(0, y); place < placeOf(width, y); place += 4) {
      count += i32(pixelAt(place) - pixelAt(place - 4) === pixelAt(place - ROW) - pixelAt(place - ROW - 4));
    }
  }
  return count;
}
