// The plane that range blocks are cut from, and the shrunk plane that domains are. Both are held in quarters of a
// level, so that a sum of products over 64×64 samples fits 32 bits.
import { MAX_TILE } from '../../../src/geometry/constants';

/** Planes come in here, in sixteenths of a level, in rows with no gaps. */
export const INPUT = heap.alloc(2 * MAX_TILE * (MAX_TILE + 2));

/** In samples. A power of two would crowd a block's rows into few cache sets. */
export const TARGET_STRIDE: i32 = MAX_TILE + 16;
export const SHRUNK_STRIDE: i32 = MAX_TILE / 2 + 16;
const PHASE_SAMPLES: i32 = SHRUNK_STRIDE * (MAX_TILE / 2 + 1);

export const TARGET = heap.alloc(2 * TARGET_STRIDE * MAX_TILE);
/** One plane for each phase, since a domain at an odd place is shrunk from other pairs of samples. */
export const SHRUNK = heap.alloc(4 * 2 * PHASE_SAMPLES);
/** Summed-area tables of the shrunk samples and of their squares. They wrap, which differences survive. */
export const SUMS = heap.alloc(4 * 4 * PHASE_SAMPLES);
export const SQUARES = heap.alloc(4 * 4 * PHASE_SAMPLES);

function loadInput(at: i32): v128 {
  return i16x8.min_s(i16x8.max_s(v128.load(INPUT + 2 * at), i16x8.splat(-2048)), i16x8.splat(2047));
}

export function setTarget(width: i32, height: i32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += 8) {
      const quarters = i16x8.shr_s(i16x8.add(inline.always(loadInput(y * width + x)), i16x8.splat(2)), 2);
      v128.store(TARGET + 2 * (y * TARGET_STRIDE + x), quarters);
    }
  }
}

/** Where the domain with its corner at (x, y) starts, in the shrunk planes and in their tables. */
export function placeOf(x: i32, y: i32): i32 {
  return ((x & 1) + 2 * (y & 1)) * PHASE_SAMPLES + (y >> 1) * SHRUNK_STRIDE + (x >> 1);
}

/** `phases` is 4 if a domain may lie at an odd place, and else 1. */
export function setSource(width: i32, height: i32, phases: i32): void {
  for (let phase = 0; phase < phases; phase++) {
    for (let y = phase >> 1; y + 1 < height; y += 2) {
      const row = placeOf(phase & 1, y);
      for (let x = 0; x < width; x += 8) {
        const at = y * width + x + (phase & 1);
        const sums = i32x4.extadd_pairwise_i16x8_s(
          i16x8.add(inline.always(loadInput(at)), inline.always(loadInput(at + width))),
        );
        const quarters = i32x4.shr_s(i32x4.add(sums, i32x4.splat(8)), 4);
        v128.store64_lane(SHRUNK + 2 * row + x, i16x8.narrow_i32x4_s(quarters, quarters), 0);
      }
      for (let at = row, sum = 0, squares = 0; at < row + width / 2; at++) {
        const sample = i32(load<i16>(SHRUNK + 2 * at));
        sum += sample;
        squares += sample * sample;
        store<i32>(SUMS + 4 * (at + SHRUNK_STRIDE + 1), sum + load<i32>(SUMS + 4 * (at + 1)));
        store<i32>(SQUARES + 4 * (at + SHRUNK_STRIDE + 1), squares + load<i32>(SQUARES + 4 * (at + 1)));
      }
    }
  }
}

/** The sum over a square of the shrunk plane, from one of its tables. */
export function sumOver(table: usize, place: i32, side: i32): i32 {
  const top = table + 4 * place;
  const bottom = top + 4 * side * SHRUNK_STRIDE;
  return load<i32>(bottom + 4 * side) - load<i32>(bottom) - load<i32>(top + 4 * side) + load<i32>(top);
}

/** A square's energy: the sum of its samples' squared differences from their mean. */
export function energyAt(place: i32, log: i32): f64 {
  const sum = f64(inline.always(sumOver(SUMS, place, 1 << log)));
  return f64(inline.always(sumOver(SQUARES, place, 1 << log))) - sum * sum * perSample(log);
}

/** One over a block's area. */
export function perSample(log: i32): f64 {
  return reinterpret<f64>(i64(1023 - 2 * log) << 52);
}
