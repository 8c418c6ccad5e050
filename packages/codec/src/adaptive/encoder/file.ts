// Encodes a picture at fixed settings, a job for each tile.

import type { Bytes } from '@fic/ifs-core/internal';
import type { Metadata } from '../../container/chunks.js';
import { writeContainer } from '../../container/container.js';
import type { Tune } from '../../container/layout.js';
import { adaptiveLayout } from '../../container/version-2.js';
import { cut } from '../../geometry/copy.js';
import { cutIntoTiles } from '../../geometry/tiles.js';
import type { Picture } from '../../picture.js';
import { performAll, type Work } from '../../work.js';
import { mayHalveChroma } from './chroma.js';
import type { Efforts } from './efforts.js';
import { lossyTask } from './tile.js';

export interface FileSettings {
  tune: Tune;
  maps: boolean;
  efforts: Efforts;
  metadata: Metadata;
}

/** `step` is the finest step of a one-pixel block's mean, in levels. It sets the quality. */
export async function encodeLossy(
  picture: Picture,
  step: number,
  file: FileSettings,
  work: Work,
): Promise<Bytes> {
  const { tune, maps, efforts, metadata } = file;
  const halfChroma = tune === 'perceptual' && mayHalveChroma(picture, step);
  const layout = adaptiveLayout(picture.channels, tune, halfChroma);
  const settings = { layout, step, maps, efforts };
  const tiles = await performAll(
    lossyTask,
    cutIntoTiles(picture),
    (place) => ({ pixels: cut(picture, place), settings }),
    work,
  );
  return writeContainer(picture, layout, metadata, tiles);
}
