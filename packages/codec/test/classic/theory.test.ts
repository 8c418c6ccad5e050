// The theory, held against the classic coder's files.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawPicture } from '../../../../test/support/drawing.js';
import { seeded } from '../../../../test/support/random.js';
import { samplePicture } from '../../../../test/support/sample.js';
import { cut } from '../../src/geometry/copy.js';
import {
  compare,
  decode,
  drawPartition,
  encode,
  mapsAsJson,
  measureCollage,
  psnr,
  readMaps,
} from '../../src/index.js';
import { drawBlock, photograph } from './support.js';

const grey = await photograph(96, 80);
const classic = async (picture, options) => (await encode(picture, { coder: 'classic', ...options })).bytes;
const FORMS = { mean: await classic(grey), offset: await classic(grey, { form: 'offset' }) };
/** Its samples stay well within their range, so nothing is clipped or saturated. */
const faint = { ...grey, data: grey.data.map((sample) => 64 + sample / 2) };
const largestError = (a, b) =>
  a.data.reduce((most, sample, at) => Math.max(most, Math.abs(sample - b.data[at])), 0);

describe('the Collage theorem in the maximum norm', () => {
  const pictures = fc
    .record({
      width: fc.integer({ min: 1, max: 40 }),
      height: fc.integer({ min: 1, max: 40 }),
      channels: fc.constantFrom(1, 1, 3),
      noise: fc.constantFrom(0, 3, 255),
      slope: fc.integer({ min: 0, max: 12 }),
      seed: fc.nat(1000),
    })
    .map(({ width, height, channels, noise, slope, seed }) => {
      const random = seeded(seed);
      return drawPicture(width, height, channels, (x, y, c) => slope * (x + c * y) + random(0, noise));
    });
  const options = fc.record({
    quality: fc.integer({ min: 0, max: 100 }),
    block: fc.constantFrom(2, 4, 8, [2, 16], [4, 64]),
    maxContrast: fc.constantFrom(0.1, 0.5, 0.9, undefined),
    domainStep: fc.constantFrom(1, 4, undefined),
  });

  it('bounds every decode of the offset form, from any start', () =>
    fc.assert(
      fc.asyncProperty(pictures, options, async (picture, chosen) => {
        const bytes = await classic(picture, { ...chosen, form: 'offset', effort: 2 });
        const { maximumNorm } = await measureCollage(bytes, picture);
        const { collageError, attractorError, contractivity, collageBound } = maximumNorm;
        expect(contractivity).toBeLessThanOrEqual(chosen.maxContrast ?? 15 / 16);
        expect(collageBound).toBe(collageError / (1 - contractivity));
        expect(attractorError).toBe(largestError(picture, await decode(bytes, { filter: false })));
        for (const start of [undefined, 'black', 'white', 'noise'])
          expect(largestError(picture, await decode(bytes, { start, filter: false }))).toBeLessThanOrEqual(
            collageBound,
          );
      }),
      { numRuns: 40 },
    ));

  it('has a contractivity that each iteration keeps to', async () => {
    const { contractivity, collageError } = (await measureCollage(FORMS.offset, grey)).maximumNorm;
    const after = (start, iterations) => decode(FORMS.offset, { start, iterations, filter: false });
    expect(contractivity).toBe(15 / 16);
    expect(collageError - largestError(grey, await after(grey, 1))).toBeLessThanOrEqual(1);
    for (const count of [1, 2, 5])
      expect(largestError(await after('black', count), await after('white', count))).toBeLessThanOrEqual(
        255 * contractivity ** count + 1,
      );
  });

  it('bounds the mean form only where twice the contrast is under 1', async () => {
    expect((await measureCollage(FORMS.mean, grey)).maximumNorm.collageBound).toBeNull();
    const { maximumNorm } = await measureCollage(await classic(grey, { maxContrast: 0.25, block: 4 }), grey);
    expect(maximumNorm.contractivity).toBe(0.25 * (2 - 2 / 16));
    expect(maximumNorm.attractorError).toBeLessThanOrEqual(maximumNorm.collageBound);
  });
});

describe('the attractor', () => {
  it.each(['black', 'noise', samplePicture(30, 20, 1)])(
    'is all but reached in 8 iterations, from any start',
    async (start) => {
      const end = psnr(grey, await decode(FORMS.mean));
      expect(Math.abs(psnr(grey, await decode(FORMS.mean, { start, iterations: 8 })) - end)).toBeLessThan(
        0.1,
      );
      expect(psnr(grey, await decode(FORMS.mean, { start, iterations: 1 }))).toBeLessThan(end - 3);
    },
  );

  it.each([
    { block: 8, maxContrast: 2 },
    { block: 4, maxContrast: 2, form: 'offset' },
    { block: 16, domainStep: 1 },
  ])('is the same from every start, even with %j', async (options) => {
    const bytes = await classic(samplePicture(64, 64, 1), options);
    for (const start of ['black', 'white', 'noise'])
      expect(psnr(await decode(bytes), await decode(bytes, { start, iterations: 300 }))).toBeGreaterThan(48);
  });
});

describe('a finer grid', () => {
  /** Iterates the maps from black, as the textbooks do. */
  function iterateAt(bytes, scale, iterations) {
    const [width, height] = [grey.width * scale, grey.height * scale];
    const [{ blocks }] = readMaps(bytes);
    let plane = new Float64Array(width * height).fill(-128);
    for (let count = 0; count < iterations; count++) {
      const next = plane.slice();
      for (const block of blocks) {
        const side = block.width * scale;
        for (const [at, value] of drawBlock(block, (x, y) => plane[y * width + x], scale).entries())
          next[(block.y * scale + Math.floor(at / side)) * width + block.x * scale + (at % side)] = value;
      }
      plane = next;
    }
    return { data: Uint8ClampedArray.from(plane, (value) => value + 128) };
  }

  it.each([
    ['mean', 4, 1],
    ['mean', 4, 3],
    ['offset', 2, 4],
  ])('is what iterating the %s form there gives, at %i× after %i', async (form, scale, iterations) => {
    const bytes = await classic(faint, { form, maxContrast: 0.75 });
    const decoded = await decode(bytes, { scale, iterations, start: 'black', filter: false });
    expect(largestError(decoded, iterateAt(bytes, scale, iterations))).toBeLessThanOrEqual(1);
  });

  it('shows the attractor by default', async () => {
    expect(
      largestError(await decode(FORMS.mean, { scale: 2, filter: false }), iterateAt(FORMS.mean, 2, 14)),
    ).toBeLessThanOrEqual(2);
  });

  it('keeps the filter, and shrinks back to the encoded picture', async () => {
    const bytes = await classic(faint, { quality: 40 });
    const large = (await encode(await decode(bytes, { scale: 2 }), { lossless: true, effort: 1 })).bytes;
    const shrunk = await decode(large, { scale: 1 / 2 });
    const errorAgainst = async (filter) => compare(shrunk, await decode(bytes, { filter })).rmse;
    expect(await errorAgainst(true)).toBeLessThan((await errorAgainst(false)) / 2);
  });

  it.each([1, 3, 4])(
    'gives a crop at %i× the pixels of the whole, over tiles, colour and alpha',
    async (scale) => {
      const bytes = await classic(samplePicture(523, 21, 4), { effort: 2 });
      const around = await decode(bytes, { scale, crop: { x: 280, y: 0, width: 243, height: 21 } });
      for (const x of [310, 321, 503]) {
        const part = await decode(bytes, { scale, crop: { x, y: 3, width: 20, height: 18 } });
        expect(part.data).toEqual(cut(around, { ...part, x: (x - 280) * scale, y: 3 * scale }).data);
      }
    },
  );
});

describe('the maps as JSON', () => {
  const [, listing] = /```js\n(function decodeMaps.*?)```/s.exec(
    readFileSync('docs/how-it-works.md', 'utf8'),
  );
  const decodeMaps = new Function(`${listing}; return decodeMaps`)();

  it.each([{}, { form: 'offset' }, { block: 32 }])(
    "are all that the manual's decoder needs, with %j",
    async (options) => {
      const bytes = await classic(samplePicture(523, 37, 1), { effort: 2, ...options });
      const file = JSON.parse([...mapsAsJson(bytes)].join(''));
      expect([file.paddedWidth, file.paddedHeight]).toEqual(options.block ? [544, 64] : [528, 40]);
      for (const { x, map } of file.planes[0].blocks.filter((block) => block.map)) {
        const [left, right] = x < 320 ? [0, 320] : [320, file.paddedWidth];
        const { domain } = map;
        expect(domain.x >= left && domain.x + domain.width <= right).toBe(true);
        expect(domain.y >= 0 && domain.y + domain.height <= file.paddedHeight).toBe(true);
      }
      const padded = { width: file.paddedWidth, channels: 1, data: decodeMaps(file, options.form ? 60 : 12) };
      const decoded = await decode(bytes, { filter: false });
      expect(largestError(decoded, cut(padded, { x: 0, y: 0, width: 523, height: 37 }))).toBeLessThanOrEqual(
        2,
      );
    },
  );
});

describe('the drawing of domains', () => {
  const colourAt = ({ width, data }, x, y) => [
    ...data.subarray(3 * (y * width + x), 3 * (y * width + x + 1)),
  ];

  it('frames a chosen block and its domain', async () => {
    const block = readMaps(FORMS.mean)[0].blocks.find(({ x, map }) => x > 0 && map?.domain.x > x + 20);
    const drawing = await drawPartition(FORMS.mean, {
      domainOf: { x: block.x + 1, y: block.y + 1 },
      scale: 2,
    });
    expect(colourAt(drawing, 2 * block.x - 1, 2 * block.y)).toEqual([255, 255, 0]);
    expect(colourAt(drawing, 2 * block.map.domain.x - 1, 2 * block.map.domain.y)).toEqual([255, 0, 60]);
    await expect(drawPartition(FORMS.mean, { domainOf: { x: 96, y: 0 } })).rejects.toThrow(
      'from 0 to 95, not 96',
    );
  });

  it('colours just the pixels that serve as a domain, and the busiest most lightly', async () => {
    const bytes = await classic(grey, { quality: 20 });
    const uses = new Uint16Array(96 * 80);
    for (const { domain } of readMaps(bytes)[0].blocks.flatMap(({ map }) => map ?? [])) {
      for (let at = 0; at < domain.width ** 2; at++)
        uses[(domain.y + Math.floor(at / domain.width)) * 96 + domain.x + (at % domain.width)]++;
    }
    const drawing = await drawPartition(bytes, { domainUse: true });
    const colours = Array.from(uses, (_, at) => colourAt(drawing, at, 0));
    expect(colours.map(([red, green, blue]) => red !== green || red !== blue)).toEqual(
      Array.from(uses, Boolean),
    );
    const warmth = (count) => colours[uses.indexOf(count)][0] - colours[uses.indexOf(count)][2];
    expect(warmth(Math.max(...uses))).toBeGreaterThan(warmth(1) + 50);
  });
});
