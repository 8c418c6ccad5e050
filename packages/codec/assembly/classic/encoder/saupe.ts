// Saupe's search: the domains that lie nearest to a range block in feature space, by best-bin-first in a k-d tree.
//
// Each domain is stored once, turned so that its slopes across and down are positive and in that order. The range
// block is looked up under every isometry and both signs, from one queue, so only those that come near that cone
// cost anything. The axis that the mean left free holds a block's strength, since contrast is limited.
import { MIRROR_X, MIRROR_Y, TRANSPOSE } from '../../../src/geometry/constants';
import {
  CELLS,
  FEATURE_BYTES,
  featureOf,
  heldShare,
  ONE,
  SLOPE_ACROSS,
  SLOPE_DOWN,
  storeFeatures,
  turnFeatures,
} from './features';
import { buildTree, indexAt, LEAF, nodeAt, POINTS } from './kd-tree';
import { SHRUNK_STRIDE, SUMS, sumOver } from './planes';
import {
  domainAt,
  domainCount,
  isometries,
  largestContrast,
  MAX_DOMAINS,
  rangeX,
  rangeY,
  secondBestGain,
  sideLog,
  tryDomain,
} from './pool';
import { clearQueue, isQueueEmpty, leastDistance, pop, push } from './queue';
import { takeRange, turnedRange } from './range';

/** How far along the strength axis a domain moves when its energy doubles. */
const STRENGTH_SCALE: f32 = 0.12 * ONE;
/** A domain that is stronger than it need be is nearly as good, so that distance counts only this much. */
const STRONGER: f32 = 0.3;
/** The correlation that the detail which features miss is assumed to have. More makes for more exact trials. */
const RESIDUAL_CORRELATION: f32 = 0.9;

/** Groups of four points, one to a lane: their lengths, and then their features two at a time. */
const GROUP_BYTES: i32 = 16 + 4 * FEATURE_BYTES;
const GROUPS = heap.alloc((GROUP_BYTES * (MAX_DOMAINS + LEAF)) / 4);
/** The range block's features, under each isometry and then negated. */
const QUERIES = memory.data(16 * FEATURE_BYTES, 16);

/** The logarithm is read off the float's bits, above the lowest 23. An energy of 2¹⁴ is at 0. */
function strengthOf(energy: f32): f32 {
  return min<f32>(STRENGTH_SCALE * (f32(reinterpret<i32>(energy)) / 8388608 - 141), 8191);
}

/** A 2×2 block's samples each fill four cells. */
function cellSide(): i32 {
  return max((1 << sideLog) >> 2, 1);
}

function cellStart(cell: i32): i32 {
  return (cell << sideLog) >> 2;
}

function measureDomainCells(place: i32): void {
  const side = cellSide();
  const share = f32(1) / f32(side * side);
  for (let cell = 0; cell < 16; cell++) {
    const sum = inline.always(
      sumOver(SUMS, place + cellStart(cell >> 2) * SHRUNK_STRIDE + cellStart(cell & 3), side),
    );
    store<f32>(CELLS + 4 * cell, share * f32(sum));
  }
}

function measureRangeCells(): void {
  const side = cellSide();
  const share = f32(1) / f32(side * side);
  for (let cell = 0; cell < 16; cell++) {
    const corner = turnedRange(0) + 2 * ((cellStart(cell >> 2) << sideLog) + cellStart(cell & 3));
    let sum = 0;
    for (let y = 0; y < side; y++)
      for (let x = 0; x < side; x++) sum += load<i16>(corner + 2 * ((y << sideLog) + x));
    store<f32>(CELLS + 4 * cell, share * f32(sum));
  }
}

export function beginSaupe(): void {
  for (let index = 0; index < domainCount; index++) {
    const domain = domainAt(index);
    const point = POINTS + FEATURE_BYTES * index;
    measureDomainCells(domain.place);
    storeFeatures(point, sideLog, domain.energy);
    const across = featureOf(point, SLOPE_ACROSS);
    const down = featureOf(point, SLOPE_DOWN);
    if (isometries > 1)
      domain.orientation =
        MIRROR_X * i32(across < 0) + MIRROR_Y * i32(down < 0) + TRANSPOSE * i32(abs(down) > abs(across));
    turnFeatures(point, point, domain.orientation, 1);
    store<i16>(point, i32(max<f32>(strengthOf(domain.energy), -8191)));
  }
  buildTree(domainCount);

  memory.fill(GROUPS, 0, GROUP_BYTES * ((domainCount + LEAF) >> 2));
  for (let rank = 0; rank < domainCount; rank++) {
    const point = POINTS + FEATURE_BYTES * indexAt(rank);
    const lane = GROUPS + GROUP_BYTES * (rank >> 2) + 4 * (rank & 3);
    // In a leaf, the first place holds the length of what the features miss.
    store<i16>(point, 0);
    store<i16>(point, i32(ONE * sqrt(1 - heldShare(point))));
    store<f32>(lane, sqrt(domainAt(indexAt(rank)).energy));
    for (let pair = 0; pair < 8; pair++) store<i32>(lane + 16 * pair, load<i32>(point + 4 * pair), 16);
  }
}

/** Tries those of a leaf's domains whose features promise to beat the second best so far. */
function scanLeaf(range: i32, first: i32, query: i32, length: f32): void {
  const features = QUERIES + FEATURE_BYTES * query;
  const scale = f32x4.splat(length / (ONE * ONE));
  const limit = f32x4.splat(largestContrast());
  for (let rank = first; rank < first + LEAF; rank += 4) {
    const group = GROUPS + GROUP_BYTES * (rank >> 2);
    let sums = i32x4.splat(0);
    for (let pair = 0; pair < 8; pair += 2) {
      const one = i32x4.dot_i16x8_s(v128.load(group + 16 * pair, 16), v128.load32_splat(features + 4 * pair));
      const other = i32x4.dot_i16x8_s(
        v128.load(group + 16 * pair, 32),
        v128.load32_splat(features + 4 * pair, 4),
      );
      sums = i32x4.add(sums, i32x4.add(one, other));
    }
    // The block's length along the domain, and how much of that the largest contrast reaches.
    const along = f32x4.pmax(f32x4.mul(f32x4.convert_i32x4_s(sums), scale), f32x4.splat(0));
    const reached = f32x4.pmin(along, f32x4.mul(v128.load(group), limit));
    const gains = f32x4.mul(reached, f32x4.sub(f32x4.add(along, along), reached));
    for (
      let lanes = i32x4.bitmask(f32x4.gt(gains, f32x4.splat(secondBestGain(range))));
      lanes > 0;
      lanes &= lanes - 1
    )
      tryDomain(range, domainAt(indexAt(rank + ctz(lanes))), query & 7);
  }
}

/** The squared distance from a query to the cone that the domains lie in, or less. */
function distanceToCone(features: usize): f32 {
  const across = f32(featureOf(features, SLOPE_ACROSS));
  const down = f32(featureOf(features, SLOPE_DOWN));
  const below = min<f32>(down, 0);
  const beyond = max<f32>(down - across, 0);
  return below * below + (beyond * beyond) / 2;
}

function searchFor(range: i32, leaves: i32): void {
  const energy = f32(takeRange(rangeX(range), rangeY(range), sideLog));
  measureRangeCells();
  storeFeatures(QUERIES, sideLog, energy);
  const held = heldShare(QUERIES);
  // The nearest points to a query of full length are those with the largest product.
  const stretch = f32(1) / sqrt(held + 0.001);
  const strength = strengthOf(energy / (largestContrast() * largestContrast()));

  clearQueue();
  for (let query = 15; query >= 0; query--) {
    if ((query & 7) >= isometries) continue;
    const features = QUERIES + FEATURE_BYTES * query;
    turnFeatures(QUERIES, features, query & 7, query & 8 ? -1 : 1);
    store<i16>(features, i32(RESIDUAL_CORRELATION * ONE * sqrt(1 - held)));
    push(isometries > 1 ? stretch * stretch * distanceToCone(features) : 0, 16 + query);
  }
  for (; leaves > 0 && !isQueueEmpty(); leaves--) {
    const distance = leastDistance();
    const item = pop();
    const query = item & 15;
    let number = item >> 4;
    for (let node = nodeAt(number); node.leaf < 0; node = nodeAt(number)) {
      const place =
        node.axis === 0 ? strength : stretch * f32(featureOf(QUERIES + FEATURE_BYTES * query, node.axis));
      const beyond = place - f32(node.cut);
      number = 2 * number + i32(beyond >= 0);
      const further = node.axis === 0 && beyond < 0 ? STRONGER * beyond : beyond;
      push(distance + further * further, 16 * (number ^ 1) + query);
    }
    scanLeaf(range, nodeAt(number).leaf, query, sqrt(energy));
  }
}

/** Looks at about `candidates` domains for each of some range blocks. */
export function searchSaupe(first: i32, end: i32, candidates: i32): void {
  for (let range = first; range < end; range++) searchFor(range, max(candidates / LEAF, 1));
}
