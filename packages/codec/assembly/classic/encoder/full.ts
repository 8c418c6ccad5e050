// The full search: every range block against every domain, as a matrix product.
//
// A block is the sum of four parts, each even or odd across and down, and each a quarter of its size. A mirror only
// changes the parts' signs, so their four correlations give those of four isometries; the transposed block gives the
// rest. That is a quarter of the plain work. The strongest domains come first, and those too weak to win are skipped.
import { MAX_TILE, MIRROR_X, MIRROR_Y, TRANSPOSE } from '../../../src/geometry/constants';
import { accumulate } from '../../common';
import { perSample, SHRUNK, SHRUNK_STRIDE, SUMS, sumOver } from './planes';
import {
  domainAt,
  domainCount,
  gainsOf,
  gainToBeat,
  isometries,
  largestContrast,
  offer,
  rangeX,
  rangeY,
  sideLog,
  swapMirrors,
} from './pool';
import { rangeRemainder, takeRange, turnedRange } from './range';
import { HALF_OCTAVES, halfOctaveOf, setKey, sortedDomain, sortPool } from './sort';

/** A chunk of domains stays in the first-level cache, while every range block passes by. */
const CHUNK_BYTES: i32 = 24 * 1024;

/** Groups of four domains, one to a lane: their means, their energies, and then their parts, two samples at a time. */
const CHUNK = memory.data(32 + 4 * 2 * 64 * 64, 16);
/** For each range block: its energy, its remainder, and then its parts and its transpose's, two samples at a time. */
const PARTS = heap.alloc(((8 + 32) * MAX_TILE * MAX_TILE) / 4);
/** The correlations of a group's parts with a block's, and with its transpose's. */
const CORRELATIONS = memory.data(8 * 16, 16);

let firstRank: i32 = 0;
let groups: i32 = 0;
let strongest: f32 = 0;

/** How many pairs of samples a part has. A 2×2 block's one sample is paired with 0. */
function countPairs(): i32 {
  return max((1 << (2 * sideLog)) >> 3, 1);
}

/** A product of parts is four times the correlation. The largest blocks' would not fit, so their parts are shifted. */
function partShift(): i32 {
  return sideLog === 6 ? 2 : 0;
}

/** Stores a block's parts. Each is `partBytes` after the last, and each pair `pairBytes`. */
function storeParts(from: usize, rowBytes: i32, to: usize, partBytes: i32, pairBytes: i32, shift: i32): void {
  const last = (1 << sideLog) - 1;
  for (let y = 0, count = 0; 2 * y < last; y++) {
    for (let x = 0; 2 * x < last; x++, count++) {
      const a = i32(load<i16>(from + y * rowBytes + 2 * x));
      const b = i32(load<i16>(from + y * rowBytes + 2 * (last - x)));
      const c = i32(load<i16>(from + (last - y) * rowBytes + 2 * x));
      const d = i32(load<i16>(from + (last - y) * rowBytes + 2 * (last - x)));
      const at = to + (count >> 1) * pairBytes + 2 * (count & 1);
      store<i16>(at, (a + b + c + d) >> shift);
      store<i16>(at + partBytes, (a - b + c - d) >> shift);
      store<i16>(at + 2 * partBytes, (a + b - c - d) >> shift);
      store<i16>(at + 3 * partBytes, (a - b - c + d) >> shift);
    }
  }
}

export function beginFull(ranges: i32): void {
  for (let index = 0; index < domainCount; index++)
    setKey(index, HALF_OCTAVES - 1 - halfOctaveOf(domainAt(index).energy));
  sortPool(HALF_OCTAVES);
  const bytes = 8 + 32 * countPairs();
  memory.fill(PARTS, 0, ranges * bytes);
  for (let range = 0, to = PARTS; range < ranges; range++, to += bytes) {
    store<f32>(to, f32(takeRange(rangeX(range), rangeY(range), sideLog)));
    store<f32>(to, f32(rangeRemainder() << (2 - partShift())), 4);
    storeParts(turnedRange(0), 2 << sideLog, to + 8, 4, 32, partShift());
    storeParts(turnedRange(TRANSPOSE), 2 << sideLog, to + 24, 4, 32, partShift());
  }
}

/** Fills the chunk with the domains from `rank` on, and returns the rank after them. */
export function loadChunk(rank: i32): i32 {
  const bytes = 32 + 64 * countPairs();
  const count = min(4 * max(CHUNK_BYTES / bytes, 1), domainCount - rank);
  firstRank = rank;
  groups = (count + 3) >> 2;
  strongest = 0;
  memory.fill(CHUNK, 0, groups * bytes);
  for (let index = 0; index < count; index++) {
    const domain = sortedDomain(rank + index);
    const lane = CHUNK + (index >> 2) * bytes + 4 * (index & 3);
    store<f32>(lane, f32(f64(sumOver(SUMS, domain.place, 1 << sideLog)) * perSample(sideLog)));
    store<f32>(lane, domain.energy, 16);
    storeParts(SHRUNK + 2 * domain.place, 2 * SHRUNK_STRIDE, lane + 32, 16, 64, 0);
    strongest = max(strongest, domain.energy);
  }
  return rank + count;
}

/** The largest size of `even ± across ± down ± odd`, with the signs that the four mirrors give. */
function largestOfMirrors(even: v128, across: v128, down: v128, odd: v128): v128 {
  return i32x4.max_s(
    i32x4.add(i32x4.abs(i32x4.add(even, odd)), i32x4.abs(i32x4.add(across, down))),
    i32x4.add(i32x4.abs(i32x4.sub(even, odd)), i32x4.abs(i32x4.sub(across, down))),
  );
}

/** Offers every isometry of the domains whose bits are set in `lanes`. */
function offerLanes(range: i32, group: i32, lanes: i32, scale: f32): void {
  for (; lanes > 0; lanes &= lanes - 1) {
    const lane = ctz(lanes);
    const domain = sortedDomain(firstRank + 4 * group + lane);
    for (let isometry = 0; isometry < isometries; isometry++) {
      const at = CORRELATIONS + 16 * (isometry & TRANSPOSE) + 4 * lane;
      const mirrors = isometry & TRANSPOSE ? swapMirrors(isometry) : isometry;
      const across = 1 - 2 * (mirrors & MIRROR_X);
      const down = 1 - (mirrors & MIRROR_Y);
      const sum =
        load<i32>(at) + across * load<i32>(at, 16) + down * (load<i32>(at, 32) + across * load<i32>(at, 48));
      offer(range, domain, isometry, scale * f32(sum));
    }
  }
}

function scanChunkFor(range: i32, parts: usize): void {
  const scale = f32(1 << partShift()) / 4;
  const end = parts + 8 + 32 * countPairs();
  const remainder = v128.load32_splat(parts, 4);
  const upright = isometries === 1;
  let toBeat = f32x4.splat(gainToBeat(range));
  for (let group = 0, at = CHUNK; group < groups; group++) {
    const energies = v128.load(at, 16);
    // What rounding left of the block's mean is taken out here.
    let even = i32x4.sub(i32x4.splat(0), roundLanes(f32x4.mul(remainder, v128.load(at))));
    let turnedEven = even;
    let across = i32x4.splat(0);
    let down = across;
    let odd = across;
    let turnedAcross = across;
    let turnedDown = across;
    let turnedOdd = across;
    at += 32;
    for (let pair = parts + 8; pair < end; pair += 32, at += 64) {
      let domains = v128.load(at);
      even = accumulate(even, domains, v128.load32_splat(pair));
      turnedEven = accumulate(turnedEven, domains, v128.load32_splat(pair, 16));
      domains = v128.load(at, 16);
      across = accumulate(across, domains, v128.load32_splat(pair, 4));
      turnedAcross = accumulate(turnedAcross, domains, v128.load32_splat(pair, 20));
      domains = v128.load(at, 32);
      down = accumulate(down, domains, v128.load32_splat(pair, 8));
      turnedDown = accumulate(turnedDown, domains, v128.load32_splat(pair, 24));
      domains = v128.load(at, 48);
      odd = accumulate(odd, domains, v128.load32_splat(pair, 12));
      turnedOdd = accumulate(turnedOdd, domains, v128.load32_splat(pair, 28));
    }
    const largest = upright
      ? i32x4.abs(i32x4.add(i32x4.add(even, odd), i32x4.add(across, down)))
      : i32x4.max_s(
          inline.always(largestOfMirrors(even, across, down, odd)),
          inline.always(largestOfMirrors(turnedEven, turnedAcross, turnedDown, turnedOdd)),
        );
    const sizes = f32x4.mul(f32x4.convert_i32x4_s(largest), f32x4.splat(scale));
    // No contrast gains more than the correlation's square over the energy.
    if (!v128.any_true(f32x4.gt(f32x4.mul(sizes, sizes), f32x4.mul(toBeat, energies)))) continue;
    const lanes = i32x4.bitmask(f32x4.gt(inline.always(gainsOf(sizes, energies)), toBeat));
    if (lanes === 0) continue;
    v128.store(CORRELATIONS, even);
    v128.store(CORRELATIONS, across, 16);
    v128.store(CORRELATIONS, down, 32);
    v128.store(CORRELATIONS, odd, 48);
    v128.store(CORRELATIONS, turnedEven, 64);
    v128.store(CORRELATIONS, turnedAcross, 80);
    v128.store(CORRELATIONS, turnedDown, 96);
    v128.store(CORRELATIONS, turnedOdd, 112);
    offerLanes(range, group, lanes, scale);
    toBeat = f32x4.splat(gainToBeat(range));
  }
}

/** Rounds floats under 2²² in size to integers, by adding a number at whose scale the last bit is 1. */
function roundLanes(values: v128): v128 {
  const magic = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(values, magic), magic);
}

/** Tries the chunk's domains on some of the range blocks. */
export function scanChunk(first: i32, end: i32): void {
  const reach = largestContrast() * sqrt(strongest);
  for (let range = first; range < end; range++) {
    const parts = PARTS + range * (8 + 32 * countPairs());
    const energy = load<f32>(parts);
    // Even a domain of just the block's shape leaves this much of it.
    const shortfall = max<f32>(sqrt(energy) - reach, 0);
    if (energy - shortfall * shortfall > gainToBeat(range)) scanChunkFor(range, parts);
  }
}
