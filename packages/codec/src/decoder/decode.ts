import { type CodedTile, type Container, readContainer } from '../format/container.js';
import { grow, overlap } from '../format/tiles.js';
import { checkNumber } from '../options.js';
import type { Picture } from '../picture.js';
import { paste } from '../rectangles.js';
import { performAll, stage, type Work } from '../work.js';
import { type Attractor, attractorTask } from './attractor.js';
import { FILTER_BORDER, finishTask, prepareFinish } from './finish.js';
import { type Start, startsFor } from './start.js';

export interface DecodeOptions extends Work {
  /** How often to apply the maps, 0 to 1000. By default as the file says or, from a `start`, until at rest. */
  iterations?: number;
  /** By default each block starts at its mean. Alpha and lossless planes have no maps, and ignore this. */
  start?: Start;
  /** `false` shows the attractor as it is, with its block edges. */
  filter?: boolean;
  /** Larger pictures are refused before anything is allocated. The default is `DEFAULT_MAX_PIXELS`. */
  maxPixels?: number;
}

export interface Decoded extends Picture {
  /** The most iterations that any tile took. */
  iterations: number;
}

const MAX_ITERATIONS = 1000;
/** Tiles are decoded this many a thread at a time, so that only a band of attractors is ever held. */
const BATCH_PER_THREAD = 4;

/** Turns the bytes of a `.fic` file into pixels. */
export async function decode(bytes: Uint8Array, options: DecodeOptions = {}): Promise<Decoded> {
  const file = readContainer(bytes, options.maxPixels);
  const { width, height, channels } = file;
  const picture = { width, height, channels, data: new Uint8Array(width * height * channels) };
  const iterations = await decodeTiles(file, file.tiles, options, (tile, pixels) =>
    paste(picture, pixels, tile),
  );
  return { ...picture, iterations };
}

/** Decodes some of a file's tiles, given in the file's order, and returns the most iterations that any took. */
export async function decodeTiles(
  file: Container,
  wanted: CodedTile[],
  options: DecodeOptions,
  deliver: (tile: CodedTile, pixels: Picture) => void,
): Promise<number> {
  const { iterations, filter = true, threads = 1 } = options;
  checkNumber('iterations', iterations, { least: 0, most: MAX_ITERATIONS, whole: true });
  const startOf = startsFor(options.start, file);
  const touches = (tile: CodedTile, other: CodedTile) => overlap(grow(tile, FILTER_BORDER), other);
  const held = new Map<CodedTile, Attractor>();
  const batchSize = BATCH_PER_THREAD * Math.max(threads, 1);
  let most = 0;

  for (let first = 0; first < wanted.length; first += batchSize) {
    const batch = wanted.slice(first, first + batchSize);
    const [from, to] = [first / wanted.length, (first + batch.length) / wanted.length];

    const missing = neighbourhood(file, batch).filter((tile) => !held.has(tile));
    const iterate = (tile: CodedTile) => ({ tile, start: startOf(tile), iterations });
    const attractors = await performAll(
      attractorTask,
      missing,
      iterate,
      stage(options, from, (from + to) / 2),
    );
    attractors.forEach((attractor, index) => {
      held.set(missing[index], attractor);
      most = Math.max(most, attractor.iterations);
    });

    const finish = (tile: CodedTile) => ({
      size: { width: tile.width, height: tile.height },
      lossless: file.lossless,
      planes: prepareFinish(tile, new Map([...held].filter(([other]) => touches(tile, other))), filter),
    });
    const pictures = await performAll(finishTask, batch, finish, stage(options, (from + to) / 2, to));
    for (const [index, pixels] of pictures.entries()) deliver(batch[index], pixels);

    const last = batch[batch.length - 1];
    for (const tile of held.keys()) if (isBehind(tile, last)) held.delete(tile);
  }
  return most;
}

/** The tiles that the filter reads for any of `tiles`. */
function neighbourhood(file: Container, tiles: CodedTile[]): CodedTile[] {
  const areas = tiles.map((tile) => grow(tile, FILTER_BORDER));
  return file.tiles.filter((other) => areas.some((area) => overlap(area, other)));
}

/** Whether no tile after `last` touches `tile`. */
function isBehind(tile: CodedTile, last: CodedTile): boolean {
  const bottom = tile.y + tile.height;
  return bottom < last.y || (bottom === last.y && tile.x < last.x);
}
