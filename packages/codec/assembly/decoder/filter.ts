// The filter: a trained three-layer convolution over cells of 2×2 samples, in integers. It sees the attractor
// and its grain, and returns a correction.
import { blockAt, blockCount } from '../blocks';
import { accumulate, activate } from '../neuron';
import {
  allocatePlane,
  MAX_SAMPLE,
  MAX_TILE,
  MIN_SAMPLE,
  PLANE_STRIDE,
  quantiser,
  sampleAt,
  tileHeight,
  tileWidth,
} from '../tile';
import { fillBlock, PICTURE } from './attractor';

/** For each sample, how fine its block is, in proportion to the quantiser; negative if the block is mapped. */
export const GRAIN = allocatePlane();
export const FILTERED = allocatePlane();

/** The strength at which the correction is applied as it is. */
export const FULL_STRENGTH: i32 = 6;

export function drawGrain(): void {
  for (let index = 0; index < blockCount; index++) {
    const block = blockAt(index);
    const grain = ((13 - i32(block.logWidth + block.logHeight)) * quantiser) >> 5;
    fillBlock(GRAIN, block, block.map ? -grain : grain);
  }
}

const CELL_BYTES: i32 = 16;
const FEATURES: i32 = 16;
const FEATURE_BYTES: i32 = 2 * FEATURES;

// Each layer is its weights as [input pair][output][2], then its biases.
const FIRST_BIASES: i32 = 9 * CELL_BYTES * FEATURES;
const SECOND: i32 = FIRST_BIASES + 4 * FEATURES;
const SECOND_BIASES: i32 = SECOND + FEATURE_BYTES * FEATURES;
const THIRD: i32 = SECOND_BIASES + 4 * FEATURES;
const THIRD_BIASES: i32 = THIRD + 9 * FEATURE_BYTES * 4;
export const FILTER_WEIGHTS = memory.data(THIRD_BIASES + 16, 16);

/** The last four rows of a layer's input. */
const RING_ROW: i32 = (MAX_TILE / 2 + 10) * FEATURE_BYTES;
const CELLS = memory.data(4 * RING_ROW, 16);
const SECOND_FEATURES = memory.data(4 * RING_ROW, 16);
const FIRST_FEATURES = memory.data(RING_ROW, 16);

function ringRow(ring: usize, row: i32): usize {
  return ring + (row & 3) * RING_ROW;
}

/** Interleaves a row of cells, from two cells left of the tile: four samples, then their four grains. */
function gatherCells(row: i32): void {
  let to = ringRow(CELLS, row);
  for (let x = -4; x < tileWidth + 4; x += 4, to += 2 * CELL_BYTES) {
    const at = sampleAt(0, x, 2 * row);
    const upper = v128.load64_lane(GRAIN + at, v128.load64_zero(PICTURE + at), 1);
    const lower = v128.load64_lane(
      GRAIN + at,
      v128.load64_zero(PICTURE + at, 2 * PLANE_STRIDE),
      1,
      2 * PLANE_STRIDE,
    );
    v128.store(to, v128.shuffle<i32>(upper, lower, 0, 4, 2, 6));
    v128.store(to, v128.shuffle<i32>(upper, lower, 1, 5, 3, 7), CELL_BYTES);
  }
}

/** A row of a layer of 16 features, two cells at a time so that they share each load of weights. */
function featureRow(
  to: usize,
  ring: usize,
  firstRow: i32,
  size: i32,
  inputBytes: i32,
  layer: usize,
  shift: i32,
): void {
  const biases = layer + size * size * inputBytes * FEATURES;
  const scale = i32x4.splat(quantiser);
  for (let cell = 0; cell < (tileWidth >> 1) + 2; cell += 2, to += 2 * FEATURE_BYTES) {
    let a = i32x4.mul(v128.load(biases), scale);
    let b = i32x4.mul(v128.load(biases, 16), scale);
    let c = i32x4.mul(v128.load(biases, 32), scale);
    let d = i32x4.mul(v128.load(biases, 48), scale);
    let e = a;
    let f = b;
    let g = c;
    let h = d;
    let weights = layer;
    for (let row = firstRow; row < firstRow + size; row++) {
      let from = ringRow(ring, row) + cell * inputBytes;
      const end = from + size * inputBytes;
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
    v128.store(to, activate(a, b, shift));
    v128.store(to, activate(c, d, shift), 16);
    v128.store(to, activate(e, f, shift), 32);
    v128.store(to, activate(g, h, shift), 48);
  }
}

function correct(at: usize, corrections: v128, strength: v128): void {
  const corrected = i16x8.add_sat_s(v128.load(PICTURE + at), i16x8.q15mulr_sat_s(corrections, strength));
  v128.store(
    FILTERED + at,
    i16x8.min_s(i16x8.max_s(corrected, i16x8.splat(i16(MIN_SAMPLE))), i16x8.splat(i16(MAX_SAMPLE))),
  );
}

/** The last layer, four cells at a time. Its four outputs are a cell's corrections, in 64ths of a level. */
function correctRow(cellRow: i32, strength: i32): void {
  const factor = i16x8.splat(i16(strength * (8192 / FULL_STRENGTH)));
  for (let x = 0; x < tileWidth; x += 8) {
    let a = i32x4.mul(v128.load(FILTER_WEIGHTS, THIRD_BIASES), i32x4.splat(quantiser));
    let b = a;
    let c = a;
    let d = a;
    let weights = FILTER_WEIGHTS + THIRD;
    for (let row = cellRow - 1; row <= cellRow + 1; row++) {
      let from = ringRow(SECOND_FEATURES, row) + (x >> 1) * FEATURE_BYTES;
      const end = from + 3 * FEATURE_BYTES;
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
    inline.always(correct(sampleAt(0, x, 2 * cellRow), v128.shuffle<i32>(left, right, 0, 2, 4, 6), factor));
    inline.always(
      correct(sampleAt(0, x, 2 * cellRow + 1), v128.shuffle<i32>(left, right, 1, 3, 5, 7), factor),
    );
  }
}

/** Filters `PICTURE` into `FILTERED`. It reads `PICTURE` and `GRAIN` four samples beyond each edge. */
export function filter(strength: i32): void {
  for (let row = -2; row < (tileHeight >> 1) + 2; row++) {
    gatherCells(row);
    if (row < 0) continue;
    inline.always(featureRow(FIRST_FEATURES, CELLS, row - 2, 3, CELL_BYTES, FILTER_WEIGHTS, 10));
    inline.always(
      featureRow(
        ringRow(SECOND_FEATURES, row - 1),
        FIRST_FEATURES,
        0,
        1,
        FEATURE_BYTES,
        FILTER_WEIGHTS + SECOND,
        12,
      ),
    );
    if (row >= 2) correctRow(row - 2, strength);
  }
}
