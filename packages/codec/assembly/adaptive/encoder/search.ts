// The domain search: correlates the range block with every domain in a window, sixteen at a time.
import { BlockMap, MAX_OFFSET, MIRROR_X, MIRROR_Y, shrinkMap, TRANSPOSE } from '../blocks';
import { centredStart } from '../decoder/attractor';
import { ROOT } from '../tile';
import {
  bitsPerError,
  dot,
  isometryBits,
  offsetBits,
  RANGE,
  rangeLogHeight,
  rangeLogWidth,
  rangeX,
  rangeY,
} from './collage';
import { NEVER } from './nodes';
import { boxSums, COARSENESS, PAIRS, POOL_ROW, SQUARES, SUMS } from './pool';

/** The window spans offsets from `-reach` to `reach - 1`. Its width is a multiple of 16. */
let reachX: i32 = 0;
let reachY: i32 = 0;
const WINDOW: i32 = 2 * (MAX_OFFSET + 1);
/** For each four domains of the window: their energies about their means, and the reciprocals. */
const ENERGIES = memory.data(8 * WINDOW * WINDOW, 16);
const OFFSET_COSTS = memory.data(4 * WINDOW, 16) + 2 * WINDOW;
const BALANCED = memory.data(2 * ROOT * ROOT, 16);
/** The range block under the inverse of an isometry, in rows of at least one pair. */
const TURNED = memory.data(2 * ROOT * ROOT, 16);

export function prepareOffsetCosts(): void {
  for (let offset = -WINDOW / 2; offset < WINDOW / 2; offset++) {
    store<f32>(OFFSET_COSTS + 4 * offset, offset < -MAX_OFFSET ? NEVER : offsetBits(offset));
  }
}

function measureEnergies(window: i32, width: i32, height: i32): void {
  const perSample = f32x4.splat(1 / f32(width * height));
  let to = ENERGIES;
  for (let row = 0; row < 2 * reachY; row++) {
    for (let column = 0; column < 2 * reachX; column += 4, to += 32) {
      const at = window + row * POOL_ROW + 4 * column;
      const sums = inline.always(boxSums(SUMS + at, width, height));
      const spread = f32x4.sub(
        inline.always(boxSums(SQUARES + at, width, height)),
        f32x4.mul(f32x4.mul(sums, perSample), sums),
      );
      const energies = f32x4.pmax(spread, f32x4.splat(1));
      v128.store(to, energies);
      v128.store(to, f32x4.div(f32x4.splat(1), energies), 16);
    }
  }
}

/** Fills `TURNED` from `BALANCED`. Turning the range block once spares turning every domain. */
function turnRange(isometry: i32, domainWidth: i32): void {
  const width = 1 << rangeLogWidth;
  const height = 1 << rangeLogHeight;
  const stride = max(domainWidth, 2);
  if (domainWidth === 1)
    for (let at = 0; at < 4 * width * height; at += 16) v128.store(TURNED + at, i32x4.splat(0));
  let stepX = isometry & TRANSPOSE ? 2 * stride : 2;
  let stepY = isometry & TRANSPOSE ? 2 : 2 * stride;
  let row = TURNED;
  if (isometry & MIRROR_X) {
    row += stepX * (width - 1);
    stepX = -stepX;
  }
  if (isometry & MIRROR_Y) {
    row += stepY * (height - 1);
    stepY = -stepY;
  }
  for (let from = BALANCED, y = 0; y < height; y++, row += stepY) {
    for (let to = row, x = 0; x < width; x++, to += stepX, from += 2) store<i16>(to, load<i16>(from));
  }
}

/** Coarsens the range block so that it sums to exactly zero: a domain's mean then drops out of the product. */
function balanceRange(): void {
  const end = 2 << (rangeLogWidth + rangeLogHeight);
  let excess = 0;
  for (let at = 0; at < end; at += 2) {
    const sample = (i32(load<i16>(RANGE + at)) + 2) >> COARSENESS;
    store<i16>(BALANCED + at, sample);
    excess += sample;
  }
  // An odd stride visits every sample, and spreads the correction over the block.
  for (let at = 0, sign = excess < 0 ? -1 : 1; excess !== 0; excess -= sign, at = (at + 74) & (end - 1)) {
    store<i16>(BALANCED + at, load<i16>(BALANCED + at) - sign);
  }
}

/** A cost keeps its top 20 bits; the low 12 carry the domain's place in the window through the minimum. */
const PLACE_MASK: i32 = WINDOW * WINDOW - 1;

function rank(matches: v128, energies: usize, base: v128, column: i32, places: v128, toBits: v128): v128 {
  const match = f32x4.abs(f32x4.convert_i32x4_s(matches));
  const scale = f32x4.pmin(f32x4.mul(match, v128.load(energies, 16)), f32x4.splat(1));
  const removed = f32x4.mul(scale, f32x4.sub(f32x4.add(match, match), f32x4.mul(scale, v128.load(energies))));
  const cost = f32x4.sub(f32x4.add(base, v128.load(OFFSET_COSTS + 4 * column)), f32x4.mul(removed, toBits));
  return v128.or(v128.and(cost, i32x4.splat(~PLACE_MASK)), places);
}

/** The cheapest domain in each of four interleaved sets of columns. */
function scanWindow(window: i32, width: i32, height: i32, flatCost: f32): v128 {
  const toBits = f32x4.splat(bitsPerError * f32(1 << (2 * COARSENESS)));
  const rowBytes = 2 * max(width, 2);
  const four = i32x4.splat(4);
  let best = f32x4.splat(NEVER);
  let energies = ENERGIES;
  for (let dy = -reachY; dy < reachY; dy++) {
    const base = f32x4.splat(flatCost + load<f32>(OFFSET_COSTS + 4 * dy));
    for (let dx = -reachX; dx < reachX; dx += 16, energies += 128) {
      let a = i32x4.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let domains = PAIRS + window + (dy + reachY) * POOL_ROW + 4 * (dx + reachX);
      let range = TURNED;
      const end = TURNED + height * rowBytes;
      do {
        const rowEnd = range + rowBytes;
        do {
          const pair = v128.load32_splat(range);
          a = i32x4.add(a, i32x4.dot_i16x8_s(pair, v128.load(domains)));
          b = i32x4.add(b, i32x4.dot_i16x8_s(pair, v128.load(domains, 16)));
          c = i32x4.add(c, i32x4.dot_i16x8_s(pair, v128.load(domains, 32)));
          d = i32x4.add(d, i32x4.dot_i16x8_s(pair, v128.load(domains, 48)));
          range += 4;
          domains += 8;
        } while (range < rowEnd);
        domains += POOL_ROW - 2 * rowBytes;
      } while (range < end);
      let places = i32x4.add(i32x4.splat((dy + WINDOW / 2) * WINDOW + dx + WINDOW / 2), i32x4(0, 1, 2, 3));
      best = f32x4.pmin(best, inline.always(rank(a, energies, base, dx, places, toBits)));
      places = i32x4.add(places, four);
      best = f32x4.pmin(best, inline.always(rank(b, energies + 32, base, dx + 4, places, toBits)));
      places = i32x4.add(places, four);
      best = f32x4.pmin(best, inline.always(rank(c, energies + 64, base, dx + 8, places, toBits)));
      places = i32x4.add(places, four);
      best = f32x4.pmin(best, inline.always(rank(d, energies + 96, base, dx + 12, places, toBits)));
    }
  }
  return best;
}

/** The domains that the last search liked best, cheapest first, as a cost and a map each. */
export const SHORTLIST_LENGTH: i32 = 4;
const SHORTLIST = memory.data(8 * (SHORTLIST_LENGTH + 1), 16);
const LANES = memory.data(16, 16);

export function shortlisted(index: i32): BlockMap {
  return load<i32>(SHORTLIST + 8 * index, 4);
}

function shortlist(cost: f32, map: BlockMap): void {
  let at = SHORTLIST + 8 * SHORTLIST_LENGTH;
  for (; at > SHORTLIST && cost < load<f32>(at - 8); at -= 8) store<u64>(at, load<u64>(at - 8));
  store<f32>(at, cost);
  store<i32>(at, map, 4);
}

/** Searches for the range block in hand. Bit i of `isometries` admits isometry i. */
export function searchDomains(reach: i32, isometries: i32): void {
  reachX = max(reach, 8);
  reachY = reach;
  for (let index = 0; index < SHORTLIST_LENGTH; index++) store<f32>(SHORTLIST + 8 * index, f32.MAX_VALUE);
  balanceRange();
  const width = 1 << rangeLogWidth;
  const height = 1 << rangeLogHeight;
  const flatCost = dot(RANGE, RANGE) * bitsPerError;
  let measuredWidth = 0;
  for (let isometry = 0; isometry < 8; isometry++) {
    if (!(isometries & (1 << isometry))) continue;
    const domainWidth = isometry & TRANSPOSE ? height : width;
    const domainHeight = isometry & TRANSPOSE ? width : height;
    const top = centredStart(rangeY, height, domainHeight) - reachY;
    const window = top * POOL_ROW + 4 * (centredStart(rangeX, width, domainWidth) - reachX);
    if (domainWidth !== measuredWidth) measureEnergies(window, domainWidth, domainHeight);
    measuredWidth = domainWidth;
    turnRange(isometry, domainWidth);
    v128.store(LANES, scanWindow(window, domainWidth, domainHeight, flatCost + isometryBits(isometry)));
    for (let lane = LANES; lane < LANES + 16; lane += 4) {
      const place = load<i32>(lane) & PLACE_MASK;
      shortlist(
        load<f32>(lane),
        shrinkMap(0, isometry, (place % WINDOW) - WINDOW / 2, place / WINDOW - WINDOW / 2),
      );
    }
  }
}
