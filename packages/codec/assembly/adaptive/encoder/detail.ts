// Each node's mean, and the detail that is lost if it is drawn flat. Halving a node brings back the gap between its
// halves' means, so its detail is that gap, weighed as the node is, plus the detail of its halves.
import { ROOT, ROOT_LOG } from '../../../src/geometry/constants';
import { sampleAt } from '../tile';
import { WEIGHT } from './distortion';
import {
  allocateShapes,
  averageColumns,
  averageRows,
  evens,
  logLength,
  odds,
  ROW_BYTES,
  SPAN,
  setShape,
} from './nodes';

/** The gap in a node is half as coarse as the node's mean, and weighs this share of it. */
export const GAP_WEIGHT: f32 = 0.875;
/** The filter shades small blocks by itself: this share of the slope through a side of 2, and of 4, costs nothing. */
export const SHADED_TWO: f32 = 0.135;
export const SHADED_FOUR: f32 = 0.063;

/** A node is counted as halved across its longer side, and a square as the mean of both ways. */
const ACROSS_X_SHARES = allocateShapes();
/** By interval, along either side. */
const SHADING = memory.data(ROW_BYTES, 16);

export function prepareDetail(): void {
  for (let logHeight = 0; logHeight <= ROOT_LOG; logHeight++) {
    for (let logWidth = 0; logWidth <= ROOT_LOG; logWidth++)
      setShape(
        ACROSS_X_SHARES,
        logWidth,
        logHeight,
        logWidth > logHeight ? 1 : logWidth < logHeight ? 0 : 0.5,
      );
  }
  // The first and last interval of each length have a neighbour outside the root.
  for (let interval = ROOT / 2 + 1; interval < ROOT - 1; interval++)
    store<f32>(SHADING + 4 * interval, SHADED_TWO);
  for (let interval = ROOT / 4 + 1; interval < ROOT / 2 - 1; interval++)
    store<f32>(SHADING + 4 * interval, SHADED_FOUR);
}

export function loadSamples(plane: usize, x: i32, y: i32): v128 {
  return f32x4.convert_i32x4_s(v128.load16x4_s(sampleAt(plane, x, y)));
}

/** Fills `means` for the root block at (x, y) of a plane. */
export function averageRoot(means: usize, plane: usize, x: i32, y: i32): void {
  for (let j = 0; j < ROOT; j++) {
    const row = means + (ROOT + j) * ROW_BYTES;
    for (let i = 0; i < ROOT; i += 4) v128.store(row + 4 * (ROOT + i), loadSamples(plane, x + i, y + j));
    averageColumns(row, ROOT);
  }
  averageRows(means, ROOT);
}

/** The gentler of two slopes if they agree in sign, and otherwise 0. */
function commonSlope(a: v128, b: v128): v128 {
  return f32x4.pmax(f32x4.pmin(a, b), f32x4.pmin(f32x4.pmax(a, b), f32x4.splat(0)));
}

/** Half the gap between two halves, less what the filter will make of the slope from `at - next` to `at + next`. */
function gap(first: v128, second: v128, at: usize, next: i32, shading: v128): v128 {
  const mean = v128.load(at);
  const slope = inline.always(
    commonSlope(f32x4.sub(mean, v128.load(at - next)), f32x4.sub(v128.load(at + next), mean)),
  );
  return f32x4.sub(f32x4.mul(f32x4.sub(second, first), f32x4.splat(0.5)), f32x4.mul(slope, shading));
}

function gapX(means: usize, start: i32, offset: i32): v128 {
  const halves = means + start + 2 * offset;
  return inline.always(
    gap(evens(halves), odds(halves), means + start + offset, 4, v128.load(SHADING + offset)),
  );
}

function gapY(means: usize, start: i32, offset: i32): v128 {
  const halves = means + 2 * start + offset;
  const upper = v128.load(halves);
  return inline.always(
    gap(
      upper,
      v128.load(halves, ROW_BYTES),
      means + start + offset,
      ROW_BYTES,
      v128.load32_splat(SHADING + start / SPAN),
    ),
  );
}

/** Fills `products` with the weighted dot product of two planes' detail, given their means. Pixels keep their 0. */
export function multiplyDetail(products: usize, a: usize, b: usize): void {
  const gapWeight = f32x4.splat(GAP_WEIGHT);
  for (let row = SPAN - 1; row >= 1; row--) {
    const start = row * ROW_BYTES;
    for (let column = (row < ROOT ? SPAN : ROOT) - 4; column >= -4; column -= 4) {
      const offset = 4 * max(column, 0);
      const shape = logLength(row) * ROW_BYTES + offset;
      const weight = f32x4.mul(v128.load(WEIGHT + start + offset), gapWeight);
      let acrossX = f32x4.splat(0);
      let acrossY = acrossX;
      if (column < ROOT) {
        const first = inline.always(gapX(a, start, offset));
        const gaps = f32x4.mul(first, a === b ? first : inline.always(gapX(b, start, offset)));
        const halves = products + start + 2 * offset;
        acrossX = f32x4.add(f32x4.add(evens(halves), odds(halves)), f32x4.mul(gaps, weight));
      }
      if (row < ROOT) {
        const first = inline.always(gapY(a, start, offset));
        const gaps = f32x4.mul(first, a === b ? first : inline.always(gapY(b, start, offset)));
        const halves = products + 2 * start + offset;
        acrossY = f32x4.add(
          f32x4.add(v128.load(halves), v128.load(halves, ROW_BYTES)),
          f32x4.mul(gaps, weight),
        );
      }
      const towardsX = f32x4.mul(f32x4.sub(acrossX, acrossY), v128.load(ACROSS_X_SHARES + shape));
      v128.store(products + start + offset, f32x4.add(acrossY, towardsX));
    }
    // Column 0 is no node. Left to feed on itself from root to root, it would overflow.
    store<f32>(products + start, 0);
  }
}
