// A file's maps as plain values.
import { type RangeBlock, readBlocks } from '../format/blocks.js';
import { type Container, readContainer } from '../format/container.js';
import { overlap, type Rectangle } from '../geometry/rectangles.js';
import { hasAlpha } from '../picture.js';
import { checkCrop } from '../zoom/view.js';

export interface PlaneMaps {
  name: 'grey' | 'luma' | 'red-blue' | 'green-purple' | 'alpha';
  /** They cover the plane without overlap, and may pass its right and bottom edges by up to 7 pixels. */
  blocks: RangeBlock[];
}

function planeNames({ channels }: Container): PlaneMaps['name'][] {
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

/**
 * `{ width, height, tiles, planes }` as JSON, with the planes of `readMaps` and a block on each line. The text
 * comes in pieces, since all of it may not fit in memory.
 */
export function* mapsAsJson(
  bytes: Uint8Array,
  { maxPixels }: { maxPixels?: number } = {},
): Generator<string> {
  const file = readContainer(bytes, maxPixels);
  const tiles = JSON.stringify(file.tiles, ['x', 'y', 'width', 'height']);
  yield `{"width":${file.width},"height":${file.height},"tiles":${tiles},"planes":[`;
  for (const [index, name] of planeNames(file).entries()) {
    yield `${index > 0 ? ',' : ''}\n{"name":"${name}","blocks":[`;
    for (const tile of file.tiles) {
      const lines = readBlocks(tile, index).map((block) => JSON.stringify(block));
      yield `${tile === file.tiles[0] ? '' : ','}\n${lines.join(',\n')}`;
    }
    yield '\n]}';
  }
  yield '\n]}\n';
}
