// The true price of keeping a node whole: its symbols, as the model would code them now, plus its error.
import { COPY, SHRINK } from '../../../src/adaptive/constants';
import { takeBits } from '../bitstream/decisions';
import { Direction } from '../bitstream/inputs';
import { codeCopy, codeMap } from '../bitstream/map-syntax';
import { makeContext } from '../bitstream/neighbours';
import { codeDirection, codeLevel, meanOf, predictMean, WHOLE } from '../bitstream/syntax';
import { BlockMap, kindOf, lumaMap, MIN_MAPPED_LOG_AREA } from '../blocks';
import { blockStep } from '../steps';
import { hasCopies, hasMaps, isGuided } from '../tile';
import { mapOf, SAVINGS } from './candidates';
import { guessBits } from './collage';
import { copiedError } from './copies';
import { debtAfter, repayment } from './debt';
import { FLAT_ERROR, MEAN } from './estimate';
import { lumaContrast, removedByLuma } from './luma-maps';
import { entry } from './nodes';
import { BRIBE } from './textbook';
import { WEIGHT } from './weights';

/** A 2:1 map that is guessed to lose more bits than this is not priced. */
const MAP_DOUBT: f32 = 4;
/**
 * A 2:1 map delivers less than it promises: later choices change its domain, and the filter would have removed some of
 * the same error. It is docked a share of its saving and a share of the block's flat error, up to a cap.
 */
export const SAVING_RISK: f32 = 0.05;
export const ERROR_RISK: f32 = 0.025;
export const MAX_RISKED_ERROR: f32 = 40;
/** A luma map delivers more: its domain is settled, and the filter then sharpens it with the luma. */
export const LUMA_TRUST: f32 = 1.1;

// What `priceWhole` chose.
export let wholeDebt: f32 = 0;
export let wholeLevel: i32 = 0;
export let wholeMap: BlockMap = 0;
export let wholeNote: v128 = i32x4.splat(0);

export function priceDirection(logWidth: i32, logHeight: i32, direction: Direction): f32 {
  codeDirection(logWidth, logHeight, direction);
  return takeBits();
}

function priceLevel(level: i32, prediction: i32, aim: f32, weight: f32): f32 {
  const miss = aim - f32(meanOf(prediction, level));
  codeLevel(level);
  return takeBits() + miss * miss * weight;
}

/** Takes the nearest level, or the next towards 0 if that is cheaper. */
function chooseLevel(prediction: i32, aim: f32, weight: f32): f32 {
  const steps = (aim - f32(prediction)) / f32(blockStep());
  wholeLevel = i32(nearest(steps));
  const cost = priceLevel(wholeLevel, prediction, aim, weight);
  if (abs(f32(wholeLevel)) <= abs(steps)) return cost;
  const smaller = wholeLevel < 0 ? wholeLevel + 1 : wholeLevel - 1;
  const smallerCost = priceLevel(smaller, prediction, aim, weight);
  if (smallerCost < cost) wholeLevel = smaller;
  return min(cost, smallerCost);
}

/** Takes a map that removes so many bits of error, if it then costs less than `best`. Returns the lower cost. */
function consider(map: BlockMap, logArea: i32, removed: f32, best: f32): f32 {
  codeMap(logArea, wholeLevel, map);
  const cost = takeBits() - removed;
  if (cost < best) wholeMap = map;
  return min(cost, best);
}

/** Takes one of the node's maps, or leaves it flat. The result is on top of the flat error. */
function chooseMap(node: i32, logArea: i32): f32 {
  wholeMap = 0;
  if (!hasMaps || logArea < MIN_MAPPED_LOG_AREA) return 0;
  codeMap(logArea, wholeLevel, 0);
  let best = takeBits();
  const map = mapOf(node);
  const saving = entry(SAVINGS, node);
  if (kindOf(map) === SHRINK && saving > -MAP_DOUBT) {
    const risk = SAVING_RISK * saving + ERROR_RISK * min(entry(FLAT_ERROR, node), MAX_RISKED_ERROR);
    best = consider(map, logArea, saving + guessBits(map) - risk, best);
  }
  if (!isGuided || saving === BRIBE) return best;
  const contrast = lumaContrast(node);
  for (let weaker = 0; weaker < min(2, abs(contrast)); weaker++) {
    const fromLuma = lumaMap(contrast < 0 ? contrast + weaker : contrast - weaker);
    const removed = LUMA_TRUST * removedByLuma(node, fromLuma);
    if (removed > 0) best = consider(fromLuma, logArea, removed, best);
  }
  return best;
}

/** The cost of the entered node as one range block. */
export function priceWhole(node: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): f32 {
  const logArea = logWidth + logHeight;
  const prediction = predictMean();
  let cost = chooseLevel(prediction, entry(MEAN, node) + repayment(logArea), entry(WEIGHT, node));
  cost += chooseMap(node, logArea) + entry(FLAT_ERROR, node);
  if (hasCopies) cost = chooseCopy(node, x, y, logWidth, logHeight, cost);
  const mean = meanOf(prediction, wholeLevel);
  wholeDebt = debtAfter(logArea, kindOf(wholeMap) === COPY ? 0 : entry(MEAN, node) - f32(mean));
  wholeNote = makeContext(logWidth, logHeight, mean, prediction, wholeLevel, wholeMap);
  return cost + priceDirection(logWidth, logHeight, WHOLE);
}

/** Takes the node's copy instead, if it has one that costs less. */
function chooseCopy(node: i32, x: i32, y: i32, logWidth: i32, logHeight: i32, otherwise: f32): f32 {
  codeCopy(x, y, logWidth, logHeight, 0);
  const uncopied = otherwise + takeBits();
  if (kindOf(mapOf(node)) !== COPY) return uncopied;
  codeCopy(x, y, logWidth, logHeight, mapOf(node));
  const copied = takeBits() + copiedError(node);
  if (copied >= uncopied) return uncopied;
  wholeLevel = 0;
  wholeMap = mapOf(node);
  return copied;
}
