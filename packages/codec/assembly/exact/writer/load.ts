// From a picture's interleaved samples to the tile's pixels, as colours or as indices into a palette.
import { hash } from '../model';
import { colourAt, MAX_COLOURS, PALETTE } from '../palette';
import { byteOf, channels, height, MAX_SIDE, PIXELS, pixelAt, placeOf, ROW, sampleOf, width } from '../tile';

export const SAMPLES = heap.alloc(4 * MAX_SIDE * MAX_SIDE + 4);

/** An open hash table of the palette: an index plus 1, or 0. */
const TABLE_SIZE: i32 = 8 * MAX_COLOURS;
const TABLE = memory.data(2 * TABLE_SIZE, 2);

export function loadColours(): void {
  const mask = -1 >>> (32 - 8 * channels);
  let from = SAMPLES;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++, from += channels) {
      const bytes = load<i32>(from) & mask;
      const colour = (bytes & ~0xffff) | sampleOf(bytes, byteOf(0)) | (sampleOf(bytes, byteOf(1)) << 8);
      store<i32>(PIXELS + placeOf(x, y), colour);
    }
  }
}

function entryOf(colour: i32): usize {
  let entry: usize;
  let i = hash(0, colour);
  do entry = TABLE + 2 * (i++ & (TABLE_SIZE - 1));
  while (load<u16>(entry) && colourAt(load<u16>(entry) - 1) !== colour);
  return entry;
}

/** Orders a palette from dark to light, so that indices can be predicted as samples are. */
function lightness(colour: i32): i32 {
  return 4 * sampleOf(colour, 0) + 2 * sampleOf(colour, 1) + sampleOf(colour, 2) + 8 * sampleOf(colour, 3);
}

/** Gathers the loaded pixels' colours in the palette, and returns their number, or 0 if there are too many. */
export function findPalette(): i32 {
  memory.fill(TABLE, 0, 2 * TABLE_SIZE);
  let count = 0;
  let last = ~pixelAt(0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = pixelAt(placeOf(x, y));
      if (colour === last) continue;
      last = colour;
      const entry = entryOf(colour);
      if (load<u16>(entry)) continue;
      if (count === MAX_COLOURS) return 0;
      store<i32>(PALETTE + 4 * count, colour);
      store<u16>(entry, ++count);
    }
  }
  sortPalette(count);
  return count;
}

function sortPalette(count: i32): void {
  for (let i = 1; i < count; i++) {
    const colour = colourAt(i);
    let j = i;
    for (; j > 0 && lightness(colourAt(j - 1)) > lightness(colour); j--)
      store<i32>(PALETTE + 4 * j, colourAt(j - 1));
    store<i32>(PALETTE + 4 * j, colour);
  }
  memory.fill(TABLE, 0, 2 * TABLE_SIZE);
  for (let i = 0; i < count; i++) store<u16>(entryOf(colourAt(i)), i + 1);
}

/** Replaces the loaded colours by their indices in the palette that was found. */
export function indexColours(): void {
  let last = colourAt(0);
  let index = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = pixelAt(placeOf(x, y));
      if (colour !== last) index = load<u16>(entryOf(colour)) - 1;
      last = colour;
      store<i32>(PIXELS + placeOf(x, y), index);
    }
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

export function isNovel(place: i32): bool {
  return (i32(pixelAt(place) !== pixelAt(place - 4)) & i32(pixelAt(place) !== pixelAt(place - ROW))) !== 0;
}
