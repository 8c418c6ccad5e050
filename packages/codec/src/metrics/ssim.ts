// The structural similarity index of Wang, Bovik, Sheikh and Simoncelli (2004), with that paper's constants.
import { type Picture, toGrey } from '../picture.js';
import { checkComparable } from './difference.js';

const WINDOW = 11;
const SIGMA = 1.5;
const C1 = (0.01 * 255) ** 2;
const C2 = (0.03 * 255) ** 2;

/** A window needs the weighted means of a, b, a² + b² and ab. They are stored side by side. */
const MOMENTS = 4;
/** Windows across one strip of the picture. Its rows then stay in the cache, and memory stays bounded. */
const STRIP = 256;

/** Weights that sum to 1. In a picture narrower than the window, the window is as wide as the picture. */
function gaussian(side: number): Float64Array {
  const length = Math.min(WINDOW, side);
  const bell = Float64Array.from({ length }, (_, i) =>
    Math.exp(-(((i - (length - 1) / 2) / SIGMA) ** 2) / 2),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  return bell.map((weight) => weight / total);
}

/** `length` pixels of one row, from pixel number `first`. */
function lumaOf({ channels, data }: Picture, first: number, length: number): Picture {
  const span = data.subarray(first * channels, (first + length) * channels);
  return toGrey({ width: length, height: 1, channels, data: span });
}

/** The horizontal half of the window: fills `moments` for each position along a row. */
function blurRow(a: Picture, b: Picture, weights: Float64Array, moments: Float64Array): void {
  const { data: rowA, channels: strideA } = a;
  const { data: rowB, channels: strideB } = b;
  for (let x = 0; x + weights.length <= a.width; x++) {
    let meanA = 0;
    let meanB = 0;
    let squares = 0;
    let product = 0;
    for (let tap = 0; tap < weights.length; tap++) {
      const p = rowA[(x + tap) * strideA];
      const q = rowB[(x + tap) * strideB];
      const weight = weights[tap];
      meanA += weight * p;
      meanB += weight * q;
      squares += weight * (p * p + q * q);
      product += weight * (p * q);
    }
    moments[x * MOMENTS] = meanA;
    moments[x * MOMENTS + 1] = meanB;
    moments[x * MOMENTS + 2] = squares;
    moments[x * MOMENTS + 3] = product;
  }
}

/** The vertical half: the sum of the index over one row of windows. */
function sumWindows(rows: Float64Array[], weights: Float64Array, windows: number): number {
  let sum = 0;
  for (let at = 0; at < windows * MOMENTS; at += MOMENTS) {
    let meanA = 0;
    let meanB = 0;
    let squares = 0;
    let product = 0;
    for (let tap = 0; tap < weights.length; tap++) {
      const row = rows[tap];
      const weight = weights[tap];
      meanA += weight * row[at];
      meanB += weight * row[at + 1];
      squares += weight * row[at + 2];
      product += weight * row[at + 3];
    }
    const squaredMeans = meanA * meanA + meanB * meanB;
    const luminance = (2 * meanA * meanB + C1) / (squaredMeans + C1);
    const structure = (2 * (product - meanA * meanB) + C2) / (squares - squaredMeans + C2);
    sum += luminance * structure;
  }
  return sum;
}

/** The mean SSIM of the luma over every 11×11 Gaussian window inside the picture: 1 if it is the same. */
export function ssim(a: Picture, b: Picture): number {
  checkComparable(a, b);
  const { width, height } = a;
  const [across, down] = [gaussian(width), gaussian(height)];
  const columns = width - across.length + 1;
  const rows = Array.from(down, () => new Float64Array(STRIP * MOMENTS));
  let sum = 0;
  for (let left = 0; left < columns; left += STRIP) {
    const windows = Math.min(STRIP, columns - left);
    const span = windows + across.length - 1;
    for (let y = 0; y < height; y++) {
      const [oldest] = rows.splice(0, 1);
      blurRow(lumaOf(a, y * width + left, span), lumaOf(b, y * width + left, span), across, oldest);
      rows.push(oldest);
      if (y >= down.length - 1) sum += sumWindows(rows, down, windows);
    }
  }
  return sum / (columns * (height - down.length + 1));
}
