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

/** Sets `line` to the weighted sum of a span of rows. Three at a time is twice as fast as one. */
function sumRows(line: Float64Array, data: Uint8Array, { first, shares }: Span): void {
  const { length } = line;
  line.fill(0);
  for (let row = 0; row < shares.length; row += 3) {
    const [a, b = 0, c = 0] = shares.slice(row, row + 3);
    const top = ((first + row) * length) | 0;
    const middle = b ? top + length : top;
    const bottom = c ? top + 2 * length : top;
    for (let at = 0; at < length; at++)
      line[at] += a * data[top + at] + b * data[middle + at] + c * data[bottom + at];
  }
}

/** A grey pixel is read as three equal samples, which keeps the sums in registers. */
function sumColumns(sums: Float32Array, line: Float64Array, columns: Span[], channels: number): void {
  const next = channels > 1 ? 1 : 0;
  for (let column = 0, to = 0; column < columns.length; column++, to += channels) {
    const { first, shares } = columns[column];
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let at = 0, from = (first * channels) | 0; at < shares.length; at++, from += channels) {
      red += shares[at] * line[from];
      green += shares[at] * line[from + next];
      blue += shares[at] * line[from + 2 * next];
    }
    sums[to] = red;
    sums[to + next] = green;
    sums[to + 2 * next] = blue;
  }
}

function shareOf(decoder: TileDecoder, tile: CodedTile, { encoded, scaled, window }: View): Share {
  const { width, height, channels, data } = decoder.halfSize(tile);
  const area = intersect(cover(tile, encoded, scaled), window);
  const columns = within(spans(area.x, area.width, encoded.width / 2, scaled.width), tile.x / 2, width);
  const rows = within(spans(area.y, area.height, encoded.height / 2, scaled.height), tile.y / 2, height);
  const sums = new Float32Array(area.width * area.height * channels);
  const line = new Float64Array(width * channels);
  for (const [index, row] of rows.entries()) {
    sumRows(line, data, row);
    sumColumns(sums.subarray(index * area.width * channels), line, columns, channels);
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
