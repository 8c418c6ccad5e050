// Encodes a whole picture losslessly, a job for each tile.
import type { Bytes } from '@fic/ifs-core/internal';
import type { Metadata } from '../container/chunks.js';
import { type TileStreams, writeContainer } from '../container/container.js';
import { losslessLayout } from '../container/version-2.js';
import { cut } from '../geometry/copy.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { cutIntoTiles } from '../geometry/tiles.js';
import type { Picture } from '../picture.js';
import { pausableTask, performAll, quietly, type Work } from '../work.js';
import { encodeLosslessTileWithin, type LosslessOptions } from './encode.js';
import { mayBeSmallerLossless } from './estimate.js';
import { withPlainHidden } from './hidden.js';

interface LosslessSettings extends LosslessOptions {
  metadata: Metadata;
}

interface TileInput {
  pixels: Picture;
  budget: number;
  options: LosslessOptions;
}

export const losslessTask = /* @__PURE__ */ pausableTask(
  'lossless',
  ({ pixels, budget, options }: TileInput) => encodeLosslessTileWithin(pixels, budget, options),
);

/** Gives up, and returns nothing, as soon as the file is seen to need more than `budget` bytes. */
async function encodeWithin(
  picture: Picture,
  budget: number,
  { metadata, ...options }: LosslessSettings,
  work: Work,
): Promise<Bytes | undefined> {
  const places = cutIntoTiles(picture);
  const batchSize = budget < Infinity ? (work.threads ?? 1) : places.length;
  const tiles: TileStreams[] = [];
  for (let left = budget; tiles.length < places.length; ) {
    const inputFor = (place: Rectangle) => ({ pixels: cut(picture, place), budget: left, options });
    for (const lossless of await performAll(
      losslessTask,
      places.slice(tiles.length, tiles.length + batchSize),
      inputFor,
      work,
    )) {
      if (!lossless || lossless.length > left) return undefined;
      left -= lossless.length;
      tiles.push({ planes: [], lossless });
    }
  }
  const bytes = writeContainer(picture, losslessLayout(picture.channels), metadata, tiles);
  return bytes.length <= budget ? bytes : undefined;
}

export const encodeLossless = (picture: Picture, settings: LosslessSettings, work: Work): Promise<Bytes> =>
  encodeWithin(picture, Infinity, settings, work) as Promise<Bytes>;

/** A file in which all that can be seen is exact, if there is one of at most `budget` bytes. */
export async function losslessWithin(
  picture: Picture,
  budget: number,
  settings: LosslessSettings,
  work: Work,
): Promise<Bytes | undefined> {
  const visible = withPlainHidden(picture);
  if (!mayBeSmallerLossless(visible, budget)) return undefined;
  return encodeWithin(visible, budget, settings, quietly(work));
}
