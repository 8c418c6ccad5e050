// Chooses a root block's symbols in coding order, by their true rate–distortion cost. The plan says which ways of
// dividing a node are worth trying. Each is coded on trial, by branch and bound, and what it left is then taken back.
import { ROOT_LOG } from '../../../src/geometry/constants';
import { Mode, setMode } from '../bitstream/decisions';
import { Direction, NO_SIBLING } from '../bitstream/inputs';
import { getLastCopy, setLastCopy } from '../bitstream/map-syntax';
import { storeContext } from '../bitstream/neighbours';
import { nextSymbols, SYMBOL_BYTES, Symbols } from '../bitstream/partition';
import { ACROSS_X, ACROSS_Y, enterBlock, forcedDirection, WHOLE } from '../bitstream/syntax';
import { BlockMap } from '../blocks';
import { tileHeight, tileWidth } from '../tile';
import { chooseLeaf, directionCost, LEAF_BYTES, Leaf } from './cost';
import { clearErrors, diffuse } from './diffusion';
import { entry, NEVER, nodeAt } from './nodes';
import { ACROSS_X_COST, ACROSS_Y_COST, BEST_COST, WHOLE_COST } from './plan';
import { restore, restoreRootContexts, SNAPSHOT_COUNT, save } from './snapshots';

/**
 * A subtree's planned cost is nearly always under its true one, and so serves as its lower bound. Trials meet a node
 * again and again, and each moves that bound towards this share of what the node did cost, at this rate.
 */
const BOUND_SHARE: f32 = 0.84;
const BOUND_RATE: f32 = 0.7;
/** Each win also moves a way ahead by this share of the margin, so that its rivals drop out. */
const HYSTERESIS: f32 = 0.1;
/** Costing a node whole is quick, so that gets this many times the margin. */
const WHOLE_MARGINS: f32 = 2.2;

/** The budget of a node whose cost no trial above it needs. Taking a cost from it leaves it as it is. */
const UNCONTESTED: f32 = f32.MAX_VALUE;

/** How far behind the plan's favourite another way may be and still be tried, in bits. */
let margin: f32 = 0;
/** Trying both directions doubles the work under a node, so only nodes planned to cost no more than this do. */
let maxForkBits: f32 = 0;

/** Starts a pass over a plane, with these pruning thresholds. */
export function beginChoosing(marginBits: f32, forkBits: f32): void {
  margin = marginBits;
  maxForkBits = forkBits;
  clearErrors();
}

/** A node's leaf waits here while its halves are tried. */
const LEAVES = memory.data((2 * ROOT_LOG + 1) * LEAF_BYTES, 16);

function leafFor(logArea: i32): Leaf {
  return changetype<Leaf>(LEAVES + logArea * LEAF_BYTES);
}

/** Where the next node's symbols go. */
let next: usize = 0;

function emit(direction: Direction, level: i32, map: BlockMap): void {
  const symbols = changetype<Symbols>(next);
  symbols.direction = i16(direction);
  symbols.level = i16(level);
  symbols.map = map;
  next += SYMBOL_BYTES;
}

function takeLeaf(leaf: Leaf, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  const context = leaf.context;
  const error = leaf.error;
  emit(WHOLE, leaf.level, leaf.map);
  inline.always(storeContext(x, y, logWidth, logHeight, context));
  inline.always(diffuse(x, y, logWidth, logHeight, error));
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
  const secondAtLeast = entry(BEST_COST, nodeAt(secondX, secondY, halfWidth, halfHeight));
  if (budget < secondAtLeast + entry(BEST_COST, nodeAt(x, y, halfWidth, halfHeight))) return NEVER;
  const first = chooseNode(x, y, halfWidth, halfHeight, direction, NO_SIBLING, budget - secondAtLeast);
  if (first + secondAtLeast > budget) return NEVER;
  return first + chooseNode(secondX, secondY, halfWidth, halfHeight, direction, chosen, budget - first);
}

/** Many trials are of single samples, which have nothing to weigh but their level. */
function choosePixel(x: i32, y: i32, parent: Direction, sibling: Direction): f32 {
  const leaf = leafFor(0);
  inline.always(enterBlock(x, y, 0, 0, parent, sibling));
  const cost = inline.always(chooseLeaf(leaf, nodeAt(x, y, 0, 0), x, y, 0, 0));
  inline.always(takeLeaf(leaf, x, y, 0, 0));
  chosen = WHOLE;
  return cost;
}

/** Updates the plan with what a node's trials found. */
function remember(node: i32, direction: Direction, planned: f32, cost: f32): void {
  const costs = direction === WHOLE ? WHOLE_COST : direction === ACROSS_X ? ACROSS_X_COST : ACROSS_Y_COST;
  const bound = entry(BEST_COST, node);
  store<f32>(costs + 4 * node, planned - HYSTERESIS * margin);
  store<f32>(BEST_COST + 4 * node, bound + BOUND_RATE * (BOUND_SHARE * cost - bound));
}

/** Emits a node's best tree. Returns its cost, or more than `budget` if none is within that. */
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
  const logArea = logWidth + logHeight;
  if (logArea === 0) return choosePixel(x, y, parent, sibling);
  const forced = forcedDirection(x, y, logWidth, logHeight);
  if (forced !== WHOLE) {
    chooseHalves(x, y, logWidth, logHeight, forced, UNCONTESTED);
    chosen = forced;
    return 0;
  }
  const node = nodeAt(x, y, logWidth, logHeight);
  const plannedX = entry(ACROSS_X_COST, node);
  const plannedY = entry(ACROSS_Y_COST, node);
  const favourite = plannedX < plannedY ? ACROSS_X : ACROSS_Y;
  const plannedFavourite = select(plannedX, plannedY, plannedX < plannedY);
  const plannedWhole = entry(WHOLE_COST, node);
  const planned = select(plannedWhole, plannedFavourite, plannedWhole < plannedFavourite);
  const tryWhole = plannedWhole <= planned + margin * WHOLE_MARGINS;
  const tryFavourite = plannedFavourite <= planned + margin;
  const tryOther =
    planned <= maxForkBits && select(plannedY, plannedX, plannedX < plannedY) <= planned + margin;

  // With no rival here or above, nothing needs the cost of dividing.
  if (!tryWhole && !tryOther && budget === UNCONTESTED) {
    emit(favourite, 0, 0);
    chooseHalves(x, y, logWidth, logHeight, favourite, UNCONTESTED);
    chosen = favourite;
    return 0;
  }

  // Everything that needs this node's model is costed before the halves evaluate their own.
  enterBlock(x, y, logWidth, logHeight, parent, sibling);
  const favouriteBits = tryFavourite ? directionCost(logWidth, logHeight, favourite) : 0;
  const otherBits = tryOther ? directionCost(logWidth, logHeight, -favourite) : 0;
  const leaf = leafFor(logArea);
  let best = tryWhole ? inline.always(chooseLeaf(leaf, node, x, y, logWidth, logHeight)) : NEVER;
  let direction = WHOLE;

  const start = next;
  const before = 2 * logArea;
  const after = before + 1;
  if (tryFavourite) {
    if (tryWhole || tryOther) save(before, x, y, logWidth, logHeight);
    emit(favourite, 0, 0);
    const cost =
      favouriteBits + chooseHalves(x, y, logWidth, logHeight, favourite, min(best, budget) - favouriteBits);
    if (cost < best) {
      best = cost;
      direction = favourite;
    }
  }
  if (tryOther) {
    const end = next;
    if (direction !== WHOLE) save(after, x, y, logWidth, logHeight);
    restore(before, x, y, logWidth, logHeight);
    emit(-favourite, 0, 0);
    const cost =
      otherBits + chooseHalves(x, y, logWidth, logHeight, -favourite, min(best, budget) - otherBits);
    if (cost < best) {
      best = cost;
      direction = -favourite;
      for (let at: usize = 0; at < next - end; at += SYMBOL_BYTES)
        store<u64>(start + at, load<u64>(end + at));
      next -= end - start;
    } else if (direction !== WHOLE) {
      restore(after, x, y, logWidth, logHeight);
      next = end;
    }
  }
  if (direction === WHOLE && tryWhole) {
    // The leaf's contexts would replace those of a trial, but its error would be blended with theirs.
    if (tryFavourite) restore(before, x, y, logWidth, logHeight);
    next = start;
    inline.always(takeLeaf(leaf, x, y, logWidth, logHeight));
  }
  if (best < budget) remember(node, direction, planned, best);
  chosen = direction;
  return best;
}

/** Puts the symbols of the root block at (x, y) where they are written from. Its errors stay, for later roots. */
export function chooseRoot(x: i32, y: i32): void {
  const lastCopy = getLastCopy();
  save(SNAPSHOT_COUNT - 1, x, y, ROOT_LOG, ROOT_LOG);
  setMode(Mode.Count);
  next = nextSymbols();
  chooseNode(x, y, ROOT_LOG, ROOT_LOG, WHOLE, NO_SIBLING, UNCONTESTED);
  restoreRootContexts(SNAPSHOT_COUNT - 1, x, y);
  setLastCopy(lastCopy);
}
