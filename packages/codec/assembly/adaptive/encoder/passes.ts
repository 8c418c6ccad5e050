// The encoder's passes over a plane, in pieces that the host can pause between. The plane's state from pass to pass
// is `SYMBOLS`, `BLOCKS` and `STREAM`.

import { SHRINK } from '../../../src/adaptive/constants';
import { finishWriting } from '../../range-coder';
import { Mode, setMode } from '../bitstream/decisions';
import { beginWriting, codeRoot, SYMBOL_BYTES, SYMBOLS, Symbols } from '../bitstream/partition';
import { WHOLE } from '../bitstream/syntax';
import { blockAt, countBlocks, kindOf } from '../blocks';
import { drawBlock, LUMA, shrink, shrinkArea } from '../decoder/attractor';
import { hasCopies, hasMaps, isGuided, MAX_TILE, ROOT, repeatEdges, tileHeight, tileWidth } from '../tile';
import { findMap, reach, recallRoot, refreshMaps, SAVINGS } from './candidates';
import { chooseRoot } from './choose';
import { bestMap, takeRange, weighRange } from './collage';
import { offerCopies } from './copies';
import { setDebt } from './debt';
import { estimateRoot, prepareEstimates } from './estimate';
import { BEST_SAVINGS, joinSavings, measureLumaMaps } from './luma-maps';
import { measureDetours, plan } from './plan';
import { preparePool } from './pool';
import { prepareOffsetCosts } from './search';
import { TARGET } from './target';
import { imposeGrid } from './textbook';
import { weightAt } from './weights';

/** A block's detail is finer than its mean, and weighs about this share of it. */
const DETAIL_WEIGHT: f32 = 0.8;

/** Domains come from `PICTURE` as the pass finds it. */
export function beginMapPass(): void {
  shrink();
  if (reach > 0) preparePool();
}

function seeksShrinks(): bool {
  return hasMaps && reach >= 0;
}

export function beginPartitionPass(): void {
  prepareEstimates();
  setDebt(0);
  // The estimates look a little past a node, so what lies past the plane must not be left from another.
  repeatEdges(TARGET, tileWidth, tileHeight);
  if (isGuided) repeatEdges(LUMA, tileWidth, tileHeight);
  prepareOffsetCosts();
  if (seeksShrinks()) beginMapPass();
  beginWriting();
}

function planWithMaps(): void {
  if (isGuided && hasMaps) joinSavings();
  plan(isGuided && hasMaps ? BEST_SAVINGS : SAVINGS);
}

/**
 * Chooses the partition, the means and the maps of the root block at (x, y), and writes them. A `textbookLog` above
 * 0 fixes the partition to squares with that log side.
 */
export function partitionRoot(x: i32, y: i32, first: bool, last: bool, textbookLog: i32): void {
  // A lone pass keeps nothing, and so stays in the cache.
  recallRoot(first && last ? 0 : (y / ROOT) * (MAX_TILE / ROOT) + x / ROOT, first);
  estimateRoot(x, y);
  if (isGuided && hasMaps) measureLumaMaps(x, y);
  if (textbookLog) {
    imposeGrid(x, y, textbookLog);
    plan(SAVINGS);
  } else {
    planWithMaps();
    if (hasCopies && first) {
      offerCopies(x, y);
      planWithMaps();
    }
    if (seeksShrinks()) {
      measureDetours();
      refreshMaps(x, y);
      planWithMaps();
    }
  }
  chooseRoot(x, y);
  const firstBlock = countBlocks();
  setMode(Mode.Write);
  codeRoot(x, y);
  if (!seeksShrinks()) return;
  // Later roots then take their domains from what the decoder will have here.
  for (let block = firstBlock; block < countBlocks(); block++) drawBlock(blockAt(block));
  shrinkArea(x, y, min(x + ROOT, tileWidth), min(y + ROOT, tileHeight));
}

/** Chooses the 2:1 maps of some blocks again. The partition and the means stay as they are. */
export function remapBlocks(first: i32, end: i32): void {
  for (let index = first; index < min(end, countBlocks()); index++) {
    const block = blockAt(index);
    if (kindOf(block.map) !== SHRINK) continue;
    takeRange(block.x, block.y, block.logWidth, block.logHeight);
    weighRange(DETAIL_WEIGHT * weightAt(block.x, block.y, block.logWidth, block.logHeight));
    findMap(block.map, reach > 0);
    if (block.map === bestMap) continue;
    block.map = bestMap;
    drawBlock(block);
    const right = i32(block.x) + (1 << i32(block.logWidth));
    const bottom = i32(block.y) + (1 << i32(block.logHeight));
    shrinkArea(block.x & ~7, block.y & ~1, right, bottom);
  }
}

/** Writes the plane again with the maps that `BLOCKS` holds now, and returns the stream's length. */
export function rewrite(): i32 {
  for (let index = 0, at = SYMBOLS; index < countBlocks(); at += SYMBOL_BYTES) {
    const symbols = changetype<Symbols>(at);
    if (symbols.direction === WHOLE) symbols.map = blockAt(index++).map;
  }
  beginWriting();
  for (let y = 0; y < tileHeight; y += ROOT) {
    for (let x = 0; x < tileWidth; x += ROOT) codeRoot(x, y);
  }
  return finishWriting();
}
