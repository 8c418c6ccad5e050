// A decoder written from docs/format.md, to be read beside it: each section has a file in this folder.
// It shares no code with the codec, and gives up speed wherever that makes it plainer.

import { atSizeOf, attractor, start } from './attractor.js';
import { readBlocks } from './blocks.js';
import { classicPlanes } from './classic/planes.js';
import { type Container, type Plane, readContainer, type Tile } from './container.js';
import { type Bits, RangeDecoder } from './decisions.js';
import { filter, quantiserMap } from './filter.js';
import { Grid } from './grid.js';
import { decodeLosslessTile } from './lossless/decode.js';
import { doubled, pixel } from './pixels.js';
import { pixelOfVersion1 } from './version-1.js';

/** A plane with the grids that the filter reads: its samples, its quantiser map and, for chroma, the luma. */
interface Unfiltered {
  plane: Plane;
  grids: Grid[];
}

export function referenceDecode(bytes: Uint8Array) {
  const file = readContainer(bytes);
  const { width, height, channels, tiles } = file;
  const planes = file.classic ? classicPlanes(tiles, file.classic) : adaptivePlanes(tiles);
  const data = new Uint8Array(width * height * channels);
  for (const [index, tile] of tiles.entries()) writePixels(data, file, tile, planes[index]);
  return { width, height, channels, data };
}

/** For each tile, its finished planes. */
function adaptivePlanes(tiles: Tile[]): Grid[][] {
  const unfiltered = tiles.map(decodePlanes);
  const joined = tiles[0].planes.map(({ channel }) => join(unfiltered.map((planes) => planes[channel])));
  return tiles.map((tile) =>
    tile.planes.map((plane) => {
      const P = Grid.of(plane.W, plane.H, filter(joined[plane.channel], plane));
      return plane.halfSize ? doubled(P, tile) : P;
    }),
  );
}

/** Each plane's range blocks and step map. */
export function readPlanes({ planes }: Tile, open = (plane: Plane): Bits => new RangeDecoder(plane.stream)) {
  const read: ({ plane: Plane } & ReturnType<typeof readBlocks>)[] = [];
  const startOf = (channel: number) => start(read[channel].blocks, planes[channel]);
  for (const plane of planes) {
    if (isGuided(plane)) {
      const g = atSizeOf(plane, startOf(0));
      const h = plane.channel === 1 ? new Grid(plane.W, plane.H) : startOf(1);
      read.push({ plane, ...readBlocks(plane, open(plane), { cells: read[0].cells, guides: { g, h } }) });
    } else {
      read.push({ plane, ...readBlocks(plane, open(plane)) });
    }
  }
  return read;
}

const isGuided = ({ version, chroma }: Plane) => version > 1 && chroma;

function decodePlanes(tile: Tile): Unfiltered[] {
  const decoded: Unfiltered[] = [];
  for (const { plane, blocks } of readPlanes(tile)) {
    const luma = isGuided(plane) ? [atSizeOf(plane, decoded[0].grids[0])] : [];
    decoded.push({ plane, grids: [attractor(blocks, plane, ...luma), quantiserMap(blocks, plane), ...luma] });
  }
  return decoded;
}

/** Joins the grids of one channel's tiles. */
function join(parts: Unfiltered[]): Grid[] {
  const last = parts[parts.length - 1];
  return last.grids.map((_, k) => {
    const whole = new Grid(last.plane.x + last.plane.W, last.plane.y + last.plane.H);
    for (const { plane, grids } of parts)
      whole.draw(plane.x, plane.y, plane.W, plane.H, (i, j) => grids[k].at(i, j));
    return whole;
  });
}

function writePixels(data: Uint8Array, file: Container, tile: Tile, planes: Grid[]): void {
  const { x, y, width, height, losslessStream } = tile;
  const channels = file.channels - planes.length;
  const stored = losslessStream && decodeLosslessTile(losslessStream, { width, height, channels });
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) {
      const to = ((y + j) * file.width + x + i) * file.channels;
      const from = (j * width + i) * channels;
      const samples = planes.map((P) => P.at(i, j));
      if (file.version === 1) data.set(pixelOfVersion1(samples, file.lossless), to);
      else if (!file.lossless) data.set(pixel(samples), to);
      if (stored) data.set(stored.subarray(from, from + channels), to + planes.length);
    }
  }
}
