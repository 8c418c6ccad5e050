import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare, psnr, ssim, ssimulacra2 } from '../../src/index.js';
import { plainSsim } from './twins.js';

const picture = (width, height, channels, sample) => ({
  width,
  height,
  channels,
  data: Uint8Array.from({ length: width * height * channels }, (_, i) => sample(i)),
});
const pixel = (...samples) => picture(1, 1, samples.length, (i) => samples[i]);
const hash = (i) => (Math.imul(i * i + 7, 0x9e3779b1) >>> 24) & 255;

describe('psnr', () => {
  it('is 48.13 dB for an error of one level, and infinite for none', () => {
    expect(psnr(pixel(9, 9, 9), pixel(10, 8, 10))).toBeCloseTo(48.1308, 4);
    expect(psnr(pixel(9, 9, 9), pixel(9, 9, 9))).toBe(Infinity);
  });

  it('leaves alpha out, and holds grey against each colour', () => {
    expect(psnr(pixel(1, 2, 3, 0), pixel(1, 2, 3, 255))).toBe(Infinity);
    expect(psnr(pixel(0, 7), pixel(0, 0, 255))).toBeCloseTo(10 * Math.log10(3), 9);
  });

  it('leaves out the pixels that are fully transparent in both pictures', () => {
    const pair = (...samples) => picture(2, 1, 2, (i) => samples[i]);
    expect(psnr(pair(9, 1, 0, 0), pair(10, 1, 255, 0))).toBeCloseTo(48.1308, 4);
    expect(psnr(pixel(0, 0), pixel(255, 0))).toBe(Infinity);
    expect(psnr(pixel(0, 0), pixel(255, 1))).toBe(0);
  });
});

describe('ssim', () => {
  const agrees = (width, height, channelsA, channelsB) => {
    const a = picture(width, height, channelsA, hash);
    const b = picture(width, height, channelsB, (i) => hash(i) * 0.7 + hash(i + 1) * 0.2);
    expect(ssim(a, b)).toBeCloseTo(plainSsim(a, b), 9);
    expect(ssim(a, a)).toBeCloseTo(1, 9);
  };

  it('follows the definition at any size and with any channels', () => {
    const [side, channels] = [fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 4 })];
    fc.assert(fc.property(side, side, channels, channels, agrees));
  });

  it('follows it across the strips of a wide picture', () => agrees(530, 12, 3, 3));

  it('sees nothing of the colour under full transparency', () => {
    const cutOut = (shown, hidden) =>
      picture(40, 14, 2, (i) => (i % 80 < 30 ? [shown(i), 255] : [hidden(i), 0])[i % 2]);
    const [a, b] = [
      cutOut(hash, hash),
      cutOut(
        (i) => hash(i) * 0.7,
        () => 99,
      ),
    ];
    expect(ssim(a, b)).toBeCloseTo(plainSsim(a, b), 9);
    expect(
      ssim(
        a,
        cutOut(hash, () => 99),
      ),
    ).toBe(1);
    expect(ssim(pixel(0, 0), pixel(255, 0))).toBe(1);
  });
});

describe('compare', () => {
  it('counts a change of alpha as a difference, though not as noise', () => {
    const a = picture(2, 1, 4, (i) => [10, 20, 30, 255, 0, 0, 0, 200][i]);
    const b = picture(2, 1, 3, (i) => [10, 26, 30, 0, 0, 0][i]);
    expect(compare(a, b)).toMatchObject({ rmse: Math.sqrt(6), maxError: 55, differingPixels: 2 });
    expect(compare(a, b).ssimulacra2).toBe(ssimulacra2(a, b));
  });

  it.each([psnr, ssim, ssimulacra2, compare])('%o names both sizes when they differ', (measure) => {
    expect(() => measure(pixel(0), picture(2, 3, 1, hash))).toThrow('the sizes differ: 1×1 and 2×3');
  });
});
