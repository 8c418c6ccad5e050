import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare, psnr, ssim, toGrey } from '../src/index.js';

const picture = (width, height, channels, sample) => ({
  width,
  height,
  channels,
  data: Uint8Array.from({ length: width * height * channels }, (_, i) => sample(i)),
});
const pixel = (...samples) => picture(1, 1, samples.length, (i) => samples[i]);
const hash = (i) => (Math.imul(i * i + 7, 0x9e3779b1) >>> 24) & 255;

/** The paper's formula, window by window. */
function ssimByDefinition(first, second) {
  const [a, b] = [toGrey(first), toGrey(second)];
  const [w, h] = [Math.min(11, a.width), Math.min(11, a.height)];
  const indices = [];
  for (let top = 0; top + h <= a.height; top++) {
    for (let left = 0; left + w <= a.width; left++) {
      const taps = Array.from({ length: w * h }, (_, i) => {
        const [x, y] = [i % w, Math.floor(i / w)];
        const at = (top + y) * a.width + left + x;
        const weight = Math.exp(-((x - (w - 1) / 2) ** 2 + (y - (h - 1) / 2) ** 2) / 4.5);
        return { weight, p: a.data[at * a.channels], q: b.data[at * b.channels] };
      });
      const total = taps.reduce((sum, tap) => sum + tap.weight, 0);
      const mean = (f) => taps.reduce((sum, tap) => sum + tap.weight * f(tap), 0) / total;
      const [mp, mq] = [mean(({ p }) => p), mean(({ q }) => q)];
      const variances = mean(({ p, q }) => (p - mp) ** 2 + (q - mq) ** 2);
      const covariance = mean(({ p, q }) => (p - mp) * (q - mq));
      indices.push(
        ((2 * mp * mq + 6.5025) * (2 * covariance + 58.5225)) /
          ((mp ** 2 + mq ** 2 + 6.5025) * (variances + 58.5225)),
      );
    }
  }
  return indices.reduce((sum, index) => sum + index) / indices.length;
}

describe('psnr', () => {
  it('is 48.13 dB for an error of one level, and infinite for none', () => {
    expect(psnr(pixel(9, 9, 9), pixel(10, 8, 10))).toBeCloseTo(48.1308, 4);
    expect(psnr(pixel(9, 9, 9), pixel(9, 9, 9))).toBe(Infinity);
  });

  it('leaves alpha out, and holds grey against each colour', () => {
    expect(psnr(pixel(1, 2, 3, 0), pixel(1, 2, 3, 255))).toBe(Infinity);
    expect(psnr(pixel(0, 7), pixel(0, 0, 255))).toBeCloseTo(10 * Math.log10(3), 9);
  });
});

describe('ssim', () => {
  const agrees = (width, height, channelsA, channelsB) => {
    const a = picture(width, height, channelsA, hash);
    const b = picture(width, height, channelsB, (i) => hash(i) * 0.7 + hash(i + 1) * 0.2);
    expect(ssim(a, b)).toBeCloseTo(ssimByDefinition(a, b), 9);
    expect(ssim(a, a)).toBeCloseTo(1, 9);
  };

  it('follows the definition at any size and with any channels', () => {
    const [side, channels] = [fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 4 })];
    fc.assert(fc.property(side, side, channels, channels, agrees));
  });

  it('follows it across the strips of a wide picture', () => agrees(530, 12, 3, 3));
});

describe('compare', () => {
  it('counts a change of alpha as a difference, though not as noise', () => {
    const a = picture(2, 1, 4, (i) => [10, 20, 30, 255, 0, 0, 0, 200][i]);
    const b = picture(2, 1, 3, (i) => [10, 26, 30, 0, 0, 0][i]);
    expect(compare(a, b)).toMatchObject({ rmse: Math.sqrt(6), maxError: 55, differingPixels: 2 });
  });

  it.each([psnr, ssim, compare])('%o names both sizes when they differ', (measure) => {
    expect(() => measure(pixel(0), picture(2, 3, 1, hash))).toThrow('the sizes differ: 1×1 and 2×3');
  });
});
