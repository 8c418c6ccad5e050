import { describe, expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import { decode, encode, psnr, ssimulacra2 } from '../src/index.js';

const picture = samplePicture(256, 200, 1);

describe('targets', () => {
  it.each([1500, 4000, 20_000])('lands within 3% under %i bytes', async (targetSize) => {
    const { bytes } = await encode(picture, { targetSize, effort: 2 });
    expect(bytes.length).toBeLessThanOrEqual(targetSize);
    expect(bytes.length).toBeGreaterThanOrEqual(0.97 * targetSize);
  });

  it.each([28, 34, 45])('lands within 0.3 dB over %i dB', async (targetPsnr) => {
    const { bytes } = await encode(picture, { targetPsnr, effort: 2 });
    const surplus = psnr(picture, await decode(bytes)) - targetPsnr;
    expect(surplus).toBeGreaterThanOrEqual(0);
    expect(surplus).toBeLessThanOrEqual(0.3);
  });

  it.each([50, 70, 85])('lands within 1 over a score of %i', async (targetScore) => {
    const { bytes } = await encode(picture, { targetScore, effort: 2 });
    const surplus = ssimulacra2(picture, await decode(bytes)) - targetScore;
    expect(surplus).toBeGreaterThanOrEqual(0);
    expect(surplus).toBeLessThanOrEqual(1);
  });

  it('names a size that can be reached', async () => {
    const error = await encode(picture, { targetSize: 10, effort: 1 }).catch((error) => error);
    expect(error.code).toBe('unreachable-target');
    const targetSize = Number(error.message.match(/smallest file is (\d+) bytes/)[1]);
    expect((await encode(picture, { targetSize, effort: 1 })).bytes.length).toBeLessThanOrEqual(targetSize);
  });

  it('gives its best file for a size that is more than the picture needs', async () => {
    const small = samplePicture(32, 32, 1);
    const { bytes } = await encode(small, { targetSize: 1e6 });
    expect(psnr(small, await decode(bytes))).toBeGreaterThan(55);
  });

  it('reports progress that only rises, and ends at 1', async () => {
    const seen = [];
    await encode(picture, { targetSize: 3000, effort: 1, onProgress: (done) => seen.push(done) });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });
});
