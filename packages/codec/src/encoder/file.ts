// Encodes a picture at fixed settings, a job for each tile.
import type { Bytes } from '@fic/ifs-core/internal';
import { mayBeSmallerExact } from '../exact/estimate.js';
import type { Metadata } from '../format/chunks.js';
import { type TileStreams, writeContainer } from '../format/container.js';
import { type Layout, type Tune, VERSION } from '../format/layout.js';
import { cut } from '../geometry/copy.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { cutIntoTiles } from '../geometry/tiles.js';
import type { Picture } from '../picture.js';
import { performAll, quietly, type Work } from '../work.js';
import { mayHalveChroma } from './chroma.js';
import type { Efforts } from './efforts.js';
import { withPlainHidden } from './hidden.js';
import { exactTask, lossyTask } from './tile.js';

export interface FileSettings {
  tune: Tune;
  maps: boolean;
  efforts: Efforts;
  block?: number;
  metadata: Metadata;
}

/** `step` is the finest step of a one-pixel block's mean, in levels. It sets the quality. */
export async function encodeLossy(
  picture: Picture,
  step: number,
  file: FileSettings,
  work: Work,
): Promise<Bytes> {
  const { tune, maps, efforts, block, metadata } = file;
  const halfChroma = tune === 'perceptual' && !block && mayHalveChroma(picture, step);
  const layout: Layout = { version: VERSION, channels: picture.channels, lossless: false, tune, halfChroma };
  const settings = { layout, step, maps, efforts, block };
  const tiles = await performAll(
    lossyTask,
    cutIntoTiles(picture),
    (place) => ({ pixels: cut(picture, place), settings }),
    work,
  );
  return writeContainer(picture, layout, metadata, tiles);
}

/** Gives up, and returns nothing, as soon as the file is seen to need more than `budget` bytes. */
async function encodeWithin(
  picture: Picture,
  budget: number,
  file: FileSettings,
  work: Work,
): Promise<Bytes | undefined> {
  const options = { effort: file.efforts.exact, maps: file.maps };
  const places = cutIntoTiles(picture);
  const batchSize = budget < Infinity ? (work.threads ?? 1) : places.length;
  const tiles: TileStreams[] = [];
  for (let left = budget; tiles.length < places.length; ) {
    const inputFor = (place: Rectangle) => ({ pixels: cut(picture, place), budget: left, options });
    for (const exact of await performAll(
      exactTask,
      places.slice(tiles.length, tiles.length + batchSize),
      inputFor,
      work,
    )) {
      if (!exact || exact.length > left) return undefined;
      left -= exact.length;
      tiles.push({ planes: [], exact });
    }
  }
  const layout: Layout = {
    version: VERSION,
    channels: picture.channels,
    lossless: true,
    tune: 'psnr',
    halfChroma: false,
  };
  const bytes = writeContainer(picture, layout, file.metadata, tiles);
  return bytes.length <= budget ? bytes : undefined;
}

export const encodeLossless = (picture: Picture, file: FileSettings, work: Work): Promise<Bytes> =>
  encodeWithin(picture, Infinity, file, work) as Promise<Bytes>;

/** A file in which all that can be seen is exact, if there is one of at most `budget` bytes. */
export async function losslessWithin(
  picture: Picture,
  budget: number,
  file: FileSettings,
  work: Work,
): Promise<Bytes | undefined> {
  // The textbook coder is there to show its maps.
  if (file.block) return undefined;
  const visible = withPlainHidden(picture);
  if (!mayBeSmallerExact(visible, budget)) return undefined;
  return encodeWithin(visible, budget, file, quietly(work));
}
