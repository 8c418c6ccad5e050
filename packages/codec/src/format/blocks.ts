// The block maps: the plain value between a file's symbols and its picture.
import type { Isometry } from '@fic/ifs-core';
import { transposes } from '@fic/ifs-core/internal';
import type { Rectangle } from '../geometry/rectangles.js';
import { codedSize } from '../geometry/tiles.js';
import { kernels, viewBytes, writeBytes } from '../kernels.js';
import type { Channels } from '../picture.js';
import { type CodedTile, EXACT, isChromaPlane } from './container.js';
import { LEVEL } from './planes.js';

/** A range block, in pixels of the picture. It is drawn as `mean + contrast × (domain − the domain's mean)`. */
export interface RangeBlock extends Rectangle {
  /** In 8-bit levels. Grey, luma and alpha are centred on 128, so theirs runs from −128 to 127. */
  mean: number;
  /** Absent if the block is flat. */
  map?: BlockMap;
}

export interface BlockMap {
  /** Twice the range block's size. Where it leaves the range block's tile, the tile's edge repeats. */
  domain: Rectangle;
  /** Takes each pixel of the range block to its place in the shrunk domain. */
  isometry: Isometry;
  /** A multiple of ¼, from −1 to 1. */
  contrast: number;
}

/** Parses one plane of a tile, and leaves its blocks with the kernels. */
export function loadPlane(tile: CodedTile, index: number): void {
  const { quantiser, iterations, stream } = tile.planes[index];
  const { width, height } = codedSize(tile);
  kernels().beginPlane(
    width,
    height,
    quantiser,
    isChromaPlane(tile.planes.length as Channels, index),
    iterations > 0,
  );
  writeBytes('STREAM', stream);
  kernels().readPlane(stream.length);
}

/** The layout of `Block` in assembly/blocks.ts. */
const BLOCK_BYTES = 12;

/** The range blocks of one plane of a tile, in coding order. They may pass the picture's edge by up to 7 pixels. */
export function readBlocks(tile: CodedTile, index: number): RangeBlock[] {
  loadPlane(tile, index);
  const unit = tile.planes[index].quantiser === EXACT ? 1 : LEVEL;
  const { buffer, byteOffset } = viewBytes('BLOCKS', 0);
  const records = new DataView(buffer, byteOffset);
  return Array.from({ length: kernels().countBlocks() }, (_, count) => {
    const at = count * BLOCK_BYTES;
    const x = tile.x + records.getInt16(at, true);
    const y = tile.y + records.getInt16(at + 2, true);
    const width = 1 << records.getUint8(at + 4);
    const height = 1 << records.getUint8(at + 5);
    const block: RangeBlock = { x, y, width, height, mean: records.getInt16(at + 6, true) / unit };
    const contrast = records.getInt8(at + 8) / 4;
    if (contrast === 0) return block;
    const isometry = records.getUint8(at + 9) as Isometry;
    const [across, down] = transposes(isometry) ? [height, width] : [width, height];
    const domain = {
      x: 2 * (Math.floor((2 * x + width - 2 * across) / 4) + records.getInt8(at + 10)),
      y: 2 * (Math.floor((2 * y + height - 2 * down) / 4) + records.getInt8(at + 11)),
      width: 2 * across,
      height: 2 * down,
    };
    block.map = { domain, isometry, contrast };
    return block;
  });
}
