// Finds the palette of a tile that has few colours.
import { hash } from '../contexts';
import { colourAt, MAX_COLOURS, PALETTE } from '../palette';
import { channels, extendBorders, height, pixelAt, placeOf, sampleOf, setPixel, width } from '../tile';

/** An open-addressed hash table of the palette: an index plus 1, or 0. */
const TABLE_SIZE: i32 = 8 * MAX_COLOURS;
const TABLE = memory.data(2 * TABLE_SIZE, 2);

function entryOf(colour: i32): usize {
  let entry: usize;
  let i = hash(0, colour);
  do entry = TABLE + 2 * (i++ & (TABLE_SIZE - 1));
  while (load<u16>(entry) && colourAt(load<u16>(entry) - 1) !== colour);
  return entry;
}

function lightness(colour: i32): i32 {
  return 4 * sampleOf(colour, 0) + 2 * sampleOf(colour, 1) + sampleOf(colour, 2) + 8 * sampleOf(colour, 3);
}

/** From dark to light, so that indices can be predicted as samples are. */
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

/** Gathers the loaded colours in the palette, and returns their number, or 0 if there are too many. */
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

/** Whether the palette's first `count` colours are all greys, or have only one channel. */
export function isGreyPalette(count: i32): bool {
  for (let i = 0; i < count; i++) {
    if (channels > 2 && (colourAt(i) & 0xffffff) !== sampleOf(colourAt(i), 0) * 0x010101) return false;
  }
  return true;
}

/** Replaces the loaded colours by their indices in the palette that was found. */
export function indexColours(): void {
  let last = colourAt(0);
  let index = 0;
  for (let y = 0; y < height; y++) {
    extendBorders(y);
    for (let x = 0; x < width; x++) {
      const colour = pixelAt(placeOf(x, y));
      if (colour !== last) index = load<u16>(entryOf(colour)) - 1;
      last = colour;
      setPixel(placeOf(x, y), index);
    }
  }
}
