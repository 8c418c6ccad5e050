// A file's maps as plain values.
import { type RangeBlock, readBlocks } from '../format/blocks.js';
import { type Container, readContainer } from '../format/container.js';
import { overlap, type Rectangle } from '../format/tiles.js';
import { hasAlpha } from '../picture.js';
import { checkCrop } from '../zoom/view.js';

export interface PlaneMaps {
  name: 'grey' | 'luma' | 'red-blue' | 'green-purple' | 'alpha';
  /** They cover the plane without overlap, and may pass its right and bottom edges by up to 7 pixels. */
  blocks: RangeBlock[];
}

export function planeNames({ channels }: Container): PlaneMaps['name'][] {
  const colours: PlaneMaps['name'][] = channels < 3 ? ['grey'] : ['luma', 'red-blue', 'green-purple'];
  return hasAlpha(channels) ? [...colours, 'alpha'] : colours;
}

/** The range blocks of each plane, with their maps. With `crop`, only those that overlap it. */
export function readMaps(
  bytes: Uint8Array,
  { crop, maxPixels }: { crop?: Rectangle; maxPixels?: number } = {},
): PlaneMaps[] {
  const file = readContainer(bytes, maxPixels);
  if (crop) checkCrop(crop, file);
  const isWanted = (area: Rectangle) => !crop || overlap(area, crop);
  return planeNames(file).map((name, index) => ({
    name,
    blocks: file.tiles.filter(isWanted).flatMap((tile) => readBlocks(tile, index).filter(isWanted)),
  }));
}
