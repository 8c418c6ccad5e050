// The filter: a trained stack of convolutions over cells of 2×2 samples, in integers. It sees the attractor, its
// quantiser map and, for chroma, the luma, and returns a correction.
import { FEATURES, FULL_STRENGTH } from '../../../src/adaptive/constants';
import { accumulate, activate } from '../neuron';
import { clampSamples, isGuided, MAX_TILE, PLANE_STRIDE, sampleAt, tileHeight, tileWidth } from '../tile';
import { LUMA, PICTURE } from './attractor';
import { QUANTISER_MAP } from './quantiser-map';

const FEATURE_BYTES: i32 = 2 * FEATURES;
const MAX_LAYERS: i32 = 8;

/**
 * The number of layers, and the side of each one's window, in bytes. Then each layer: its weights as
 * [input pair][output][2], and its biases.
 */
export const FILTER_WEIGHTS = memory.data(32768, 16);
const LAYERS = FILTER_WEIGHTS + 16;

function sideOf(layer: i32): i32 {
  return load<u8>(FILTER_WEIGHTS + layer, 1);
}

/** For each layer, the last four rows of its input. A row's first cell is its window's top left one. */
const RING_ROW: i32 = (MAX_TILE / 2 + 18) * FEATURE_BYTES;
const RINGS = memory.data(MAX_LAYERS * 4 * RING_ROW, 16);

function ringRow(layer: i32, row: i32): usize {
  return RINGS + (4 * layer + (row & 3)) * RING_ROW;
}

/** Two cells side by side, each as its four samples. */
function cellsAt(at: usize): v128 {
  return v128.shuffle<i32>(v128.load64_zero(at), v128.load64_zero(at, 2 * PLANE_STRIDE), 0, 4, 1, 5);
}

/** Lays out a row of cells: each one's four samples, their quantisers, and the luma under them if that is seen. */
function gatherCells(row: i32, reach: i32, cellBytes: i32): void {
  let to = ringRow(0, row);
  for (let x = -2 * reach; x < tileWidth + 2 * reach; x += 4, to += 2 * cellBytes) {
    const at = sampleAt(0, x, 2 * (row - reach));
    const samples = inline.always(cellsAt(PICTURE + at));
    const quantisers = inline.always(cellsAt(QUANTISER_MAP + at));
    v128.store(to, v128.shuffle<i64>(samples, quantisers, 0, 2));
    v128.store(to + cellBytes, v128.shuffle<i64>(samples, quantisers, 1, 3));
    if (!isGuided) continue;
    const luma = inline.always(cellsAt(LUMA + at));
    v128.store64_lane(to, luma, 0, 16);
    v128.store64_lane(to + cellBytes, luma, 1, 16);
  }
}

/** A row of a layer of 16 features, two cells at a time so that they share each load of weights. */
function featureRow(layer: i32, firstRow: i32, cells: i32, inputBytes: i32, firstWeight: usize): void {
  const side = sideOf(layer);
  // Features are kept at four times the samples' precision.
  const shift = layer ? 12 : 10;
  const biases = firstWeight + side * side * inputBytes * FEATURES;
  let to = ringRow(layer + 1, firstRow);
  for (let cell = 0; cell < cells; cell += 2, to += 2 * FEATURE_BYTES) {
    let a = v128.load(biases);
    let b = v128.load(biases, 16);
    let c = v128.load(biases, 32);
    let d = v128.load(biases, 48);
    let e = a;
    let f = b;
    let g = c;
    let h = d;
    let weights = firstWeight;
    for (let row = firstRow; row < firstRow + side; row++) {
      let from = ringRow(layer, row) + cell * inputBytes;
      const end = from + side * inputBytes;
      do {
        const left = v128.load32_splat(from);
        const right = v128.load32_splat(from + inputBytes);
        let four = v128.load(weights);
        a = accumulate(a, left, four);
        e = accumulate(e, right, four);
        four = v128.load(weights, 16);
        b = accumulate(b, left, four);
        f = accumulate(f, right, four);
        four = v128.load(weights, 32);
        c = accumulate(c, left, four);
        g = accumulate(g, right, four);
        four = v128.load(weights, 48);
        d = accumulate(d, left, four);
        h = accumulate(h, right, four);
        weights += 4 * FEATURES;
        from += 4;
      } while (from < end);
    }
    v128.store(to, inline.always(activate(a, b, shift)));
    v128.store(to, inline.always(activate(c, d, shift)), 16);
    v128.store(to, inline.always(activate(e, f, shift)), 32);
    v128.store(to, inline.always(activate(g, h, shift)), 48);
  }
}

function correct(output: usize, at: usize, corrections: v128, strength: v128): void {
  const corrected = i16x8.add_sat_s(v128.load(PICTURE + at), i16x8.q15mulr_sat_s(corrections, strength));
  v128.store(output + at, inline.always(clampSamples(corrected)));
}

/** The last layer, four cells at a time. Its four outputs are a cell's corrections, in 64ths of a level. */
function correctRow(output: usize, layer: i32, cellRow: i32, firstWeight: usize, strength: i32): void {
  const side = sideOf(layer);
  const factor = i16x8.splat(i16(strength * (8192 / FULL_STRENGTH)));
  for (let x = 0; x < tileWidth; x += 8) {
    let a = v128.load(firstWeight + side * side * FEATURE_BYTES * 4);
    let b = a;
    let c = a;
    let d = a;
    let weights = firstWeight;
    for (let row = cellRow; row < cellRow + side; row++) {
      let from = ringRow(layer, row) + (x >> 1) * FEATURE_BYTES;
      const end = from + side * FEATURE_BYTES;
      do {
        const four = v128.load(weights);
        a = accumulate(a, v128.load32_splat(from), four);
        b = accumulate(b, v128.load32_splat(from, FEATURE_BYTES), four);
        c = accumulate(c, v128.load32_splat(from, 2 * FEATURE_BYTES), four);
        d = accumulate(d, v128.load32_splat(from, 3 * FEATURE_BYTES), four);
        weights += 16;
        from += 4;
      } while (from < end);
    }
    const left = i16x8.narrow_i32x4_s(i32x4.shr_s(a, 12), i32x4.shr_s(b, 12));
    const right = i16x8.narrow_i32x4_s(i32x4.shr_s(c, 12), i32x4.shr_s(d, 12));
    const at = sampleAt(0, x, 2 * cellRow);
    inline.always(correct(output, at, v128.shuffle<i32>(left, right, 0, 2, 4, 6), factor));
    inline.always(correct(output, at + 2 * PLANE_STRIDE, v128.shuffle<i32>(left, right, 1, 3, 5, 7), factor));
  }
}

/** Filters `PICTURE` into the plane `output`. It reads its inputs as far beyond each edge as its windows reach. */
export function filter(output: usize, strength: i32): void {
  const last = i32(load<u8>(FILTER_WEIGHTS)) - 1;
  const cellBytes = isGuided ? 24 : 16;
  let span = 0;
  for (let layer = 0; layer <= last; layer++) span += sideOf(layer) - 1;
  for (let row = 0; row < (tileHeight >> 1) + span; row++) {
    gatherCells(row, span >> 1, cellBytes);
    // Each layer lags behind the one before it, by the rows that its window waits for.
    let weights = LAYERS;
    for (let layer = 0, lag = 0; layer <= last; layer++) {
      const side = sideOf(layer);
      const inputBytes = layer ? FEATURE_BYTES : cellBytes;
      lag += side - 1;
      if (row < lag) break;
      if (layer === last) correctRow(output, layer, row - lag, weights, strength);
      else featureRow(layer, row - lag, (tileWidth >> 1) + span - lag, inputBytes, weights);
      weights += side * side * inputBytes * FEATURES + 4 * FEATURES;
    }
  }
}
