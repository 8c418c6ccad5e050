// A file's maps as plain values.
import type { BytesLike } from '@fic/ifs-core/internal';
import { type Container, readContainer } from '../container/container.js';
import { asFile } from '../container/given.js';
import { decoderOf } from '../decoders.js';
import { overlap, type Rectangle } from '../geometry/rectangles.js';
import { hasAlpha } from '../picture.js';
import type { RangeBlock } from '../range-block.js';
import { channelBlocks } from '../tiles/blocks.js';
import { checkCrop } from '../view.js';

export interface PlaneMaps {
  name: 'grey' | 'luma' | 'yellow-blue' | 'red-green' | 'red-blue' | 'green-purple' | 'alpha';
  /**
   * They cover a lossy plane without overlap, and may pass its right and bottom edges by up to 7 samples. Alpha and
   * lossless planes list only their copies, as the rest is coded sample by sample.
   */
  blocks: RangeBlock[];
}

function planeNames(file: Container): PlaneMaps['name'][] {
  const colours: PlaneMaps['name'][] = file.channels < 3 ? ['grey'] : decoderOf(file).axes.names;
  return hasAlpha(file.channels) ? [...colours, 'alpha'] : colours;
}

/** The range blocks of each plane, with their maps. With `crop`, only those that overlap it. */
export function readMaps(
  bytes: BytesLike,
  { crop, maxPixels }: { crop?: Rectangle; maxPixels?: number } = {},
): PlaneMaps[] {
  const file = readContainer(asFile(bytes), maxPixels);
  if (crop) checkCrop(crop, file);
  const isWanted = (area: Rectangle) => !crop || overlap(area, crop);
  return planeNames(file).map((name, index) => ({
    name,
    blocks: file.tiles
      .filter(isWanted)
      .flatMap((tile) => channelBlocks(decoderOf(file), tile, index).filter(isWanted)),
  }));
}

/**
 * `{ width, height, tiles, planes }` as JSON, with the planes of `readMaps` and a block on each line. The text
 * comes in pieces, since all of it may not fit in memory.
 */
export function* mapsAsJson(bytes: BytesLike, { maxPixels }: { maxPixels?: number } = {}): Generator<string> {
  const file = readContainer(asFile(bytes), maxPixels);
  const tiles = JSON.stringify(file.tiles, ['x', 'y', 'width', 'height']);
  yield `{"width":${file.width},"height":${file.height},"tiles":${tiles},"planes":[`;
  for (const [index, name] of planeNames(file).entries()) {
    yield `${index > 0 ? ',' : ''}\n{"name":"${name}","blocks":[`;
    let separator = '\n';
    for (const tile of file.tiles) {
      const lines = channelBlocks(decoderOf(file), tile, index).map((block) => JSON.stringify(block));
      if (lines.length === 0) continue;
      yield separator + lines.join(',\n');
      separator = ',\n';
    }
    yield '\n]}';
  }
  yield '\n]}\n';
}
