import { writeContainer } from '../format/container.js';
import { cut } from '../geometry/copy.js';
import { cutIntoTiles } from '../geometry/tiles.js';
import type { Picture } from '../picture.js';
import { performAll, type Work } from '../work.js';
import { encodeTask, type Settings } from './tile.js';

/** Encodes a picture at fixed settings, a job for each tile. */
export async function encodeFile(picture: Picture, settings: Settings, work: Work): Promise<Uint8Array> {
  const { width, height, channels } = picture;
  const places = cutIntoTiles(picture);
  const coded = await performAll(
    encodeTask,
    places,
    (place) => ({ pixels: cut(picture, place), settings }),
    work,
  );
  const tiles = places.map((place, index) => ({ ...place, planes: coded[index] }));
  return writeContainer({ width, height, channels, lossless: settings.lossless, tiles });
}
