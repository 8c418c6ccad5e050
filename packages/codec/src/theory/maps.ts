// A file's maps as plain values.

import type { BytesLike } from '@fic/ifs-core/internal';
import { type Container, readContainer } from '../container/container.js';
import { asFile } from '../container/given.js';
import { planeSize, spacingOf } from '../container/layout.js';
import { decoderOf } from '../decoders.js';
import { overlap, type Rectangle } from '../geometry/rectangles.js';
import { checkOptions, LIMIT_OPTIONS } from '../options.js';
import { hasAlpha } from '../picture.js';
import type { RangeBlock } from '../range-block.js';
import { channelBlocks, losslessBlocks } from '../tiles/blocks.js';
import { checkCrop } from '../view.js';

export interface PlaneMaps {
  name: 'grey' | 'luma' | 'yellow-blue' | 'red-green' | 'red-blue' | 'green-purple' | 'alpha';
  /**
   * They cover a lossy plane without overlap, and may pass its right and bottom edges into its padding. Alpha and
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
  options: { crop?: Rectangle; maxPixels?: number } = {},
): PlaneMaps[] {
  checkOptions('readMaps', options, { crop: 'object', ...LIMIT_OPTIONS });
  const { crop, maxPixels } = options;
  const file = readContainer(asFile(bytes), maxPixels);
  if (crop) checkCrop(crop, file);
  const isWanted = (area: Rectangle) => !crop || overlap(area, crop);
  const tiles = file.tiles
    .filter(isWanted)
    .map((tile) => [...decoderOf(file).blocks(tile), losslessBlocks(tile)]);
  return planeNames(file).map((name, index) => ({
    name,
    blocks: tiles.flatMap((planes) => planes[Math.min(index, file.planes)].filter(isWanted)),
  }));
}

/**
 * `{ width, height, paddedWidth, paddedHeight, tiles, planes }` as JSON, with the planes of `readMaps` and a block on
 * each line. The padded size holds every block. The text comes in pieces, since all of it may not fit in memory.
 */
export function* mapsAsJson(bytes: BytesLike, options: { maxPixels?: number } = {}): Generator<string> {
  checkOptions('mapsAsJson', options, LIMIT_OPTIONS);
  const file = readContainer(asFile(bytes), options.maxPixels);
  const last = file.tiles[file.tiles.length - 1];
  // Chroma is padded at least as far as luma.
  const [padded, spacing] = [planeSize(last, file, 1), spacingOf(file, 1)];
  const sizes = JSON.stringify({
    width: file.width,
    height: file.height,
    paddedWidth: last.x + spacing * padded.width,
    paddedHeight: last.y + spacing * padded.height,
    tiles: file.tiles.map(({ x, y, width, height }) => ({ x, y, width, height })),
  });
  yield `${sizes.slice(0, -1)},"planes":[`;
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
