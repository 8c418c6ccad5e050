// Decoding at the size that was encoded: iterate each tile's maps, then filter.
import type { Iterated } from '../coder.js';
import type { CodedTile, Container } from '../container/container.js';
import { type Piece, partOf } from '../geometry/pieces.js';
import { grow, intersect, type Rectangle } from '../geometry/rectangles.js';
import { tilesOver } from '../geometry/tiles.js';
import { checkNumber } from '../options.js';
import { checkThreads, performAll, stage, type Work } from '../work.js';
import { CountedStore } from './counted-store.js';
import { type Start, startsFor } from './start.js';
import { attractorTask, type FileDecoder, finishInput, finishTask } from './tasks.js';

export interface TileOptions extends Work {
  /** How often to apply the maps, 0 to 1000. By default as the file says or, from a `start`, until at rest. */
  iterations?: number;
  /** By default each block starts at its mean. Alpha and lossless planes are not iterated, and ignore this. */
  start?: Start;
  /** `false` shows the attractor as it is, with its block edges. At a quarter of the size or less, it always is. */
  filter?: boolean;
}

/** A file, and the decoder for its version. */
export interface Opened {
  file: Container;
  decoder: FileDecoder;
}

const MAX_ITERATIONS = 1000;
/** No filter reads further beyond a tile, in pixels. */
const FILTER_REACH = 16;
/** Tiles are decoded this many a thread at a time, so that only a band of attractors is ever held. */
const BATCH_PER_THREAD = 4;

/** Delivers each tile's part of `area`, in the file's order, and returns the most iterations that any took. */
export async function decodeTiles(
  { file, decoder }: Opened,
  area: Rectangle,
  options: TileOptions,
  deliver: (piece: Piece, tile: CodedTile) => void | Promise<void>,
): Promise<number> {
  const { iterations, filter = true, threads = 1 } = options;
  checkNumber('iterations', iterations, { least: 0, most: MAX_ITERATIONS, whole: true });
  checkThreads(options);
  const startOf = startsFor(options.start, file);
  const wanted = tilesOver(file, area).map((index) => file.tiles[index]);
  // The tiles that the filter reads for a tile's part of the area.
  const around = (tile: CodedTile): CodedTile[] =>
    tile.planes.length > 0
      ? tilesOver(file, grow(intersect(tile, area), FILTER_REACH)).map((index) => file.tiles[index])
      : [];
  const held = new CountedStore<CodedTile, Iterated>(wanted.flatMap(around));
  const batchSize = BATCH_PER_THREAD * threads;
  let most = 0;

  for (let first = 0; first < wanted.length; first += batchSize) {
    const batch = wanted.slice(first, first + batchSize);
    const [from, to] = [first / wanted.length, (first + batch.length) / wanted.length];

    const missing = [...new Set(batch.flatMap(around))].filter((tile) => !held.get(tile));
    const iterate = (tile: CodedTile) => ({ tile, start: startOf(tile), iterations });
    const attractors = await performAll(
      attractorTask(decoder),
      missing,
      iterate,
      stage(options, from, (from + to) / 2),
    );
    attractors.forEach((attractor, index) => {
      held.put(missing[index], attractor);
      most = Math.max(most, attractor.iterations);
    });

    const finish = (tile: CodedTile) => finishInput(decoder, tile, held.take(around(tile)), filter);
    const pictures = await performAll(
      finishTask(decoder),
      batch,
      finish,
      stage(options, (from + to) / 2, to),
    );
    for (const [index, pixels] of pictures.entries()) {
      const tile = batch[index];
      await deliver(partOf({ x: tile.x, y: tile.y, pixels }, area), tile);
    }
  }
  return most;
}
