// The rate–distortion cost of keeping a node whole: its symbols, as the model would code them now, plus its error.
import { COPY, SHRINK } from '../../../src/adaptive/constants';
import { takeBits } from '../bitstream/decisions';
import { Direction } from '../bitstream/inputs';
import { codeCopy, codeMap } from '../bitstream/map-syntax';
import { makeContext } from '../bitstream/neighbours';
import { codeDirection, codeLevel, meanOf, predictMean, WHOLE } from '../bitstream/syntax';
import { BlockMap, kindOf, lumaMap, MIN_MAPPED_LOG_AREA } from '../blocks';
import { blockStep } from '../steps';
import { hasCopies, hasMaps, isGuided, MAX_SAMPLE, MIN_SAMPLE } from '../tile';
import { CENTRED_MAP_BITS } from './collage';
import { copiedError } from './copies';
import { compensation } from './diffusion';
import { WEIGHT } from './distortion';
import { FLAT_ERROR, MEAN } from './estimate';
import { lumaContrast, removedByLuma } from './luma-maps';
import { mapOf, SAVINGS } from './maps';
import { entry } from './nodes';

/** Charged for each range block on top of its symbols. It leaves 5% fewer blocks to decode, in files no larger. */
export const LEAF_BITS: f32 = 0.45;

/** The best way to code a node as one range block, and what that leaves for the blocks after it. */
@unmanaged
export class Leaf {
  context: v128;
  level: i32;
  map: BlockMap;
  /** How far its mean is short. */
  error: i32;
}

export const LEAF_BYTES: i32 = 32;

export function directionCost(logWidth: i32, logHeight: i32, direction: Direction): f32 {
  inline.always(codeDirection(logWidth, logHeight, direction));
  return takeBits();
}

function levelCost(level: i32, prediction: i32, aim: f32, weight: f32): f32 {
  const error = aim - f32(meanOf(prediction, level));
  inline.always(codeLevel(level));
  return takeBits() + error * error * weight;
}

/** Takes the nearest level, or the next towards 0 if that is cheaper. */
function chooseLevel(leaf: Leaf, prediction: i32, aim: f32, weight: f32): f32 {
  const steps = (aim - f32(prediction)) / f32(blockStep());
  // Means are clamped, so a level that overshoots either end of their range is exactly right.
  const rounded =
    aim <= f32(MIN_SAMPLE) ? floor(steps) : aim >= f32(MAX_SAMPLE) ? ceil(steps) : nearest(steps);
  const level = i32(rounded);
  const cost = inline.always(levelCost(level, prediction, aim, weight));
  leaf.level = level;
  if (abs(rounded) <= abs(steps)) return cost;
  const smaller = level < 0 ? level + 1 : level - 1;
  const smallerCost = inline.always(levelCost(smaller, prediction, aim, weight));
  leaf.level = select(smaller, level, smallerCost < cost);
  return min(cost, smallerCost);
}

/** Takes a map that removes so many bits of error, if it then costs less than `best`. Returns the lower cost. */
function tryMap(leaf: Leaf, map: BlockMap, logArea: i32, removed: f32, best: f32): f32 {
  codeMap(logArea, leaf.level, map);
  const cost = takeBits() - removed;
  if (cost < best) leaf.map = map;
  return min(cost, best);
}

/** Takes one of the node's maps, or leaves it flat. The result is on top of the flat error. */
function chooseMap(leaf: Leaf, node: i32, logArea: i32): f32 {
  codeMap(logArea, leaf.level, 0);
  let best = takeBits();
  const map = mapOf(node);
  if (kindOf(map) === SHRINK)
    best = tryMap(leaf, map, logArea, entry(SAVINGS, node) + CENTRED_MAP_BITS, best);
  if (!isGuided) return best;
  const contrast = lumaContrast(node);
  for (let weaker = 0; weaker < min(2, abs(contrast)); weaker++) {
    const fromLuma = lumaMap(contrast < 0 ? contrast + weaker : contrast - weaker);
    const removed = removedByLuma(node, fromLuma);
    if (removed > 0) best = tryMap(leaf, fromLuma, logArea, removed, best);
  }
  return best;
}

/** Takes the node's copy instead, if it has one that costs less. */
function chooseCopy(
  leaf: Leaf,
  node: i32,
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  otherwise: f32,
): f32 {
  codeCopy(x, y, logWidth, logHeight, 0);
  const uncopied = otherwise + takeBits();
  if (kindOf(mapOf(node)) !== COPY) return uncopied;
  codeCopy(x, y, logWidth, logHeight, mapOf(node));
  const copied = takeBits() + copiedError(node);
  if (copied >= uncopied) return uncopied;
  leaf.level = 0;
  leaf.map = mapOf(node);
  return copied;
}

/** Fills `leaf` for the entered node, and returns its cost. */
export function chooseLeaf(leaf: Leaf, node: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): f32 {
  const logArea = logWidth + logHeight;
  const prediction = inline.always(predictMean());
  const own = entry(MEAN, node);
  const aim = own + inline.always(compensation(x, y, logWidth, logHeight));
  let cost = inline.always(chooseLevel(leaf, prediction, aim, entry(WEIGHT, node))) + entry(FLAT_ERROR, node);
  leaf.map = 0;
  if (hasMaps && logArea >= MIN_MAPPED_LOG_AREA) cost += chooseMap(leaf, node, logArea);
  if (hasCopies) cost = chooseCopy(leaf, node, x, y, logWidth, logHeight, cost);
  const level = leaf.level;
  const map = leaf.map;
  const mean = meanOf(prediction, level);
  leaf.error = kindOf(map) === COPY ? 0 : i32(nearest(own)) - mean;
  leaf.context = inline.always(makeContext(logWidth, logHeight, mean, prediction, level, map));
  return cost + LEAF_BITS + inline.always(directionCost(logWidth, logHeight, WHOLE));
}
