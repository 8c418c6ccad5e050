// The current range block, and its correlation with any domain.
import { MAX_TILE, MIRROR_X, MIRROR_Y, TRANSPOSE } from '../../../src/geometry/constants';
import { sumLanes } from '../../common';
import {
  energyAt,
  perSample,
  placeOf,
  SHRUNK,
  SHRUNK_STRIDE,
  SUMS,
  sumOver,
  TARGET,
  TARGET_STRIDE,
} from './planes';

const BLOCK_BYTES: i32 = 2 * 64 * 64;
/** The block less its rounded mean, under each isometry. Each is made when it is first wanted. */
const TURNED = memory.data(8 * BLOCK_BYTES, 16);
/** A correlation and an energy for each domain of a row. */
export const MEASURES = memory.data(16 * MAX_TILE, 16);
/** Callers count in sixteenths of a level. */
const UNIT: f64 = 4;

let log: i32 = 0;
let mean: f64 = 0;
/** What the samples add up to, once the rounded mean is taken from them. */
let remainder: i32 = 0;
/** Bit i says that `TURNED` has isometry i. */
let made: i32 = 0;

/** Eight samples of a block, in rows from the top: one row or part of it, two rows of 4, or all of a 2×2 and zeros. */
function loadRows(at: usize, rowBytes: i32, side: i32): v128 {
  if (side === 2) return v128.load32_lane(at + rowBytes, v128.load32_zero(at), 1);
  return side === 4 ? v128.load64_lane(at + rowBytes, v128.load64_zero(at), 1) : v128.load(at);
}

/** Makes a block the current one, and returns its energy in quarters of a level, squared. */
export function takeRange(x: i32, y: i32, sideLog: i32): f64 {
  log = sideLog;
  made = 1;
  const side = 1 << log;
  let sums = i32x4.splat(0);
  let squares = i32x4.splat(0);
  let end = TURNED;
  for (let row = y; row < y + side; row += side < 8 ? 2 : 1) {
    for (let column = x; column < x + side; column += 8, end += 16) {
      const samples = inline.always(
        loadRows(TARGET + 2 * (row * TARGET_STRIDE + column), 2 * TARGET_STRIDE, side),
      );
      v128.store(end, samples);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(samples));
      squares = i32x4.add(squares, i32x4.dot_i16x8_s(samples, samples));
    }
  }
  const sum = sumLanes(sums);
  const rounded = sum >> (2 * log);
  for (let at = TURNED; at < end; at += 16)
    v128.store(at, i16x8.sub(v128.load(at), i16x8.splat(i16(rounded))));
  remainder = sum - (rounded << (2 * log));
  mean = f64(sum) * perSample(log);
  return f64(sumLanes(squares)) - f64(sum) * mean;
}

export function rangeRemainder(): i32 {
  return remainder;
}

/** The block's samples, each at the place in the domain that it is drawn from. */
export function turnedRange(isometry: i32): usize {
  const turned = TURNED + isometry * BLOCK_BYTES;
  if (made & (1 << isometry)) return turned;
  made |= 1 << isometry;
  const side = 1 << log;
  const across = isometry & TRANSPOSE ? 2 * side : 2;
  const down = isometry & TRANSPOSE ? 2 : 2 * side;
  for (let y = 0, from = TURNED; y < side; y++) {
    let to =
      turned +
      (isometry & MIRROR_Y ? side - 1 - y : y) * down +
      (isometry & MIRROR_X ? (side - 1) * across : 0);
    const step = isometry & MIRROR_X ? -across : across;
    for (let x = 0; x < side; x++, from += 2, to += step) store<i16>(to, load<i16>(from));
  }
  return turned;
}

/** The sum of the products of the block's samples and a domain's, both less their means. */
export function correlationAt(place: i32, isometry: i32): f64 {
  const side = 1 << log;
  const rowBytes = 2 * SHRUNK_STRIDE;
  let range = made & (1 << isometry) ? TURNED + isometry * BLOCK_BYTES : turnedRange(isometry);
  let domain = SHRUNK + 2 * place;
  let sums = i32x4.splat(0);
  if (side < 8) {
    sums = i32x4.dot_i16x8_s(v128.load(range), inline.always(loadRows(domain, rowBytes, side)));
    if (side === 4) {
      const lower = inline.always(loadRows(domain + 2 * rowBytes, rowBytes, 4));
      sums = i32x4.add(sums, i32x4.dot_i16x8_s(v128.load(range, 16), lower));
    }
  } else {
    for (let y = 0; y < side; y++, domain += rowBytes) {
      for (let at = 0; at < 2 * side; at += 16, range += 16)
        sums = i32x4.add(sums, i32x4.dot_i16x8_s(v128.load(range), v128.load(domain + at)));
    }
  }
  return (
    f64(sumLanes(sums)) - f64(remainder) * f64(inline.always(sumOver(SUMS, place, side))) * perSample(log)
  );
}

// `Matcher`, in src/classic/encoder/matcher.ts, explains these.

export function selectRange(x: i32, y: i32, sideLog: i32): f64 {
  return UNIT * UNIT * takeRange(x, y, sideLog);
}

export function rangeMean(): f64 {
  return UNIT * mean;
}

export function measure(x: i32, y: i32, isometry: i32, count: i32, step: i32): void {
  for (let to = MEASURES; to < MEASURES + 16 * count; to += 16, x += step) {
    const place = inline.always(placeOf(x, y));
    store<f64>(to, UNIT * UNIT * inline.always(correlationAt(place, isometry)));
    store<f64>(to, UNIT * UNIT * inline.always(energyAt(place, log)), 8);
  }
}

export function domainMean(x: i32, y: i32): f64 {
  return UNIT * f64(sumOver(SUMS, placeOf(x, y), 1 << log)) * perSample(log);
}
