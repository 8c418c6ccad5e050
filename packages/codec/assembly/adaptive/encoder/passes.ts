// The encoder's passes over a plane, in pieces that the host can pause between. A pass leaves `SYMBOLS`, the blocks and
// the stream.
import { ROOT } from '../../../src/geometry/constants';
import { finishWriting } from '../../range-coder';
import { Mode, setMode } from '../bitstream/decisions';
import { beginWriting, codeRoot, SYMBOL_BYTES, SYMBOLS, Symbols } from '../bitstream/partition';
import { WHOLE } from '../bitstream/syntax';
import { blockAt, countBlocks } from '../blocks';
import { drawBlock, LUMA, shrink, shrinkArea } from '../decoder/attractor';
import { hasCopies, hasMaps, isGuided, repeatEdges, tileHeight, tileWidth } from '../tile';
import { offerCentredMaps } from './candidates';
import { beginChoosing, chooseRoot } from './choose';
import { offerCopies } from './copies';
import { estimateRoot, prepareEstimates } from './estimate';
import { BEST_SAVINGS, joinSavings, measureLumaMaps } from './luma-maps';
import { clearMaps, SAVINGS } from './maps';
import { measureDetours, plan } from './plan';
import { TARGET } from './target';

// Of this pass. src/adaptive/encoder/efforts.ts explains them.
let splitBits: f32 = 0;
/** At 0 no block gets a centred map. */
let minCentredLogArea: i32 = 0;

/** Domains come from `PICTURE` as the pass finds it. */
export function beginPass(margin: f32, forkBits: f32, split: f32, minLogArea: i32): void {
  splitBits = split;
  minCentredLogArea = minLogArea;
  beginChoosing(margin, forkBits);
  prepareEstimates();
  // The estimates look a little past a node, so what lies past the plane must not be left from another.
  repeatEdges(TARGET, tileWidth, tileHeight);
  if (isGuided) repeatEdges(LUMA, tileWidth, tileHeight);
  if (minCentredLogArea) shrink();
  beginWriting();
}

function planWithMaps(): void {
  if (isGuided && hasMaps) joinSavings();
  plan(isGuided && hasMaps ? BEST_SAVINGS : SAVINGS, splitBits);
}

/** Chooses the partition, the means and the maps of the root block at (x, y), and writes them. */
export function encodeRoot(x: i32, y: i32): void {
  clearMaps();
  estimateRoot(x, y);
  if (isGuided && hasMaps) measureLumaMaps(x, y);
  planWithMaps();
  if (hasCopies) {
    offerCopies(x, y);
    planWithMaps();
  }
  if (minCentredLogArea) {
    measureDetours();
    offerCentredMaps(x, y, minCentredLogArea);
    planWithMaps();
  }
  chooseRoot(x, y);
  const firstBlock = countBlocks();
  setMode(Mode.Write);
  codeRoot(x, y);
  if (!minCentredLogArea) return;
  // Later roots then take their domains from what the decoder will have here.
  for (let block = firstBlock; block < countBlocks(); block++) drawBlock(blockAt(block));
  shrinkArea(x, y, min(x + ROOT, tileWidth), min(y + ROOT, tileHeight));
}

/** Writes the plane again with the maps that the blocks hold now, and returns the stream's length. */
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
