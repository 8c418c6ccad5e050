import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import { readContainer } from '../src/container/container.js';
import { decode, encode, inspect, psnr, readMaps, runJob } from '../src/index.js';

const channelCount = fc.constantFrom(1, 2, 3, 4);
const noise = fc
  .tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 40 }), channelCount)
  .chain(([width, height, channels]) => {
    const length = width * height * channels;
    const data = fc.uint8Array({ minLength: length, maxLength: length });
    return data.map((data) => ({ width, height, channels, data }));
  });
const roundTrip = async (picture, options) => decode((await encode(picture, options)).bytes);
/** Far quicker on long arrays than `toEqual`. */
const firstDifference = (a, b) => (a.length === b.length ? a.findIndex((value, at) => value !== b[at]) : 0);
const alphaOf = ({ data, channels }) => data.filter((_, at) => at % channels === channels - 1);

describe('a round trip', () => {
  it('keeps any size and any channels', async () => {
    const side = fc.integer({ min: 1, max: 90 });
    const property = fc.asyncProperty(side, side, channelCount, async (width, height, channels) => {
      const picture = samplePicture(width, height, channels);
      const decoded = await roundTrip(picture, { effort: 3, quality: 85 });
      expect(decoded).toMatchObject({ width, height, channels });
      expect(psnr(picture, decoded)).toBeGreaterThan(32);
    });
    await fc.assert(property, {
      examples: [
        [1, 1, 1],
        [1, 600, 3],
        [1025, 1, 2],
        [64, 65, 4],
      ],
      numRuns: 30,
    });
  });

  it('keeps every sample of a lossless picture', async () => {
    const extremes = {
      width: 4,
      height: 1,
      channels: 3,
      data: Uint8Array.of(255, 0, 0, 0, 0, 255, 0, 255, 0, 255, 0, 255),
    };
    const property = fc.asyncProperty(noise, async (picture) => {
      expect(firstDifference((await roundTrip(picture, { lossless: true })).data, picture.data)).toBe(-1);
    });
    await fc.assert(property, { examples: [[extremes], [samplePicture(520, 70, 4)]] });
  });

  it('keeps one stray sample in a plain lossless picture', async () => {
    const data = new Uint8Array(128 * 128).fill(255);
    data[77 * 128 + 31] = 254;
    expect(
      firstDifference(
        (await roundTrip({ width: 128, height: 128, channels: 1, data }, { lossless: true })).data,
        data,
      ),
    ).toBe(-1);
  });

  it('keeps alpha exactly at the lowest quality', async () => {
    const withAlpha = noise.filter(({ channels }) => channels % 2 === 0);
    const property = fc.asyncProperty(withAlpha, async (picture) => {
      expect(alphaOf(await roundTrip(picture, { quality: 0, effort: 1 }))).toEqual(alphaOf(picture));
    });
    await fc.assert(property);
  });

  it.each([
    [0, 0, 0],
    [255, 255, 255],
    [255, 0, 0],
    [0, 0, 255],
  ])('keeps the plain colour %i %i %i', async (...colour) => {
    const data = Uint8Array.from({ length: 3 * 128 * 128 }, (_, at) => colour[at % 3]);
    expect(
      firstDifference((await roundTrip({ width: 128, height: 128, channels: 3, data }, {})).data, data),
    ).toBe(-1);
  });

  it('filters away the seam between tiles', async () => {
    const [width, height] = [640, 64];
    const data = Uint8Array.from(
      { length: width * height },
      (_, at) => 128 + 90 * Math.sin((at % width) / 17.2 + at / width / 40),
    );
    const { bytes } = await encode({ width, height, channels: 1, data });
    const error = ({ data: shown }, x, y) => shown[y * width + x] - data[y * width + x];
    const steps = (shown) =>
      Array.from({ length: height }, (_, y) => Math.abs(error(shown, 320, y) - error(shown, 319, y)));
    const meanStep = (shown) => steps(shown).reduce((sum, step) => sum + step) / height;
    const filtered = meanStep(await decode(bytes));
    expect(filtered).toBeLessThan(2);
    expect(filtered).toBeLessThan(meanStep(await decode(bytes, { filter: false })) / 4);
  });
});

describe('the encoder', () => {
  const picture = samplePicture(128, 96, 1);

  it('makes larger and better files as the quality rises', async () => {
    let last = { bytes: 0, decibels: 0 };
    for (let quality = 0; quality <= 100; quality += 10) {
      const { bytes } = await encode(picture, { quality, effort: 2 });
      const next = { bytes: bytes.length, decibels: psnr(picture, await decode(bytes)) };
      expect(next.bytes).toBeGreaterThan(last.bytes);
      expect(next.decibels).toBeGreaterThan(last.decibels);
      last = next;
    }
    expect(last.decibels).toBeGreaterThan(45);
  });

  it('writes the same bytes whatever ran before, and in whatever order jobs finish', async () => {
    const wide = samplePicture(1030, 27, 3);
    const { bytes } = await encode(wide);
    await encode(samplePicture(500, 100, 3), { effort: 2, quality: 10, tune: 'psnr' });
    let delay = 30;
    const run = async (job) => {
      delay -= 10;
      await new Promise((resolve) => setTimeout(resolve, Math.max(delay, 0)));
      return structuredClone(runJob(structuredClone(job)));
    };
    expect((await encode(wide, { run, threads: 3 })).bytes).toEqual(bytes);
    expect(firstDifference((await decode(bytes, { run, threads: 3 })).data, (await decode(bytes)).data)).toBe(
      -1,
    );
  });

  it('uses maps unless it is told not to', async () => {
    const mapped = async (options) =>
      readMaps((await encode(picture, { quality: 40, ...options })).bytes)[0].blocks.filter(({ map }) => map);
    expect(await mapped({})).not.toHaveLength(0);
    expect(await mapped({ maps: false })).toHaveLength(0);
  });

  it.each(['adaptive', 'classic'])('accounts for every bit of the streams: %s', async (coder) => {
    const metadata = { exif: new Uint8Array(11) };
    const { bytes } = await encode(samplePicture(96, 80, 4), { coder, quality: 40, metadata });
    const [{ planes, lossless }] = readContainer(bytes).tiles;
    const stored = [...planes.map(({ stream }) => stream), lossless].reduce(
      (sum, { length }) => sum + length,
      0,
    );
    const { container: _, metadata: metadataBits, ...symbols } = inspect(bytes).bits;
    const counted = Object.values(symbols).reduce((sum, bits) => sum + bits);
    // A range coder's stream ends within a byte of what its symbols cost.
    expect(Math.abs(counted / 8 - stored)).toBeLessThan(planes.length);
    expect(metadataBits).toBe(88);
  });

  it('counts no bits for symbols whose zeros were not stored', async () => {
    const grey = { width: 256, height: 256, channels: 1, data: new Uint8Array(256 * 256).fill(128) };
    const { bytes } = await encode(grey, { block: 2 });
    expect(readContainer(bytes).tiles[0].planes[0].stream).toHaveLength(0);
    expect(inspect(bytes).bits).toMatchObject({ container: 8 * bytes.length, means: 0, mapFlags: 0 });
  });
});
