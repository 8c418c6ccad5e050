// SSIM's windows over one strip, in double precision. A pixel that neither picture shows weighs nothing in a window.
import { alphaOf, ORIGINAL_ROW, OTHER_ROW, originalChannels, otherChannels } from './rows';

const WINDOW: i32 = 11;
/** The most windows across a strip. Its rows then stay in the cache. */
export const MAX_WINDOWS: i32 = 256;
const C1: f64 = 2.55 * 2.55;
const C2: f64 = 7.65 * 7.65;

// The planes of a row: what a window needs the weighted sums of, for the lumas a and b.
const PLANE: usize = 8 * (MAX_WINDOWS + 24);
const SHOWN: usize = 0;
const A: usize = PLANE;
const B: usize = 2 * PLANE;
const SQUARES: usize = 3 * PLANE;
const PRODUCT: usize = 4 * PLANE;
const ROW: usize = 5 * PLANE;

/** The caller writes each side's weights here, as doubles. */
export const WEIGHTS_ACROSS = heap.alloc(8 * WINDOW);
export const WEIGHTS_DOWN = heap.alloc(8 * WINDOW);
/** Two doubles, which the caller clears: the sum of each window's index times its weight, and that of the weights. */
export const SSIM_SUMS = heap.alloc(16);

const MOMENTS = heap.alloc(ROW);
/** The last rows, blurred across. Each is stored twice, so that a window's rows always lie one after another. */
const RECENT = heap.alloc(2 * WINDOW * ROW);

let windows = 0;
let windowWidth = 0;
let windowHeight = 0;

export function beginSsim(count: i32, width: i32, height: i32): void {
  windows = count;
  windowWidth = width;
  windowHeight = height;
}

export function addSsimRow(y: i32): void {
  readMoments();
  const row = RECENT + (y % windowHeight) * ROW;
  blur(MOMENTS, 8, WEIGHTS_ACROSS, windowWidth, row);
  memory.copy(row + windowHeight * ROW, row, ROW);
  if (y < windowHeight - 1) return;
  blur(row + ROW, ROW, WEIGHTS_DOWN, windowHeight, MOMENTS);
  sumWindows();
}

function lumaOf(pixel: usize, channels: i32): u32 {
  if (channels < 3) return load<u8>(pixel);
  return (299 * u32(load<u8>(pixel)) + 587 * load<u8>(pixel, 1) + 114 * load<u8>(pixel, 2) + 500) / 1000;
}

function readMoments(): void {
  const end = MOMENTS + 8 * (windows + windowWidth - 1);
  for (let at = MOMENTS, p = ORIGINAL_ROW, q = OTHER_ROW; at < end; at += 8) {
    const alphas = inline.always(alphaOf(p, originalChannels)) | inline.always(alphaOf(q, otherChannels));
    const shown = i32(alphas !== 0);
    const a = f64(shown * inline.always(lumaOf(p, originalChannels)));
    const b = f64(shown * inline.always(lumaOf(q, otherChannels)));
    store<f64>(at, f64(shown), SHOWN);
    store<f64>(at, a, A);
    store<f64>(at, b, B);
    store<f64>(at, a * a + b * b, SQUARES);
    store<f64>(at, a * b, PRODUCT);
    p += originalChannels;
    q += otherChannels;
  }
}

/** Weighted sums of `taps` samples that lie `stride` bytes apart, for eight windows at a time. */
function blur(from: usize, stride: usize, weights: usize, taps: i32, to: usize): void {
  for (let plane = SHOWN; plane < ROW; plane += PLANE) {
    for (let at = plane; at < plane + 8 * windows; at += 64) {
      let first = f64x2.splat(0);
      let second = first;
      let third = first;
      let fourth = first;
      for (let tap = weights, samples = from + at; tap < weights + 8 * taps; tap += 8, samples += stride) {
        const weight = v128.load64_splat(tap);
        first = f64x2.add(first, f64x2.mul(weight, v128.load(samples)));
        second = f64x2.add(second, f64x2.mul(weight, v128.load(samples, 16)));
        third = f64x2.add(third, f64x2.mul(weight, v128.load(samples, 32)));
        fourth = f64x2.add(fourth, f64x2.mul(weight, v128.load(samples, 48)));
      }
      v128.store(to + at, first);
      v128.store(to + at, second, 16);
      v128.store(to + at, third, 32);
      v128.store(to + at, fourth, 48);
    }
  }
}

function sumWindows(): void {
  let indices: f64 = 0;
  let weights: f64 = 0;
  for (let at = MOMENTS; at < MOMENTS + 8 * windows; at += 8) {
    const shown = load<f64>(at, SHOWN);
    if (shown === 0) continue;
    const scale = 1 / shown;
    const meanA = load<f64>(at, A) * scale;
    const meanB = load<f64>(at, B) * scale;
    const squaredMeans = meanA * meanA + meanB * meanB;
    const covariance = load<f64>(at, PRODUCT) * scale - meanA * meanB;
    const variances = load<f64>(at, SQUARES) * scale - squaredMeans;
    const likeness = (2 * (meanA * meanB) + C1) * (2 * covariance + C2);
    indices += shown * (likeness / ((squaredMeans + C1) * (variances + C2)));
    weights += shown;
  }
  v128.store(SSIM_SUMS, f64x2.add(v128.load(SSIM_SUMS), f64x2(indices, weights)));
}
