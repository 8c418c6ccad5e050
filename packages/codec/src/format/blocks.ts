// The block maps: the plain value between a file's symbols and its picture.
import type { Isometry } from '@fic/ifs-core';
import { transposes } from '@fic/ifs-core/internal';
import { type ExactSummary, inspectExact } from '../exact/decode.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { decoderKernels } from '../kernels/decoder.js';
import type { Channels } from '../picture.js';
import { type CodedTile, EXACT } from './container.js';
import { countExactChannels, spacingOf } from './layout.js';
import { LEVEL } from './planes.js';
import { beginSymbols, drawGuide, isGuided, sizePlane } from './scheme.js';

/** A range block, in pixels of the picture. It is drawn as `mean + contrast × (domain − the domain's mean)`. */
export interface RangeBlock extends Rectangle {
  /** In 8-bit levels. Grey, luma and alpha are centred on 128, so theirs runs from −128 to 127. A copy ignores it. */
  mean: number;
  /** Absent if the block is flat. */
  map?: BlockMap;
}

export interface BlockMap {
  /**
   * - `shrink`: the domain is twice the range block's size. Where it leaves the tile, the tile's edge repeats.
   * - `luma`: the block is chroma, and its domain is the luma at the same place.
   * - `copy`: the domain has the block's size, lies earlier in the picture, and is taken with its own mean.
   */
  kind: 'shrink' | 'luma' | 'copy';
  domain: Rectangle;
  /** Takes each pixel of the range block to its place in the shrunk domain. */
  isometry: Isometry;
  /** From −1 to 1. */
  contrast: number;
}

/** Parses a plane, and leaves it with the kernels, every block at its mean. A tile's planes must come in order. */
export function loadPlane(tile: CodedTile, index: number): void {
  const k = decoderKernels();
  const { quantiser, iterations, copies, stream } = tile.planes[index];
  sizePlane(k, tile, tile.layout, index, quantiser);
  beginSymbols(k, tile.layout, index, { quantiser, maps: iterations > 0, copies });
  k.view('STREAM', Uint8Array).set(stream);
  k.readPlane(stream.length);
  drawGuide(k, tile.layout, index);
}

// As in assembly/blocks.ts.
const BLOCK_BYTES = 12;
const [SHRINK, FROM_LUMA] = [1, 2];
const LUMA_GAINS = [0, 1, 2, 3, 5, 8, 12, 19];

/** `block` is in samples of its tile's plane, and so is the domain. */
function unpackMap(word: number, block: Rectangle): BlockMap {
  const { x, y, width, height } = block;
  const [contrast, dx, dy] = [(word << 23) >> 25, (word << 10) >> 22, word >> 22];
  if ((word & 3) === FROM_LUMA)
    return {
      kind: 'luma',
      domain: block,
      isometry: 0,
      contrast: (Math.sign(contrast) * LUMA_GAINS[Math.abs(contrast)]) / 32,
    };
  if ((word & 3) !== SHRINK)
    return { kind: 'copy', domain: { x: x + dx, y: y + dy, width, height }, isometry: 0, contrast: 1 };
  const isometry = ((word >> 9) & 7) as Isometry;
  const [across, down] = transposes(isometry) ? [height, width] : [width, height];
  const domain = {
    x: 2 * (Math.floor((2 * x + width - 2 * across) / 4) + dx),
    y: 2 * (Math.floor((2 * y + height - 2 * down) / 4) + dy),
    width: 2 * across,
    height: 2 * down,
  };
  return { kind: 'shrink', domain, isometry, contrast: contrast / 4 };
}

function loadBlocks(tile: CodedTile, index: number): RangeBlock[] {
  loadPlane(tile, index);
  const unit = tile.planes[index].quantiser === EXACT ? 1 : LEVEL;
  const spacing = spacingOf(tile.layout, index);
  const inPixels = ({ x, y, width, height }: Rectangle): Rectangle => ({
    x: tile.x + x * spacing,
    y: tile.y + y * spacing,
    width: width * spacing,
    height: height * spacing,
  });
  const records = decoderKernels().view('BLOCKS', DataView);
  return Array.from({ length: decoderKernels().countBlocks() }, (_, count) => {
    const at = count * BLOCK_BYTES;
    const place = {
      x: records.getInt16(at, true),
      y: records.getInt16(at + 2, true),
      width: 1 << records.getUint8(at + 4),
      height: 1 << records.getUint8(at + 5),
    };
    const block = inPixels(place) as RangeBlock;
    block.mean = records.getInt16(at + 6, true) / unit;
    const word = records.getInt32(at + 8, true);
    if (word === 0) return block;
    block.map = unpackMap(word, place);
    block.map.domain = inPixels(block.map.domain);
    return block;
  });
}

/** The range blocks of each of a tile's planes, in coding order. They may pass the picture's edge by up to 7 samples. */
export const readTileBlocks = (tile: CodedTile): RangeBlock[][] =>
  tile.planes.map((_, index) => loadBlocks(tile, index));

/** What the exact coder says of a tile's stream, if it has one. */
export function summariseExact({ exact, width, height, layout }: CodedTile): ExactSummary | undefined {
  return exact && inspectExact(exact, { width, height, channels: countExactChannels(layout) as Channels });
}

/** The same for one channel. The exact coder's only blocks are its copies, which all its channels share. */
export function readBlocks(tile: CodedTile, index: number): RangeBlock[] {
  if (index < tile.planes.length) {
    for (let guide = 0; guide < index && isGuided(tile.layout, index); guide++) loadPlane(tile, guide);
    return loadBlocks(tile, index);
  }
  const inPicture = ({ x, y, width, height }: Rectangle) => ({ x: tile.x + x, y: tile.y + y, width, height });
  return (summariseExact(tile)?.maps ?? []).map((block) => ({
    ...inPicture(block),
    mean: 0,
    map: { kind: 'copy', domain: inPicture(block.source), isometry: 0, contrast: 1 },
  }));
}
