// The block maps: the plain value between a file's symbols and its picture.
import type { Isometry } from '@fic/ifs-core';
import type { Rectangle } from './geometry/rectangles.js';

/** A range block, in pixels of the picture. It is drawn as `mean + contrast × (domain − the domain's mean)`. */
export interface RangeBlock extends Rectangle {
  /** In 8-bit levels. Grey, luma and alpha are centred on 128, so theirs runs from −128 to 127. A copy ignores it. */
  mean: number;
  /**
   * In a classic file of the offset form, where the block is drawn as `offset + contrast × domain`. Its `mean` is then
   * the one that it has in the attractor.
   */
  offset?: number;
  /** Absent if the block is flat. */
  map?: BlockMap;
}

export interface BlockMap {
  /**
   * - `shrink`: the domain is twice the range block's size. In an adaptive file it may leave the tile, whose edge
   *   then repeats.
   * - `luma`: the block is chroma, and its domain is the luma at the same place.
   * - `copy`: the domain has the block's size, lies earlier in the picture, and is taken with its own mean.
   */
  kind: 'shrink' | 'luma' | 'copy';
  domain: Rectangle;
  /** Takes each pixel of the range block to its place in the shrunk domain. */
  isometry: Isometry;
  /** From −1 to 1, unless the classic coder was allowed more. */
  contrast: number;
}
