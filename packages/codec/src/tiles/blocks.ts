// A tile's range blocks, whichever coder drew them.
import type { TileDecoder } from '../coder.js';
import type { CodedTile } from '../container/container.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { inspectLossless, type LosslessSummary } from '../lossless/decode.js';
import type { RangeBlock } from '../range-block.js';
import { losslessShape } from './tasks.js';

/** What the lossless coder says of a tile's stream, if it has one. */
export const summariseLossless = (tile: CodedTile): LosslessSummary | undefined =>
  tile.lossless && inspectLossless(tile.lossless, losslessShape(tile));

/** The lossless coder's only blocks are its copies, which all its channels share. */
export function losslessBlocks(tile: CodedTile): RangeBlock[] {
  const inPicture = ({ x, y, width, height }: Rectangle) => ({ x: tile.x + x, y: tile.y + y, width, height });
  return (summariseLossless(tile)?.maps ?? []).map((block) => ({
    ...inPicture(block),
    mean: 0,
    map: { kind: 'copy', domain: inPicture(block.source), isometry: 0, contrast: 1 },
  }));
}

export const channelBlocks = (decoder: TileDecoder, tile: CodedTile, channel: number): RangeBlock[] =>
  channel < tile.planes.length ? decoder.blocks(tile)[channel] : losslessBlocks(tile);
