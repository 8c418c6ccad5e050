// The true price of keeping a node whole: its symbols, as the model would code them now, plus its error.
import { takeBits } from '../bitstream/decisions';
import { codeCopy, codeMap } from '../bitstream/map-syntax';
import { Direction, makeNote } from '../bitstream/neighbours';
import { codeDirection, codeLevel, meanOf, predictMean, WHOLE } from '../bitstream/syntax';
import { BlockMap, COPY, kindOf, lumaMap, MIN_MAPPED_LOG_AREA, SHRINK } from '../blocks';
import { blockStep } from '../steps';
import { hasCopies, hasMaps, isGuided } from '../tile';
import { mapOf, SAVINGS } from './candidates';
import { guessBits } from './collage';
import { copiedError } from './copies';
import { FLAT_ERROR, MEAN } from './estimate';
import { lumaContrast, removedByLuma } from './luma-maps';
import { entry } from './nodes';
import { P } from './target';
import { WEIGHT } from './weights';

// What `priceWhole` chose.
export let wholeLevel: i32 = 0;
export let wholeMap: BlockMap = 0;
export let wholeNote: v128 = i32x4.splat(0);

export function priceDirection(logWidth: i32, logHeight: i32, direction: Direction): f32 {
  codeDirection(logWidth, logHeight, direction);
  return takeBits();
}

export let debt: f32 = 0;
export let wholeDebt: f32 = 0;
export function setDebt(value: f32): void {
  debt = value;
}
const REPAID = memory.data(64, 4);
const KEPT_DEBT = memory.data(64, 4);
const OWED = memory.data(64, 4);
export function prepareDebts(): void {
  debt = 0;
  for (let k = 0; k < 13; k++) {
    const area = f64(1 << k);
    store<f32>(REPAID + 4 * k, f32((P(50) * area ** P(53)) / area) * (k > 5 ? 0 : 1));
    store<f32>(KEPT_DEBT + 4 * k, f32(Math.exp(-area / P(51))));
    store<f32>(OWED + 4 * k, f32(Math.min(area, P(52))));
  }
}
let aim: f32 = 0;

function priceLevel(level: i32, prediction: i32, node: i32): f32 {
  const miss = aim - f32(meanOf(prediction, level));
  codeLevel(level);
  return takeBits() + miss * miss * entry(WEIGHT, node);
}

/** Takes the nearest level, or the next towards 0 if that is cheaper. */
function chooseLevel(prediction: i32, node: i32): f32 {
  const steps = (aim - f32(prediction)) / f32(blockStep);
  wholeLevel = i32(nearest(steps));
  const cost = priceLevel(wholeLevel, prediction, node);
  if (abs(f32(wholeLevel)) <= abs(steps)) return cost;
  const smaller = wholeLevel < 0 ? wholeLevel + 1 : wholeLevel - 1;
  const smallerCost = priceLevel(smaller, prediction, node);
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
  if (kindOf(map) === SHRINK && saving > -P(13)) {
    const risk = P(14) * saving + P(15) * min(entry(FLAT_ERROR, node), P(16));
    best = consider(map, logArea, saving + guessBits(map) - risk, best);
  }
  if (!isGuided || saving > 999) return best;
  const contrast = lumaContrast(node);
  for (let weaker = 0; weaker < min(2, abs(contrast)); weaker++) {
    const fromLuma = lumaMap(contrast < 0 ? contrast + weaker : contrast - weaker);
    const removed = P(42) * removedByLuma(node, fromLuma) + P(43);
    if (removed > 0) best = consider(fromLuma, logArea, removed, best);
  }
  return best;
}

/** The cost of the entered node as one range block. */
export function priceWhole(node: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): f32 {
  const prediction = predictMean();
  const k = 4 * (logWidth + logHeight);
  aim = entry(MEAN, node) + debt * load<f32>(REPAID + k);
  let cost = chooseLevel(prediction, node) + chooseMap(node, logWidth + logHeight) + entry(FLAT_ERROR, node);
  if (hasCopies) cost = chooseCopy(node, x, y, logWidth, logHeight, cost);
  wholeDebt =
    debt * load<f32>(KEPT_DEBT + k) +
    (entry(MEAN, node) - f32(meanOf(prediction, wholeLevel))) * load<f32>(OWED + k);
  wholeNote = makeNote(logWidth, logHeight, meanOf(prediction, wholeLevel), prediction, wholeLevel, wholeMap);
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
