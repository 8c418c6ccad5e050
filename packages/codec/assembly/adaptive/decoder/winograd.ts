// A hidden layer with a 2×2 window by Winograd's minimal filtering: 9 products for 2×2 cells, where the definition has
// 16. Along one axis, with inputs d₀ d₁ d₂ and weights g₀ g₁, the two outputs share a product:
//
//   g₀d₀ + g₁d₁ = g₀(d₀ − d₁) + (g₀ + g₁)d₁        g₀d₁ + g₁d₂ = g₁(d₂ − d₁) + (g₀ + g₁)d₁
//
// The results are exactly the definition's, so long as the sums of weights and the differences of inputs fit 16 bits.
import { FEATURES } from '../../../src/adaptive/constants';
import { accumulate } from '../../common';
import { activate } from '../activation';
import { convolveRow } from './convolve';
import { FEATURE_BYTES, FIRST_SHIFT, LATER_SHIFT, MAX_LAYERS, RING_ROW, ringRow } from './rows';

/** Trained weights are multiples of 8. Counted in eights, any four have a sum that fits. */
const UNIT_LOG: i32 = 3;
const UNIT: i32 = 1 << UNIT_LOG;
/** An input with this bit set could make a difference overflow. The first layer's are all under half of it in size. */
const TOO_LARGE: i16 = 0x4000;

/** For each layer and each of the nine products: its weights as [input pair][output][2], and the sums to start from. */
const STARTS: i32 = FEATURE_BYTES * FEATURES;
const PRODUCT_BYTES: i32 = STARTS + 4 * FEATURES;
const WEIGHTS = memory.data(MAX_LAYERS * 9 * PRODUCT_BYTES, 16);

/** For two squares of 2×2 cells side by side: each product's inputs, and its 16 sums. */
const INPUT_BYTES: i32 = 2 * FEATURE_BYTES;
const INPUTS = memory.data(9 * INPUT_BYTES, 16);
const SUM_BYTES: i32 = 8 * FEATURES;
const SUMS = memory.data(9 * SUM_BYTES, 16);

/** Sums a layer's weights for the nine products. Returns false if they are not all multiples of 8. */
export function transformWeights(layer: i32, weights: usize, inputBytes: i32): bool {
  const tapBytes = inputBytes * FEATURES;
  const to = WEIGHTS + layer * 9 * PRODUCT_BYTES;
  let bits = i16x8.splat(0);
  for (let product = 0; product < 9; product++) {
    const row = product / 3;
    const column = product % 3;
    for (let at = 0; at < tapBytes; at += 16) {
      let sum = i16x8.splat(0);
      for (let y = row >> 1; y <= min(row, 1); y++) {
        for (let x = column >> 1; x <= min(column, 1); x++) {
          const tap = v128.load(weights + (2 * y + x) * tapBytes + at);
          bits = v128.or(bits, tap);
          sum = i16x8.add(sum, i16x8.shr_s(tap, UNIT_LOG));
        }
      }
      v128.store(to + product * PRODUCT_BYTES + at, sum);
    }
  }
  // All four outputs share the middle product, so the biases go there. Their lowest bits never reach an output.
  for (let at = 0; at < 4 * FEATURES; at += 16)
    v128.store(
      to + 4 * PRODUCT_BYTES + at,
      i32x4.shr_s(v128.load(weights + 4 * tapBytes + at), UNIT_LOG),
      STARTS,
    );
  return !v128.any_true(v128.and(bits, i16x8.splat(i16(UNIT - 1))));
}

function storeDifferences(to: usize, left: v128, middle: v128, right: v128): void {
  v128.store(to, i16x8.sub(left, middle));
  v128.store(to, middle, INPUT_BYTES);
  v128.store(to, i16x8.sub(right, middle), 2 * INPUT_BYTES);
}

/** Transforms eight channels of 3×3 cells, and returns every bit that is set in them. */
function transformInputs(to: usize, top: usize, middle: usize, bottom: usize, next: i32): v128 {
  const a = v128.load(middle);
  const b = v128.load(middle + next);
  const c = v128.load(middle + 2 * next);
  inline.always(storeDifferences(to + 3 * INPUT_BYTES, a, b, c));
  const d = v128.load(top);
  const e = v128.load(top + next);
  const f = v128.load(top + 2 * next);
  inline.always(storeDifferences(to, i16x8.sub(d, a), i16x8.sub(e, b), i16x8.sub(f, c)));
  const g = v128.load(bottom);
  const h = v128.load(bottom + next);
  const i = v128.load(bottom + 2 * next);
  inline.always(storeDifferences(to + 6 * INPUT_BYTES, i16x8.sub(g, a), i16x8.sub(h, b), i16x8.sub(i, c)));
  return v128.or(v128.or(v128.or(a, b), v128.or(c, d)), v128.or(v128.or(e, f), v128.or(v128.or(g, h), i)));
}

/** The nine products of two squares, which share each load of weights. */
function multiply(firstWeight: usize, inputBytes: i32): void {
  for (let product = 0; product < 9; product++) {
    let weights = firstWeight + product * PRODUCT_BYTES;
    let a = v128.load(weights, STARTS);
    let b = v128.load(weights, STARTS + 16);
    let c = v128.load(weights, STARTS + 32);
    let d = v128.load(weights, STARTS + 48);
    let e = a;
    let f = b;
    let g = c;
    let h = d;
    let from = INPUTS + product * INPUT_BYTES;
    const end = from + inputBytes;
    do {
      const left = v128.load32_splat(from);
      const right = v128.load32_splat(from, FEATURE_BYTES);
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
    const to = SUMS + product * SUM_BYTES;
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
    v128.store(to, g, 96);
    v128.store(to, h, 112);
  }
}

/** Stores four features of two cells in a row. `own` has the sums of the row's products, and the rest the middle row's. */
function storeFeatures(to: usize, own: usize, left: v128, right: v128, isFirst: bool): void {
  const shared = v128.load(own, SUM_BYTES);
  let first = i32x4.shl(i32x4.add(i32x4.add(v128.load(own), shared), left), UNIT_LOG);
  let second = i32x4.shl(i32x4.add(i32x4.add(v128.load(own, 2 * SUM_BYTES), shared), right), UNIT_LOG);
  // A shift by a constant is one instruction, and by a variable four.
  if (!isFirst) {
    first = i32x4.shr_s(first, LATER_SHIFT - FIRST_SHIFT);
    second = i32x4.shr_s(second, LATER_SHIFT - FIRST_SHIFT);
  }
  const features = inline.always(activate(first, second, FIRST_SHIFT));
  v128.store64_lane(to, features, 0);
  v128.store64_lane(to, features, 1, FEATURE_BYTES);
}

/** Sums the products into two rows, of which the upper is even. */
function combine(upper: usize, isFirst: bool): void {
  for (let at = 0; at < SUM_BYTES; at += 16) {
    const middle = v128.load(SUMS + at, 4 * SUM_BYTES);
    const left = i32x4.add(v128.load(SUMS + at, 3 * SUM_BYTES), middle);
    const right = i32x4.add(v128.load(SUMS + at, 5 * SUM_BYTES), middle);
    // The second square's cells begin two cells on.
    const to = (at + (at & (4 * FEATURES))) >> 1;
    inline.always(storeFeatures(upper + to, SUMS + at, left, right, isFirst));
    inline.always(storeFeatures(upper + RING_ROW + to, SUMS + at + 6 * SUM_BYTES, left, right, isFirst));
  }
}

/** Two rows of a layer. Cells with an input that is too large are worked out from the `plain` weights. */
export function convolveRowPair(layer: i32, row: i32, cells: i32, inputBytes: i32, plain: usize): void {
  const tooLarge = i16x8.splat(layer ? TOO_LARGE : 0);
  let top = ringRow(layer, row);
  const down = ringRow(layer, row + 1) - top;
  const twoDown = ringRow(layer, row + 2) - top;
  for (let cell = 0; cell < cells; cell += 4) {
    let bits = i16x8.splat(0);
    for (let to = INPUTS; to < INPUTS + INPUT_BYTES; to += FEATURE_BYTES, top += 2 * inputBytes) {
      for (let at = 0; at < inputBytes; at += 16)
        bits = v128.or(
          bits,
          inline.always(transformInputs(to + at, top + at, top + at + down, top + at + twoDown, inputBytes)),
        );
    }
    if (v128.any_true(v128.and(bits, tooLarge))) {
      for (let one = row; one < row + 2; one++) convolveRow(layer, 2, one, cell, cell + 4, inputBytes, plain);
      continue;
    }
    multiply(WEIGHTS + layer * 9 * PRODUCT_BYTES, inputBytes);
    combine(ringRow(layer + 1, row) + cell * FEATURE_BYTES, layer === 0);
  }
}
