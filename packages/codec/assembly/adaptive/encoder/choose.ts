// Chooses a root block's symbols in coding order, at the model's true prices. The plan says which ways of
// dividing a node are worth trying; each is coded on trial, and the contexts that it left are then taken back.
import { Mode, setMode } from '../bitstream/decisions';
import { Direction, NO_SIBLING } from '../bitstream/inputs';
import { getLastCopy, setLastCopy } from '../bitstream/map-syntax';
import { CONTEXT_BYTES, LEFT_CONTEXTS, storeContext, TOP_CONTEXTS } from '../bitstream/neighbours';
import { nextSymbols, SYMBOL_BYTES, Symbols } from '../bitstream/partition';
import { ACROSS_X, ACROSS_Y, enterBlock, forcedDirection, WHOLE } from '../bitstream/syntax';
import { BlockMap } from '../blocks';
import { ROOT, ROOT_LOG, tileHeight, tileWidth } from '../tile';
import { debt, setDebt } from './debt';
import { entry, NEVER, nodeAt } from './nodes';
import { ACROSS_X_COST, ACROSS_Y_COST, BEST_COST, WHOLE_COST } from './plan';
import { priceDirection, priceWhole, wholeDebt, wholeLevel, wholeMap, wholeNote } from './price';

/** A subtree seldom costs less than this share of its plan, so a trial that needs it to is given up. */
const LUCKIEST_SHARE: f32 = 0.9;
/** Pricing a node whole is quick, so it gets this many times the margin. */
const WHOLE_LENIENCE: f32 = 2;
/** Trials meet a node again and again. Each win moves a way ahead by this share of the margin, so rivals drop out. */
const HABIT: f32 = 0.15;

/** How far behind the plan's favourite another way may be and still be tried, in bits. */
let margin: f32 = 0;
/** Trying both directions doubles the work under a node, so only nodes planned to cost no more than this do. */
let maxForkBits: f32 = 0;

export function setCare(marginBits: f32, forkBits: f32): void {
  margin = marginBits;
  maxForkBits = forkBits;
}

/** Where the next node's symbols go. */
let next: usize = 0;

/** For each log area, room for the contexts around a node: as they were, and as its first trial left them. */
const NOTES_BYTES: i32 = 2 * ROOT * CONTEXT_BYTES;
const SAVED_NOTES = memory.data(2 * (2 * ROOT_LOG + 2) * NOTES_BYTES, 16);

function copy(to: usize, from: usize, bytes: i32): void {
  for (let at = 0; at < bytes; at += CONTEXT_BYTES) v128.store(to + at, v128.load(from + at));
}

function saveNotes(to: usize, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  inline.always(copy(to, TOP_CONTEXTS + x * CONTEXT_BYTES, CONTEXT_BYTES << logWidth));
  inline.always(copy(to + NOTES_BYTES / 2, LEFT_CONTEXTS + y * CONTEXT_BYTES, CONTEXT_BYTES << logHeight));
}

function restoreNotes(from: usize, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  inline.always(copy(TOP_CONTEXTS + x * CONTEXT_BYTES, from, CONTEXT_BYTES << logWidth));
  inline.always(copy(LEFT_CONTEXTS + y * CONTEXT_BYTES, from + NOTES_BYTES / 2, CONTEXT_BYTES << logHeight));
}

function emit(direction: Direction, level: i32, map: BlockMap): void {
  const symbols = changetype<Symbols>(next);
  symbols.direction = i16(direction);
  symbols.level = i16(level);
  symbols.map = map;
  next += SYMBOL_BYTES;
}

/** How the node last chosen divides. */
let chosen: Direction = WHOLE;

/** Gives up, at a cost over `budget`, once the halves cannot come in under it. */
function chooseHalves(x: i32, y: i32, logWidth: i32, logHeight: i32, direction: Direction, budget: f32): f32 {
  const acrossX = direction === ACROSS_X;
  const halfWidth = logWidth - i32(acrossX);
  const halfHeight = logHeight - i32(!acrossX);
  const secondX = x + (i32(acrossX) << halfWidth);
  const secondY = y + (i32(!acrossX) << halfHeight);
  const secondAtLeast = LUCKIEST_SHARE * entry(BEST_COST, nodeAt(secondX, secondY, halfWidth, halfHeight));
  if (budget < secondAtLeast + LUCKIEST_SHARE * entry(BEST_COST, nodeAt(x, y, halfWidth, halfHeight)))
    return NEVER;
  const first = chooseNode(x, y, halfWidth, halfHeight, direction, NO_SIBLING, budget - secondAtLeast);
  if (first + secondAtLeast > budget) return NEVER;
  return first + chooseNode(secondX, secondY, halfWidth, halfHeight, direction, chosen, budget - first);
}

/** Many trials are of single samples, which have nothing to weigh but their level. */
function choosePixel(x: i32, y: i32, parent: Direction, sibling: Direction): f32 {
  inline.always(enterBlock(x, y, 0, 0, parent, sibling));
  const cost = inline.always(priceWhole(nodeAt(x, y, 0, 0), x, y, 0, 0));
  emit(WHOLE, wholeLevel, 0);
  inline.always(storeContext(x, y, 0, 0, wholeNote));
  setDebt(wholeDebt);
  chosen = WHOLE;
  return cost;
}

export function chooseNode(
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  parent: Direction,
  sibling: Direction,
  budget: f32,
): f32 {
  if (x >= tileWidth || y >= tileHeight) return 0;
  if (logWidth + logHeight === 0) return choosePixel(x, y, parent, sibling);
  const forced = forcedDirection(x, y, logWidth, logHeight);
  if (forced !== WHOLE) {
    chooseHalves(x, y, logWidth, logHeight, forced, f32.MAX_VALUE);
    chosen = forced;
    return 0;
  }
  const node = nodeAt(x, y, logWidth, logHeight);
  const logArea = logWidth + logHeight;
  const plannedX = entry(ACROSS_X_COST, node);
  const plannedY = entry(ACROSS_Y_COST, node);
  const planned = min(entry(WHOLE_COST, node), min(plannedX, plannedY));
  const limit = planned + margin;
  const favourite = plannedX < plannedY ? ACROSS_X : ACROSS_Y;
  const tryFavourite = min(plannedX, plannedY) <= limit;
  const tryOther = planned <= maxForkBits && max(plannedX, plannedY) <= limit;

  // Everything that needs this node's model is priced before the halves evaluate their own.
  enterBlock(x, y, logWidth, logHeight, parent, sibling);
  const favouriteBits = tryFavourite ? priceDirection(logWidth, logHeight, favourite) : 0;
  const otherBits = tryOther ? priceDirection(logWidth, logHeight, -favourite) : 0;
  let best =
    entry(WHOLE_COST, node) <= planned + margin * WHOLE_LENIENCE
      ? priceWhole(node, x, y, logWidth, logHeight)
      : NEVER;
  const level = wholeLevel;
  const map = wholeMap;
  const context = wholeNote;
  const debtBefore = debt;
  let debtAfter = wholeDebt;
  let direction = WHOLE;

  const start = next;
  const notesBefore = SAVED_NOTES + 2 * logArea * NOTES_BYTES;
  if (tryOther) saveNotes(notesBefore, x, y, logWidth, logHeight);
  if (tryFavourite) {
    emit(favourite, 0, 0);
    const cost =
      favouriteBits + chooseHalves(x, y, logWidth, logHeight, favourite, min(best, budget) - favouriteBits);
    if (cost < best) {
      best = cost;
      direction = favourite;
      debtAfter = debt;
    }
  }
  if (tryOther) {
    const notesAfter = notesBefore + NOTES_BYTES;
    const end = next;
    saveNotes(notesAfter, x, y, logWidth, logHeight);
    restoreNotes(notesBefore, x, y, logWidth, logHeight);
    emit(-favourite, 0, 0);
    setDebt(debtBefore);
    const cost =
      otherBits + chooseHalves(x, y, logWidth, logHeight, -favourite, min(best, budget) - otherBits);
    if (cost < best) {
      best = cost;
      direction = -favourite;
      debtAfter = debt;
      for (let at: usize = 0; at < next - end; at += SYMBOL_BYTES)
        store<u64>(start + at, load<u64>(end + at));
      next -= end - start;
    } else {
      restoreNotes(notesAfter, x, y, logWidth, logHeight);
      next = end;
    }
  }
  if (direction === WHOLE) {
    next = start;
    emit(WHOLE, level, map);
    storeContext(x, y, logWidth, logHeight, context);
  }
  if (best < budget) {
    const costs = direction === WHOLE ? WHOLE_COST : direction === ACROSS_X ? ACROSS_X_COST : ACROSS_Y_COST;
    store<f32>(costs + 4 * node, planned - HABIT * margin);
  }
  setDebt(debtAfter);
  chosen = direction;
  return best;
}

/** Puts the symbols of the root block at (x, y) at the cursor, ready to be written. */
export function chooseRoot(x: i32, y: i32): void {
  const contexts = SAVED_NOTES + 2 * (2 * ROOT_LOG + 1) * NOTES_BYTES;
  saveNotes(contexts, x, y, ROOT_LOG, ROOT_LOG);
  setMode(Mode.Count);
  next = nextSymbols();
  const copyBefore = getLastCopy();
  chooseNode(x, y, ROOT_LOG, ROOT_LOG, WHOLE, NO_SIBLING, NEVER);
  restoreNotes(contexts, x, y, ROOT_LOG, ROOT_LOG);
  setLastCopy(copyBefore);
}
