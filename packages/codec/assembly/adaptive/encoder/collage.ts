// Judges maps for one range block by their collage error against the decoded picture.
import {
  BlockMap,
  contrastOf,
  dxOf,
  dyOf,
  isometryOf,
  MAX_CONTRAST,
  shrinkMap,
  TRANSPOSE,
  withContrast,
} from '../blocks';
import { DETAIL, gatherDomain, removeMean, shrunkAt } from '../decoder/attractor';
import { bitLength, clamp, ROOT, sampleAt } from '../tile';
import { TARGET } from './target';

// What the model charges for the parts of a map, on average.
const CENTRED_MAP_BITS: f32 = 3.5;
const MAP_BITS: f32 = 14;
const BITS_PER_OFFSET_BIT: f32 = 2;
const ISOMETRY_BITS: f32 = 3.3;
const INVERSION_BITS: f32 = 2;

/** The range block in hand: its place, and its samples less their mean, row after row without gaps. */
export let rangeX: i32 = 0;
export let rangeY: i32 = 0;
export let rangeLogWidth: i32 = 0;
export let rangeLogHeight: i32 = 0;
export const RANGE = memory.data(2 * ROOT * ROOT + 16, 16);
let rangeMean: i32 = 0;
/** What a unit of squared error in it costs. */
export let bitsPerError: f32 = 0;

export function weighRange(weight: f32): void {
  bitsPerError = weight;
}

const COVERED = memory.data((ROOT * ROOT) / 2, 16);

export function takeRange(x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  rangeX = x;
  rangeY = y;
  rangeLogWidth = logWidth;
  rangeLogHeight = logHeight;
  for (let row = 0; row < 1 << logHeight; row++) {
    const from = sampleAt(TARGET, x, y + row);
    const to = RANGE + 2 * (row << logWidth);
    for (let at = 0; at < 2 << logWidth; at += 16) v128.store(to + at, v128.load(from + at));
  }
  rangeMean = removeMean(RANGE, logWidth + logHeight);
}

/** The dot product of two blocks of the range's size. */
export function dot(a: usize, b: usize): f32 {
  let sums = f32x4.splat(0);
  for (let at = 0; at < 2 << (rangeLogWidth + rangeLogHeight); at += 16) {
    sums = f32x4.add(sums, f32x4.convert_i32x4_s(i32x4.dot_i16x8_s(v128.load(a + at), v128.load(b + at))));
  }
  const pairs = f32x4.add(sums, v128.shuffle<f32>(sums, sums, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

export function offsetBits(offset: i32): f32 {
  return BITS_PER_OFFSET_BIT * f32(bitLength(abs(offset)));
}

export function isometryBits(isometry: i32): f32 {
  return MAP_BITS + (isometry ? ISOMETRY_BITS : 0);
}

/** About what the model charges for a map, over what it charges for a flat block. */
export function guessBits(map: BlockMap): f32 {
  const contrast = contrastOf(map);
  if (map === shrinkMap(abs(contrast), 0, 0, 0)) return CENTRED_MAP_BITS;
  return (
    isometryBits(isometryOf(map)) +
    offsetBits(dxOf(map)) +
    offsetBits(dyOf(map)) +
    (contrast < 0 ? INVERSION_BITS : 0)
  );
}

function gather(map: BlockMap): void {
  gatherDomain(rangeX, rangeY, rangeLogWidth, rangeLogHeight, map);
}

/** How much less error `DETAIL` leaves at this contrast than a flat block does, in bits. */
function errorRemoved(contrast: i32, match: f32, energy: f32): f32 {
  const scale = f32(contrast) / f32(MAX_CONTRAST);
  return scale * (2 * match - scale * energy) * bitsPerError;
}

function overlapsRange(map: BlockMap): bool {
  const width = 1 << rangeLogWidth;
  const height = 1 << rangeLogHeight;
  const transposed = (isometryOf(map) & TRANSPOSE) !== 0;
  return (
    min(width, height) > 1 &&
    4 * abs(dxOf(map)) < width + 2 * (transposed ? height : width) &&
    4 * abs(dyOf(map)) < height + 2 * (transposed ? width : height)
  );
}

/** Gathers the domain again as it would be with the map's own output under the range block. */
function gatherAfterOneIteration(map: BlockMap): void {
  const width = 1 << rangeLogWidth;
  const rows = 1 << (rangeLogHeight - 1);
  const contrast = contrastOf(map);
  for (let v = 0; v < rows; v++) {
    const shrunk = shrunkAt(rangeX >> 1, (rangeY >> 1) + v);
    const detail = DETAIL + 4 * v * width;
    if (width >= 8) {
      for (let at = 0; at < width; at += 8) {
        const sums = i16x8.add(v128.load(detail + 2 * at), v128.load(detail + 2 * (at + width)));
        const means = i32x4.add(
          i32x4.shr_s(i32x4.dot_i16x8_s(sums, i16x8.splat(i16(contrast))), 4),
          i32x4.splat(rangeMean),
        );
        store<u64>(COVERED + v * width + at, load<u64>(shrunk + at));
        v128.store64_lane(shrunk + at, i16x8.narrow_i32x4_s(means, means), 0);
      }
    } else {
      for (let at = 0; at < width; at += 2) {
        const upper = detail + 2 * at;
        const lower = upper + 2 * width;
        const sum = i32(load<i16>(upper)) + load<i16>(upper, 2) + load<i16>(lower) + load<i16>(lower, 2);
        store<i16>(COVERED + v * width + at, load<i16>(shrunk + at));
        store<i16>(shrunk + at, rangeMean + ((sum * contrast) >> 4));
      }
    }
  }
  gather(map);
  for (let v = 0; v < rows; v++) {
    const shrunk = shrunkAt(rangeX >> 1, (rangeY >> 1) + v);
    if (width >= 8)
      for (let at = 0; at < width; at += 8) store<u64>(shrunk + at, load<u64>(COVERED + v * width + at));
    else for (let at = 0; at < width; at += 2) store<i16>(shrunk + at, load<i16>(COVERED + v * width + at));
  }
}

/** The best map tried since `forgetMaps`, and the error that it removes less its guessed bits. */
export let bestMap: BlockMap = 0;
export let bestSaving: f32 = 0;

export function forgetMaps(): void {
  bestMap = 0;
  bestSaving = -1e20;
}

/** Tries a domain and isometry at their best contrast. */
export function tryMap(domain: BlockMap): void {
  gather(domain);
  const match = dot(RANGE, DETAIL);
  const energy = dot(DETAIL, DETAIL) + 1;
  const strength = clamp(i32(min((f32(MAX_CONTRAST) * abs(match)) / energy + 0.5, 9)), 1, MAX_CONTRAST);
  const contrast = match < 0 ? -strength : strength;
  const map = withContrast(domain, contrast);
  const bits = guessBits(map);
  let removed = errorRemoved(contrast, match, energy);
  if (removed - bits <= bestSaving) return;
  // A domain that covers its own range block borrows detail there which the map itself would replace.
  if (removed > bits && overlapsRange(map)) {
    gatherAfterOneIteration(map);
    removed = errorRemoved(contrast, dot(RANGE, DETAIL), dot(DETAIL, DETAIL));
    if (removed - bits <= bestSaving) return;
  }
  bestMap = map;
  bestSaving = removed - bits;
}
