// What each of the classic coder's options promises.
import { describe, expect, it } from 'vitest';
import { drawPicture, sampleScreenshot } from '../../../../test/support/drawing.js';
import { samplePicture } from '../../../../test/support/sample.js';
import { decode, encode, inspect, psnr, readHeader, readMaps, runJob, ssimulacra2 } from '../../src/index.js';
import { errorOfBlock, photograph } from './support.js';

const grey = await photograph(160, 128);
const small = await photograph(64, 48);
const classic = async (picture, options) => (await encode(picture, { coder: 'classic', ...options })).bytes;
const blocksOf = (bytes) => readMaps(bytes)[0].blocks;
const mapsOf = (bytes) => blocksOf(bytes).flatMap(({ map }) => map ?? []);
const decibelsOf = async (picture, bytes, options) => psnr(picture, await decode(bytes, options));

describe('any picture', () => {
  it.each([
    [1, 1, 1],
    [3, 70, 2],
    [45, 38, 3],
    [530, 9, 4],
  ])('of %i×%i×%i comes back, with its alpha and metadata exact', async (width, height, channels) => {
    const picture = samplePicture(width, height, channels);
    const metadata = { xmp: Uint8Array.of(1, 2, 3) };
    const { bytes, lossless } = await encode(picture, { coder: 'classic', quality: 90, metadata });
    expect({ ...readHeader(bytes), lossless }).toMatchObject({
      version: 3,
      coder: 'classic',
      lossless: false,
    });
    const decoded = await decode(bytes);
    expect(decoded).toMatchObject({ width, height, channels, metadata });
    expect(psnr(picture, decoded)).toBeGreaterThan(36);
    const alphaOf = ({ data }) =>
      data.filter((_, at) => channels % 2 === 0 && at % channels === channels - 1);
    expect(alphaOf(decoded)).toEqual(alphaOf(picture));
  });

  it('stays classic where a lossless file would be smaller', async () => {
    const drawing = sampleScreenshot(60, 18, 3);
    expect((await encode(drawing, { quality: 100 })).lossless).toBe(true);
    for (const aim of [{ quality: 100 }, { targetSize: 10_000 }])
      expect(readHeader(await classic(drawing, aim)).version).toBe(3);
  });

  it('keeps grey neutral, and spends nothing on hidden pixels', async () => {
    const greyAt = (x, y) => small.data[64 * y + x];
    const { data } = await decode(await classic(drawPicture(64, 48, 3, greyAt)));
    expect(data.every((sample, at) => sample === data[at - (at % 3)])).toBe(true);
    const half = (hidden) =>
      drawPicture(64, 48, 2, (x, y, c) => (x < 32 ? [greyAt(x, y), 255] : [hidden(x, y), 0])[c]);
    expect(await classic(half((x, y) => x * y * 37))).toEqual(await classic(half(() => 0)));
  });

  it('has the same bytes however its jobs are run, also for a target', async () => {
    const wide = samplePicture(530, 24, 2);
    const run = async (job) => structuredClone(runJob(structuredClone(job)));
    for (const aim of [{}, { targetPsnr: 33 }])
      expect(await classic(wide, { ...aim, run, threads: 2 })).toEqual(await classic(wide, aim));
  });
});

describe('the rules of the maps', () => {
  it.each([
    { block: 8 },
    { domainStep: 4 },
    { isometries: 8 },
    { maxContrast: 1 },
    { search: 'saupe' },
    { tolerance: 0 },
    { form: 'mean' },
  ])('%j implies the classic coder', async (options) =>
    expect(readHeader((await encode(samplePicture(9, 9, 1), options)).bytes).coder).toBe('classic'),
  );

  it.each(['full', 'saupe', 'fisher'])('are kept by the search %s', async (search) => {
    const bytes = await classic(grey, {
      search,
      block: [4, 16],
      domainStep: 3,
      isometries: 1,
      maxContrast: 0.6,
    });
    expect(new Set(blocksOf(bytes).map(({ width }) => width))).toEqual(new Set([4, 8, 16]));
    const maps = mapsOf(bytes);
    expect(maps.filter(({ domain }) => domain.x % 3 || domain.y % 3)).toEqual([]);
    expect(new Set(maps.map(({ isometry }) => isometry))).toEqual(new Set([0]));
    expect(Math.max(...maps.map(({ contrast }) => Math.abs(contrast)))).toBe(76 / 128);
  });

  it.each([2, 8, 32])('give every block the side %i, also at an odd edge', async (block) => {
    const { blockSizes } = inspect(await classic(samplePicture(77, 41, 1), { block }));
    const unit = Math.max(block, 8);
    const count = (unit ** 2 * Math.ceil(77 / unit) * Math.ceil(41 / unit)) / block ** 2;
    expect(blockSizes).toEqual({ [`${block}x${block}`]: count });
  });

  it('give each block of one size its least-error map', async () => {
    const bytes = await classic(small, { block: 8, domainStep: 8, quality: 100 });
    const contrasts = Array.from({ length: 17 }, (_, step) => step / 8 - 1);
    for (const block of blocksOf(bytes).filter((_, at) => at % 7 === 0)) {
      let least = Infinity;
      for (let place = 0; place < 7 * 5 * 8; place++) {
        const domain = { x: 8 * (place % 7), y: 8 * (Math.floor(place / 7) % 5) };
        for (const contrast of contrasts)
          least = Math.min(
            least,
            errorOfBlock(small, { ...block, map: { domain, isometry: Math.floor(place / 35), contrast } }),
          );
      }
      expect(errorOfBlock(small, block)).toBeCloseTo(least, 3);
    }
  });

  it('split a block just while its collage error is over the tolerance', async () => {
    const options = { tolerance: 8, search: 'full' };
    const blocks = blocksOf(await classic(grey, { ...options, block: [4, 8] }));
    const whole = blocksOf(await classic(grey, { ...options, block: 8 }));
    const unsplit = whole.filter((block) => errorOfBlock(grey, block) <= 8);
    expect(unsplit.length).toBeGreaterThan(20);
    expect(unsplit.length).toBeLessThan(whole.length - 20);
    // A block's mean is rounded from its neighbours', which differ between the two files.
    expect(Math.abs(blocks.filter(({ width }) => width === 8).length - unsplit.length)).toBeLessThan(4);
    expect(blocks.filter((block) => block.width === 8 && errorOfBlock(grey, block) > 8.001)).toEqual([]);
  });
});

describe('the searches', () => {
  const collageOf = async (options) =>
    decibelsOf(grey, await classic(grey, { block: 4, ...options }), {
      start: grey,
      iterations: 1,
      filter: false,
    });

  it.each(['saupe', 'fisher'])('%s comes nearer to the full one with effort', async (search) => {
    const [low, high, full] = [
      await collageOf({ search, effort: 1 }),
      await collageOf({ search, effort: 9 }),
      await collageOf({}),
    ];
    expect(low).toBeLessThan(high - 0.3);
    expect(high).toBeLessThan(full + 0.01);
    expect(high).toBeGreaterThan(full - (search === 'saupe' ? 0.02 : 1));
  });
});

describe('quality', () => {
  it.each([{}, { block: 4 }, { block: 16 }, { form: 'offset' }])(
    'is never worse when higher, with %j',
    async (options) => {
      let last = 0;
      for (const quality of [0, 15, 30, 45, 60, 75, 90, 100]) {
        const decibels = await decibelsOf(grey, await classic(grey, { ...options, quality, effort: 2 }));
        // With one size of block the curve levels out, and only the rounding of the means is left.
        expect(decibels, `at ${quality}`).toBeGreaterThan(last - 0.01);
        last = Math.max(last, decibels);
      }
    },
  );

  it('gains by the filter, which can be left out', async () => {
    const bytes = await classic(grey, { quality: 30 });
    expect(await decibelsOf(grey, bytes)).toBeGreaterThan(
      (await decibelsOf(grey, bytes, { filter: false })) + 0.1,
    );
  });

  it('has not fallen, and comes from the maps', async () => {
    const picture = await photograph(256, 256);
    const bytes = await classic(picture, { quality: 30 });
    // It was 2,279 bytes at 32.96 dB, and a decibel is worth about a sixth of the size.
    const atEqualQuality = bytes.length * 1.18 ** (32.96 - (await decibelsOf(picture, bytes)));
    expect(atEqualQuality).toBeLessThan(1.03 * 2279);
    expect(await decibelsOf(picture, await classic(picture, { targetSize: 2279, maps: false }))).toBeLessThan(
      30.5,
    );
  });
});

describe('targets', () => {
  it.each([{}, { block: 8 }, { form: 'offset' }])('are met narrowly with %j', async (options) => {
    const reached = await classic(grey, { ...options, quality: 25 });
    const decoded = await decode(reached);
    const targetPsnr = psnr(grey, decoded);
    const byPsnr = await classic(grey, { ...options, targetPsnr });
    expect(await decibelsOf(grey, byPsnr)).toBeGreaterThanOrEqual(targetPsnr);
    expect(byPsnr.length).toBeLessThan(1.06 * reached.length);

    const { length } = await classic(grey, { ...options, targetSize: reached.length });
    expect(length).toBeLessThanOrEqual(reached.length);
    expect(length).toBeGreaterThan(0.97 * reached.length);

    const targetScore = Math.max(ssimulacra2(grey, decoded), 1);
    const score = ssimulacra2(grey, await decode(await classic(grey, { ...options, targetScore })));
    expect(score).toBeGreaterThanOrEqual(targetScore);
    expect(score).toBeLessThan(targetScore + 1);
  });

  it('that one size of block cannot reach are refused', async () => {
    await expect(classic(small, { block: 16, targetPsnr: 50 })).rejects.toMatchObject({
      code: 'unreachable-target',
    });
  });
});
