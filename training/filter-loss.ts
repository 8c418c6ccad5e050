// What a filter is trained to lessen: the error as the encoder weighs it, fine and coarse.
import { PATCH } from '../packages/codec/src/adaptive/encoder/masking.js';
import { TUNINGS } from '../packages/codec/src/adaptive/encoder/tunings.js';
import { LEVEL } from '../packages/codec/src/planes.js';
import type { Example } from './examples.js';

/** In samples. */
export const SIDE = 48;
/** SSIM's constant, in squared levels. */
const STABILISER = 58;

export class Patch {
  /** These are in quantisers. */
  readonly original = new Float32Array(SIDE * SIDE);
  readonly filtered = new Float32Array(SIDE * SIDE);
  readonly gradient = new Float32Array(SIDE * SIDE);
  private readonly errors = [1, 2, 4, 8].map((box) => new Float32Array((SIDE / box) ** 2));

  /** Fills `gradient`, for the patch that lies at (left, top) of an example. */
  differentiate(
    { layout, original: plane, coded, masking }: Pick<Example, 'layout' | 'original' | 'coded' | 'masking'>,
    left: number,
    top: number,
  ): void {
    const { original, filtered, gradient, errors } = this;
    const [ones, twos, fours, eights] = errors;
    for (let at = 0; at < ones.length; at++) ones[at] = filtered[at] - original[at];
    for (let level = 1; level < errors.length; level++)
      halve(errors[level - 1], errors[level], SIDE >> level);

    // A gain counts as a share of the file, so a small file's patches matter more.
    const worth = 1 / Math.sqrt(0.05 + (8 * coded.stream.length) / (plane.width * plane.height));
    const perceptual = layout.tune === 'perceptual';
    const shares = TUNINGS[layout.tune][0].coarseShares;
    const [two, four, eight] = [shares[3], shares[5] - shares[3], shares[7] - shares[5]];
    const stabiliser = PATCH ** 2 * STABILISER * (LEVEL / coded.quantiser) ** 2;
    for (let y = 0; y < SIDE; y += PATCH) {
      for (let x = 0; x < SIDE; x += PATCH) {
        const cell =
          Math.min((top + y + 2) >> 2, masking.fine.height - 1) * masking.fine.width +
          Math.min((left + x + 2) >> 2, masking.fine.width - 1);
        const [fine, coarse] = [worth * masking.fine.values[cell], worth * masking.coarse.values[cell]];
        const slow =
          four * fours[(y >> 2) * (SIDE >> 2) + (x >> 2)] + eight * eights[(y >> 3) * (SIDE >> 3) + (x >> 3)];
        const corner = y * SIDE + x;
        const mean = meanOf(filtered, corner);
        // SSIM divides the error by the variances, so it rewards keeping contrast where the error is large.
        const keep = perceptual
          ? spreadOf(ones, corner) / (spreadOf(original, corner) + spreadOf(filtered, corner) + stabiliser)
          : 0;
        for (let row = y; row < y + PATCH; row++) {
          for (let column = x, at = row * SIDE + x; column < x + PATCH; column++, at++) {
            const blurred = slow + two * twos[(row >> 1) * (SIDE >> 1) + (column >> 1)];
            gradient[at] = fine * (ones[at] - keep * (filtered[at] - mean)) + coarse * blurred;
          }
        }
      }
    }
  }
}

function halve(from: Float32Array, to: Float32Array, side: number): void {
  for (let y = 0; y < side; y++) {
    for (let x = 0, at = 4 * y * side; x < side; x++, at += 2)
      to[y * side + x] = (from[at] + from[at + 1] + from[at + 2 * side] + from[at + 2 * side + 1]) / 4;
  }
}

function meanOf(values: Float32Array, corner: number): number {
  let sum = 0;
  for (let at = corner; at < corner + PATCH * SIDE; at += SIDE)
    sum += values[at] + values[at + 1] + values[at + 2] + values[at + 3];
  return sum / PATCH ** 2;
}

/** The sum of squares about the mean, over the 4×4 samples from `corner`. */
function spreadOf(values: Float32Array, corner: number): number {
  const mean = meanOf(values, corner);
  let sum = 0;
  for (let row = corner; row < corner + PATCH * SIDE; row += SIDE)
    for (let at = row; at < row + PATCH; at++) sum += (values[at] - mean) ** 2;
  return sum;
}
