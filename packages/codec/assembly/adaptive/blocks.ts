// The range blocks of the current plane, in coding order: what the bitstream says and the decoder iterates.
import { COPY, FROM_LUMA, SHRINK } from '../../src/adaptive/constants';
import { MAX_TILE } from '../../src/geometry/constants';

/** A map in one word, or 0 for none. From the lowest bit: kind (2 bits), contrast (7), isometry (3), dx (10), dy (10). */
export type BlockMap = i32;

/** A 2:1 map's contrast is in quarters. A luma map's is a place in `LUMA_GAINS`, with a sign. */
export const MAX_CONTRAST: i32 = 4;
/** Blocks under 8 samples are always flat: a map costs more than their samples would. */
export const MIN_MAPPED_LOG_AREA: i32 = 3;
export const MIN_COPIED_LOG_AREA: i32 = 5;

/** In 32nds. */
const LUMA_GAINS = memory.data<u8>([0, 1, 2, 3, 5, 8, 12, 19]);
export const MAX_LUMA_CONTRAST: i32 = 7;

function pack(kind: i32, contrast: i32, isometry: i32, dx: i32, dy: i32): BlockMap {
  return kind | ((contrast & 127) << 2) | (isometry << 9) | ((dx & 1023) << 12) | (dy << 22);
}

export function shrinkMap(contrast: i32, isometry: i32, dx: i32, dy: i32): BlockMap {
  return inline.always(pack(SHRINK, contrast, isometry, dx, dy));
}

export function lumaMap(contrast: i32): BlockMap {
  return inline.always(pack(FROM_LUMA, contrast, 0, 0, 0));
}

export function copyMap(dx: i32, dy: i32): BlockMap {
  return inline.always(pack(COPY, 0, 0, dx, dy));
}

export function kindOf(map: BlockMap): i32 {
  return map & 3;
}

export function contrastOf(map: BlockMap): i32 {
  return (map << 23) >> 25;
}

export function isometryOf(map: BlockMap): i32 {
  return (map >> 9) & 7;
}

export function dxOf(map: BlockMap): i32 {
  return (map << 10) >> 22;
}

export function dyOf(map: BlockMap): i32 {
  return map >> 22;
}

export function withContrast(map: BlockMap, contrast: i32): BlockMap {
  return (map & ~(127 << 2)) | ((contrast & 127) << 2);
}

/** What a map multiplies its domain's detail by, in 32nds. */
export function gainOf(map: BlockMap): i32 {
  const contrast = contrastOf(map);
  if (kindOf(map) === SHRINK) return contrast * (32 / MAX_CONTRAST);
  const gain: i32 = load<u8>(LUMA_GAINS + abs(contrast));
  return contrast < 0 ? -gain : gain;
}

const BLOCK_BYTES: i32 = 12;
const BLOCKS = heap.alloc(MAX_TILE * MAX_TILE * BLOCK_BYTES);
let blockCount: i32 = 0;

export function clearBlocks(): void {
  blockCount = 0;
}

export function countBlocks(): i32 {
  return blockCount;
}

/** A record in `BLOCKS`. */
@unmanaged
export class Block {
  x: i16;
  y: i16;
  logWidth: u8;
  logHeight: u8;
  mean: i16;
  map: BlockMap;
}

export function blockAt(index: i32): Block {
  return changetype<Block>(BLOCKS + index * BLOCK_BYTES);
}

export function addBlock(x: i32, y: i32, logWidth: i32, logHeight: i32, mean: i32, map: BlockMap): void {
  const block = blockAt(blockCount++);
  block.x = i16(x);
  block.y = i16(y);
  block.logWidth = u8(logWidth);
  block.logHeight = u8(logHeight);
  block.mean = i16(mean);
  block.map = map;
}
