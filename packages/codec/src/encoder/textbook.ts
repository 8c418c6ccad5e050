// The textbook coder at a given quality. Its error is mostly the detail that its maps miss, so past some point finer
// means gain nothing, while the filter, which goes by the step, does less. A higher quality must not be worse for that.
import type { Bytes } from '@fic/ifs-core/internal';
import { decode } from '../decode.js';
import { psnr } from '../metrics/difference.js';
import { type Picture, toGrey } from '../picture.js';
import { quietly, stage, type Work } from '../work.js';
import { encodeLossy, type FileSettings } from './file.js';
import { stepFor } from './quality.js';

/** The root mean square of the luma about the means of its squares, in levels. */
function detailIn(picture: Picture, side: number): number {
  const { width, height, channels, data } = toGrey(picture);
  let spread = 0;
  for (let top = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side) {
      let [count, sum, squares] = [0, 0, 0];
      for (let y = top; y < Math.min(top + side, height); y++) {
        for (let x = left; x < Math.min(left + side, width); x++, count++) {
          const value = data[(y * width + x) * channels];
          sum += value;
          squares += value * value;
        }
      }
      spread += squares - (sum * sum) / count;
    }
  }
  return Math.sqrt(spread / (width * height));
}

/** Near the finest useful step only three are used, and the best of those that the quality allows is kept. */
export async function encodeTextbook(
  picture: Picture,
  step: number,
  file: FileSettings,
  work: Work,
): Promise<Bytes> {
  const { block = 1, tune } = file;
  const finest = Math.max(detailIn(picture, block) * (block / 8) ** 1.5, stepFor(100, tune));
  const first = Math.max(step, Math.min(4 * finest, stepFor(0, tune)));
  const steps = [first, ...[2 * finest, finest].filter((finer) => finer >= step && finer < first)];
  if (steps.length === 1) return encodeLossy(picture, first, file, work);

  const files: { bytes: Bytes; decibels: number }[] = [];
  for (const [index, each] of steps.entries()) {
    const bytes = await encodeLossy(
      picture,
      each,
      file,
      stage(work, index / steps.length, (index + 1) / steps.length),
    );
    files.push({
      bytes,
      decibels: psnr(picture, await decode(bytes, { ...quietly(work), maxPixels: Infinity })),
    });
  }
  return files.reduce((best, next) => (next.decibels > best.decibels ? next : best)).bytes;
}
