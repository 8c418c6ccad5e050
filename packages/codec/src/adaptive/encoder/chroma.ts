// Whether chroma may have half the size. A photograph's loses nothing that its bits would be spent on, and is then
// four times as quick to code. Red text on blue needs all of it.

import type { Rectangle } from '../../geometry/rectangles.js';
import { cutIntoTiles } from '../../geometry/tiles.js';
import type { Picture } from '../../picture.js';

/** Detail in a cell is worth coding only past this many squared steps. */
const BEARABLE = 8;
/** Photographs start to gain from full size at about this loss. */
const MAX_LOSS = 0.08;

/** What halving would cost in a tile, for each pixel, beyond what coding the same detail would. In squared steps. */
function lossIn({ width, channels, data }: Picture, tile: Rectangle, step: number): number {
  const row = width * channels;
  const bearable = BEARABLE * step ** 2;
  let [loss, cells] = [0, 1];
  // Every third row of cells is enough, and meets every phase of a line of text.
  for (let y = tile.y; y + 1 < tile.y + tile.height; y += 6) {
    for (
      let at = y * row + tile.x * channels, end = at + (tile.width - 1) * channels;
      at < end;
      at += 2 * channels, cells++
    ) {
      let [red, blue, squares, seen] = [0, 0, 0, true];
      for (let corner = 0; corner < 4; corner++) {
        const pixel = at + (corner >> 1) * row + (corner & 1) * channels;
        const v = 2 * (data[pixel] - data[pixel + 1]);
        const u = data[pixel] + data[pixel + 1] - 2 * data[pixel + 2];
        red += v;
        blue += u;
        squares += u * u + v * v;
        if (channels === 4 && data[pixel + 3] === 0) seen = false;
      }
      if (seen) loss += Math.max((squares - (red * red + blue * blue) / 4) / 16 - bearable, 0);
    }
  }
  return loss / (4 * cells * step ** 2);
}

/** `step` is the finest step of the luma, in levels. One tile that needs full size decides for the picture. */
export function mayHalveChroma(picture: Picture, step: number): boolean {
  return (
    picture.channels >= 3 && cutIntoTiles(picture).every((tile) => lossIn(picture, tile, step) < MAX_LOSS)
  );
}
