// The filter: a trained stack of convolutions over cells of 2×2 samples, in integers. It sees the attractor, its
// quantiser map and, for chroma, the luma, and returns a correction.
import { FEATURES, FULL_STRENGTH } from '../../../src/adaptive/constants';
import { accumulate } from '../../common';
import { clampSamples, isGuided, PLANE_STRIDE, sampleAt, tileHeight, tileWidth } from '../tile';
import { LUMA, PICTURE } from './attractor';
import { convolveRow } from './convolve';
import { QUANTISER_MAP } from './quantiser-map';
import { FEATURE_BYTES, LATER_SHIFT, ringRow } from './rows';
import { convolveRowPair, transformWeights } from './winograd';

/**
 * The number of layers, and the side of each one's window, in bytes. Then each layer: its weights as
 * [input pair][output][2], and its biases.
 */
export const FILTER_WEIGHTS = memory.data(32768, 16);
const LAYERS = FILTER_WEIGHTS + 16;

function sideOf(layer: i32): i32 {
  return load<u8>(FILTER_WEIGHTS + layer, 1);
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
    const left = i16x8.narrow_i32x4_s(i32x4.shr_s(a, LATER_SHIFT), i32x4.shr_s(b, LATER_SHIFT));
    const right = i16x8.narrow_i32x4_s(i32x4.shr_s(c, LATER_SHIFT), i32x4.shr_s(d, LATER_SHIFT));
    const at = sampleAt(0, x, 2 * cellRow);
    inline.always(correct(output, at, v128.shuffle<i32>(left, right, 0, 2, 4, 6), factor));
    inline.always(correct(output, at + 2 * PLANE_STRIDE, v128.shuffle<i32>(left, right, 1, 3, 5, 7), factor));
  }
}

function inputBytesOf(layer: i32): i32 {
  return layer ? FEATURE_BYTES : isGuided ? 24 : 16;
}

function nextWeights(layer: i32, weights: usize): usize {
  return weights + sideOf(layer) * sideOf(layer) * inputBytesOf(layer) * FEATURES + 4 * FEATURES;
}

/** Filters `PICTURE` into the plane `output`. It reads its inputs as far beyond each edge as its windows reach. */
export function filter(output: usize, strength: i32): void {
  const last = i32(load<u8>(FILTER_WEIGHTS)) - 1;
  let span = sideOf(last) - 1;
  // A bit for each layer that can take the quicker way.
  let transformed = 0;
  for (let layer = 0, weights = LAYERS; layer < last; weights = nextWeights(layer++, weights)) {
    span += sideOf(layer) - 1;
    if (sideOf(layer) === 2 && transformWeights(layer, weights, inputBytesOf(layer)))
      transformed |= 1 << layer;
  }

  // Rows go through in pairs. A layer with a window lags a pair behind the one before it.
  for (let newest = 0, row = 0; row < tileHeight >> 1; newest += 2) {
    for (row = newest; row < min(newest + 2, (tileHeight >> 1) + span); row++)
      gatherCells(row, span >> 1, inputBytesOf(0));
    row = newest;
    for (
      let layer = 0, weights = LAYERS, spare = span;
      layer <= last;
      weights = nextWeights(layer++, weights)
    ) {
      const side = sideOf(layer);
      if (side > 1) row -= 2;
      spare -= side - 1;
      if (row < 0 || row >= (tileHeight >> 1) + spare) continue;
      const cells = (tileWidth >> 1) + spare;
      if (transformed & (1 << layer)) {
        convolveRowPair(layer, row, cells, inputBytesOf(layer), weights);
        continue;
      }
      for (let one = row; one < row + 2; one++) {
        if (layer === last) correctRow(output, layer, one, weights, strength);
        else convolveRow(layer, side, one, 0, cells, inputBytesOf(layer), weights);
      }
    }
  }
}
