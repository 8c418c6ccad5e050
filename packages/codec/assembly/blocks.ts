// The range blocks of the current plane, in coding order: what the bitstream says and the decoder iterates.
import { MAX_TILE } from './tile';

/** A map in one word: a signed byte each for contrast (in quarters), isometry, dx and dy. 0 is a flat block. */
export type BlockMap = i32;

export const MAX_CONTRAST: i32 = 4;
export const MAX_OFFSET: i32 = 31;
/** Blocks under 8 pixels are always flat: a map costs more than their samples would. */
export const MIN_MAPPED_LOG_AREA: i32 = 3;

export const MIRROR_X: i32 = 1;
export const MIRROR_Y: i32 = 2;
export const TRANSPOSE: i32 = 4;

export function packMap(contrast: i32, isometry: i32, dx: i32, dy: i32): BlockMap {
  return (contrast & 255) | (isometry << 8) | ((dx & 255) << 16) | (dy << 24);
}

export function contrastOf(map: BlockMap): i32 {
  return i8(map);
}

export function isometryOf(map: BlockMap): i32 {
  return (map >> 8) & 7;
}

export function dxOf(map: BlockMap): i32 {
  return i8(map >> 16);
}

export function dyOf(map: BlockMap): i32 {
  return map >> 24;
}

export function withContrast(map: BlockMap, contrast: i32): BlockMap {
  return (map & ~255) | (contrast & 255);
}

export const BLOCK_BYTES: i32 = 12;
export const BLOCKS = heap.alloc(MAX_TILE * MAX_TILE * BLOCK_BYTES);
export let blockCount: i32 = 0;

export function clearBlocks(): void {
  blockCount = 0;
}

export function countBlocks(): i32 {
  return blockCount;
}

/** A record in `BLOCKS`. src/format/blocks.ts reads the same layout. */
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
