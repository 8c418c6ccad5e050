// A decoder written from docs/format.md, to be read beside it: each section has a file in this folder.
// It shares no code with the codec, and gives up speed wherever that makes it plainer.
import { attractor } from './attractor.js';
import { readBlocks } from './blocks.js';
import { type Plane, padded, readContainer } from './container.js';
import { filter, grains } from './filter.js';
import { Grid } from './grid.js';
import { pixel } from './pixels.js';

export function referenceDecode(bytes: Uint8Array) {
  const { width, height, lossless, planes } = readContainer(bytes);
  const channels = planes.map((tiles) => decodeChannel(tiles, padded(width), padded(height)));
  const data = new Uint8Array(width * height * channels.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const samples = channels.map((channel) => channel.at(x, y));
      data.set(pixel(samples, lossless), (y * width + x) * channels.length);
    }
  }
  return { width, height, channels: channels.length, data };
}

function decodeChannel(tiles: Plane[], width: number, height: number): Grid {
  const [P, G, filtered] = [0, 1, 2].map(() => new Grid(width, height));
  for (const tile of tiles) {
    const blocks = readBlocks(tile);
    join(P, attractor(blocks, tile), tile);
    join(G, grains(blocks, tile), tile);
  }
  for (const tile of tiles) filtered.draw(tile.x, tile.y, tile.W, tile.H, filter(P, G, tile));
  return filtered;
}

function join(whole: Grid, part: Grid, { x, y, W, H }: Plane): void {
  whole.draw(x, y, W, H, (i, j) => part.at(i, j));
}
