// The encoder's passes over a plane. The plane's state between them is `SYMBOLS`, `BLOCKS` and `STREAM`.
import { Mode, setMode } from '../bitstream/decisions';
import { codeRoot, rewind, SYMBOL_BYTES, SYMBOLS, Symbols } from '../bitstream/partition';
import { finishWriting, startWriting } from '../bitstream/range-coder';
import { WHOLE } from '../bitstream/syntax';
import { Block, blockAt, blockCount } from '../blocks';
import { drawMapped, fillBlock, PICTURE, shrink, shrinkArea } from '../decoder/attractor';
import { hasMaps, ROOT, tileHeight, tileWidth } from '../tile';
import { findMap, reach, recallRoot, refreshMaps, SAVINGS } from './candidates';
import { chooseRoot } from './choose';
import { bestMap } from './collage';
import { estimateRoot, prepareEstimates } from './estimate';
import { measureDetours, plan } from './plan';
import { preparePool } from './pool';
import { prepareOffsetCosts } from './search';
import { imposeGrid } from './textbook';

/** Domains come from `PICTURE` as the pass finds it. */
function takeDomains(): void {
  shrink();
  if (reach > 0) preparePool();
}

function redraw(block: Block): void {
  if (block.map) drawMapped(block);
  else fillBlock(PICTURE, block, block.mean);
}

/**
 * Chooses the partition, the means and the maps afresh, and returns the stream's length. A `textbookLog` above 0
 * fixes the partition to squares with that log side.
 */
export function partitionPass(first: bool, textbookLog: i32): i32 {
  prepareEstimates();
  prepareOffsetCosts();
  if (hasMaps) takeDomains();
  rewind();
  startWriting();
  for (let y = 0, index = 0; y < tileHeight; y += ROOT) {
    for (let x = 0; x < tileWidth; x += ROOT, index++) {
      recallRoot(index, first);
      estimateRoot(x, y);
      if (textbookLog) {
        imposeGrid(x, y, textbookLog);
      } else if (hasMaps) {
        plan(SAVINGS);
        measureDetours();
        refreshMaps(x, y);
      }
      plan(SAVINGS);
      chooseRoot(x, y);
      const firstBlock = blockCount;
      setMode(Mode.Write);
      codeRoot(x, y);
      if (hasMaps) {
        // Later roots then take their domains from what the decoder will have here.
        for (let block = firstBlock; block < blockCount; block++) redraw(blockAt(block));
        shrinkArea(x, y, min(x + ROOT, tileWidth), min(y + ROOT, tileHeight));
      }
    }
  }
  return finishWriting();
}

/** Chooses each mapped block's map again. The partition and the means stay as they are. */
export function mapPass(): void {
  takeDomains();
  for (let index = 0; index < blockCount; index++) {
    const block = blockAt(index);
    if (!block.map) continue;
    findMap(block.x, block.y, block.logWidth, block.logHeight, block.map, reach > 0);
    if (block.map === bestMap) continue;
    block.map = bestMap;
    drawMapped(block);
    const right = i32(block.x) + (1 << i32(block.logWidth));
    const bottom = i32(block.y) + (1 << i32(block.logHeight));
    shrinkArea(block.x & ~7, block.y & ~1, right, bottom);
  }
}

/** Writes the plane again with the maps that `BLOCKS` holds now, and returns the stream's length. */
export function rewrite(): i32 {
  for (let index = 0, at = SYMBOLS; index < blockCount; at += SYMBOL_BYTES) {
    const symbols = changetype<Symbols>(at);
    if (symbols.direction === WHOLE) symbols.map = blockAt(index++).map;
  }
  rewind();
  startWriting();
  setMode(Mode.Write);
  for (let y = 0; y < tileHeight; y += ROOT) {
    for (let x = 0; x < tileWidth; x += ROOT) codeRoot(x, y);
  }
  return finishWriting();
}
