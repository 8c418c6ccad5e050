// A glance at a picture, to tell whether coding it exactly could beat a lossy file.
import type { Picture } from '../picture.js';

/** Whether an exact file could be as small as `lossyBytes`. */
export function mayBeSmallerExact({ width, height, channels, data }: Picture, lossyBytes: number): boolean {
  const row = width * channels;
  const step = Math.ceil((width * height) / 20000);
  let [bits, seen] = [0, 0];
  for (let pixel = width + 1; pixel < width * height; pixel += step, seen++) {
    for (let at = pixel * channels; at < (pixel + 1) * channels; at++) {
      const miss = Math.min(Math.abs(data[at] - data[at - channels]), Math.abs(data[at] - data[at - row]));
      bits += 32 - Math.clz32(miss);
    }
  }
  return bits * width * height <= 8 * 3 * lossyBytes * seen;
}
