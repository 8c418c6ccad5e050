// From a tile's symbols to its range blocks.

import type { Isometry } from '@fic/ifs-core';
import { transposes } from '@fic/ifs-core/internal';
import type { PlaneSymbol, TileDecoder } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { spacingOf } from '../../container/layout.js';
import { EXACT } from '../../container/version-1.js';
import type { Rectangle } from '../../geometry/rectangles.js';
import { LEVEL } from '../../planes.js';
import type { BlockMap, RangeBlock } from '../../range-block.js';
import { beginSymbols, drawGuide, sizePlane } from '../scheme.js';
import { decoderKernels } from './kernels.js';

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

/** The first of each kind's slots in assembly/bitstream/slots.ts, last first. Plain bits go with the decision before. */
const FIRST_SLOTS: [number, PlaneSymbol][] = [
  [51, 'contrasts'],
  [50, 'mapFlags'],
  [48, 'offsets'],
  [47, 'mapFlags'],
  [30, 'offsets'],
  [23, 'isometries'],
  [16, 'contrasts'],
  [13, 'mapFlags'],
  [3, 'means'],
  [0, 'partition'],
];

const STEP_MAP_SLOT = -2;

/** The blocks may pass the picture's edge by up to 7 samples. */
export const readBlocks: TileDecoder['blocks'] = (tile, onBits) => {
  const readAll = () => tile.planes.map((_, index) => loadBlocks(tile, index));
  if (!onBits) return readAll();
  let symbol: PlaneSymbol = 'partition';
  const onDecision = (slot: number, _bit: number, cost: number): void => {
    symbol = slot === STEP_MAP_SLOT ? 'steps' : (FIRST_SLOTS.find(([first]) => slot >= first)?.[1] ?? symbol);
    onBits(symbol, cost);
  };
  let planes: RangeBlock[][] = [];
  decoderKernels().observe({ onDecision }, () => {
    planes = readAll();
  });
  return planes;
};
