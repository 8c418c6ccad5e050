// The true price of keeping a node whole: its symbols, as the model would code them now, plus its error.
import { takeBits } from '../bitstream/decisions';
import { Direction, makeNote } from '../bitstream/neighbours';
import {
  codeDirection,
  codeLevel,
  codeMap,
  codeMapped,
  meanOf,
  predictMean,
  WHOLE,
} from '../bitstream/syntax';
import { BlockMap } from '../blocks';
import { meanStep } from '../tile';
import { mapOf, SAVINGS } from './candidates';
import { guessBits } from './collage';
import { FLAT_ERROR, MEAN } from './estimate';
import { entry } from './nodes';
import { bitsPerError, smoothnessBonus } from './target';

/** A map that is guessed to lose more bits than this is not priced. */
const MAP_DOUBT: f32 = 4;
/**
 * A map delivers less than it promises: later choices change its domain, and the filter would have removed some of
 * the same error. It is docked a share of its saving and a share of the block's flat error, up to a cap.
 */
export const SAVING_RISK: f32 = 0.05;
export const ERROR_RISK: f32 = 0.025;
export const MAX_RISKED_ERROR: f32 = 40;

// What `priceWhole` chose.
export let wholeLevel: i32 = 0;
export let wholeMap: BlockMap = 0;
export let wholeNote: v128 = i32x4.splat(0);

export function priceDirection(logWidth: i32, logHeight: i32, direction: Direction): f32 {
  codeDirection(logWidth, logHeight, direction);
  return takeBits();
}

function priceLevel(level: i32, prediction: i32, mean: f32, logArea: i32): f32 {
  const miss = mean - f32(meanOf(prediction, level, logArea));
  codeLevel(level);
  return takeBits() + miss * miss * f32(1 << logArea) * bitsPerError;
}

/** Takes the nearest level, or the next towards 0 if that is cheaper. */
function chooseLevel(prediction: i32, mean: f32, logArea: i32): f32 {
  const steps = (mean - f32(prediction)) / f32(meanStep(logArea));
  wholeLevel = i32(nearest(steps));
  const cost = priceLevel(wholeLevel, prediction, mean, logArea);
  if (abs(f32(wholeLevel)) <= abs(steps)) return cost;
  const smaller = wholeLevel < 0 ? wholeLevel + 1 : wholeLevel - 1;
  const smallerCost = priceLevel(smaller, prediction, mean, logArea);
  if (smallerCost < cost) wholeLevel = smaller;
  return min(cost, smallerCost);
}

/** Takes the node's map, or leaves it flat. The result is on top of the flat error. */
function chooseMap(node: i32, logArea: i32): f32 {
  codeMapped(logArea, wholeLevel, false);
  const flatCost = takeBits();
  const map = mapOf(node);
  wholeMap = 0;
  if (!map || entry(SAVINGS, node) + smoothnessBonus(logArea) <= -MAP_DOUBT) return flatCost;

  codeMapped(logArea, wholeLevel, true);
  codeMap(map);
  const removed = entry(SAVINGS, node) + guessBits(map);
  const risk =
    SAVING_RISK * entry(SAVINGS, node) + ERROR_RISK * min(entry(FLAT_ERROR, node), MAX_RISKED_ERROR);
  const mappedCost = takeBits() - removed + risk - smoothnessBonus(logArea);
  if (mappedCost < flatCost) wholeMap = map;
  return min(flatCost, mappedCost);
}

/** The cost of the entered node as one range block. */
export function priceWhole(node: i32, logWidth: i32, logHeight: i32): f32 {
  const logArea = logWidth + logHeight;
  const prediction = predictMean(logArea);
  const cost = chooseLevel(prediction, entry(MEAN, node), logArea) + chooseMap(node, logArea);
  const mean = meanOf(prediction, wholeLevel, logArea);
  wholeNote = makeNote(logWidth, logHeight, mean, prediction, wholeLevel, wholeMap !== 0);
  return cost + entry(FLAT_ERROR, node) + priceDirection(logWidth, logHeight, WHOLE);
}
