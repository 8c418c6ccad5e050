// Walks the partition tree, between its symbols and the stream, and lists the range blocks on the way.
import { MAX_TILE, ROOT, ROOT_LOG } from '../../../src/geometry/constants';
import { startReading, startWriting } from '../../range-coder';
import { addBlock, BlockMap, clearBlocks } from '../blocks';
import { blockStep } from '../steps';
import { tileHeight, tileWidth } from '../tile';
import { isObserved, Mode, setMode } from './decisions';
import { Direction, NO_SIBLING } from './inputs';
import { codeCopy, codeMap, setLastCopy } from './map-syntax';
import { resetModel } from './model';
import { clearContexts, makeContext, predictionBase, storeContext } from './neighbours';
import { onBlock } from './observer';
import { codeStepMap } from './step-map';
import {
  ACROSS_X,
  codeDirection,
  codeLevel,
  enterBlock,
  forcedDirection,
  meanOf,
  predictMean,
  WHOLE,
} from './syntax';

/** What is coded for one node of the tree. `level` and `map` count only where it stays whole. */
@unmanaged
export class Symbols {
  direction: i16;
  level: i16;
  map: BlockMap;
}

export const SYMBOL_BYTES: i32 = 8;
/** The plane's nodes in coding order, for writing. Reading passes over them and ignores what they hold. */
export const SYMBOLS = heap.alloc((2 * MAX_TILE * MAX_TILE + 4 * ROOT * ROOT) * SYMBOL_BYTES);
/** The next node to be coded. */
let cursor: usize = SYMBOLS;

/** Where the encoder is to put the next root's symbols. */
export function nextSymbols(): usize {
  return cursor;
}

function beginStream(mode: Mode): void {
  cursor = SYMBOLS;
  resetModel();
  clearContexts();
  clearBlocks();
  setLastCopy(0);
  setMode(mode);
  codeStepMap();
}

/** Starts a stream, for `codeRoot` to go on with. */
export function beginWriting(): void {
  startWriting();
  beginStream(Mode.Write);
}

/** Reads a plane of `bytes` bytes from `STREAM` into `BLOCKS`. */
export function readPlane(bytes: i32): void {
  startReading(bytes);
  beginStream(Mode.Read);
  for (let y = 0; y < tileHeight; y += ROOT) {
    for (let x = 0; x < tileWidth; x += ROOT) {
      cursor = SYMBOLS;
      codeRoot(x, y);
    }
  }
}

export function codeRoot(x: i32, y: i32): void {
  codeNode(x, y, ROOT_LOG, ROOT_LOG, WHOLE, NO_SIBLING);
}

function codeNode(
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  parent: Direction,
  sibling: Direction,
): Direction {
  if (x >= tileWidth || y >= tileHeight) return WHOLE;
  let direction = forcedDirection(x, y, logWidth, logHeight);
  if (direction === WHOLE) {
    const symbols = changetype<Symbols>(cursor);
    cursor += SYMBOL_BYTES;
    enterBlock(x, y, logWidth, logHeight, parent, sibling);
    if (isObserved()) onBlock(x, y, logWidth, logHeight, predictionBase(), blockStep());
    direction = codeDirection(logWidth, logHeight, symbols.direction);
    if (direction === WHOLE) {
      codeRangeBlock(x, y, logWidth, logHeight, symbols);
      return WHOLE;
    }
  }
  const acrossX = direction === ACROSS_X;
  const halfWidth = logWidth - i32(acrossX);
  const halfHeight = logHeight - i32(!acrossX);
  const first = codeNode(x, y, halfWidth, halfHeight, direction, NO_SIBLING);
  codeNode(
    x + (i32(acrossX) << halfWidth),
    y + (i32(!acrossX) << halfHeight),
    halfWidth,
    halfHeight,
    direction,
    first,
  );
  return direction;
}

function codeRangeBlock(x: i32, y: i32, logWidth: i32, logHeight: i32, symbols: Symbols): void {
  const prediction = predictMean();
  let map = codeCopy(x, y, logWidth, logHeight, symbols.map);
  let level = 0;
  if (!map) {
    level = codeLevel(symbols.level);
    map = codeMap(logWidth + logHeight, level, symbols.map);
  }
  const mean = meanOf(prediction, level);
  addBlock(x, y, logWidth, logHeight, mean, map);
  storeContext(x, y, logWidth, logHeight, makeContext(logWidth, logHeight, mean, prediction, level, map));
}
