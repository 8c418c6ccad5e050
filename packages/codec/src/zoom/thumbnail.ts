// A small picture, without drawing the large one. The filter's corrections all but cancel over a thumbnail's pixel,
// so it is left out. Tiles then need nothing of each other, and each adds its share to the pixels that it lies under.
import type { TileDecoder } from '../coder.js';
import type { CodedTile } from '../container/container.js';
import type { Piece } from '../geometry/pieces.js';
import { intersect, type Rectangle } from '../geometry/rectangles.js';
import { tilesOver } from '../geometry/tiles.js';
import type { Opened } from '../tiles/decode.js';
import { cover, type View } from '../view.js';
import { checkThreads, performAll, stage, type Task, type Work } from '../work.js';
import { type Span, spans } from './average.js';

/** A quarter, with room for the rounding of a side. */
const MAX_THUMBNAIL_SCALE = 0.255;
/** Tiles are decoded this many a thread at a time, so that few shares wait to be added. */
const BATCH_PER_THREAD = 8;

export const isThumbnail = ({ scaled, encoded }: View): boolean =>
  Math.max(scaled.width, scaled.height) <= MAX_THUMBNAIL_SCALE * Math.max(encoded.width, encoded.height);

/** What a tile adds to each sample of a rectangle of the thumbnail. */
interface Share extends Rectangle {
  sums: Float32Array;
}

/** The part of each span that lies in the `length` pixels from `start`, counted from there. */
const within = (all: Span[], start: number, length: number): Span[] =>
  all.map(({ first, shares }) => ({
    first: Math.max(first - start, 0),
    shares: shares.slice(Math.max(start - first, 0), Math.max(start + length - first, 0)),
  }));

function shareOf(decoder: TileDecoder, tile: CodedTile, { encoded, scaled, window }: View): Share {
  const { width, height, channels, data } = decoder.halfSize(tile);
  const area = intersect(cover(tile, encoded, scaled), window);
  const columns = within(spans(area.x, area.width, encoded.width / 2, scaled.width), tile.x / 2, width);
  const rows = within(spans(area.y, area.height, encoded.height / 2, scaled.height), tile.y / 2, height);
  const sums = new Float32Array(area.width * area.height * channels);
  const line = new Float64Array(width * channels);
  let to = 0;
  for (const row of rows) {
    line.fill(0);
    row.shares.forEach((share, index) => {
      for (let at = 0, from = (row.first + index) * line.length; at < line.length; at++)
        line[at] += share * data[from++];
    });
    for (const { first, shares } of columns) {
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0;
        for (let at = 0; at < shares.length; at++)
          sum += shares[at] * line[(first + at) * channels + channel];
        sums[to++] = sum;
      }
    }
  }
  return { ...area, sums };
}

export const thumbnailTask = (decoder: TileDecoder): Task<{ tile: CodedTile; view: View }, Share> => ({
  name: `thumbnail ${decoder.version}`,
  perform: ({ tile, view }) => shareOf(decoder, tile, view),
});

/** Fills `output`, the view's window, from a file that is lossy and opaque. Returns the most iterations that any tile has. */
export async function drawThumbnail(
  { file, decoder }: Opened,
  view: View,
  work: Work,
  output: Piece,
): Promise<number> {
  const { window, scaled, encoded } = view;
  const { channels, data } = output.pixels;
  const tiles = tilesOver(file, cover(window, scaled, encoded)).map((index) => file.tiles[index]);
  checkThreads(work);
  const totals = new Float32Array(data.length);
  const batchSize = BATCH_PER_THREAD * (work.threads ?? 1);
  for (let first = 0; first < tiles.length; first += batchSize) {
    const batch = tiles.slice(first, first + batchSize);
    const progress = stage(work, first / tiles.length, (first + batch.length) / tiles.length);
    for (const share of await performAll(
      thumbnailTask(decoder),
      batch,
      (tile) => ({ tile, view }),
      progress,
    )) {
      const { x, y, width, height, sums } = share;
      for (let row = 0, from = 0; row < height; row++) {
        let to = ((y + row - window.y) * window.width + x - window.x) * channels;
        for (const end = to + width * channels; to < end; to++) totals[to] += sums[from++];
      }
    }
  }
  for (let at = 0; at < data.length; at++) data[at] = totals[at] + 0.5;
  return tiles
    .flatMap(({ planes }) => planes)
    .reduce((most, { iterations }) => Math.max(most, iterations), 0);
}
