// What format 2 has for colour, repeats, transparency and metadata.
import { describe, expect, it } from 'vitest';
import { samplePage, samplePicture } from '../../../test/support/sample.js';
import { effortsFor } from '../src/adaptive/encoder/efforts.js';
import { encodeLossy } from '../src/adaptive/encoder/file.js';
import { QUALITIES as SCALES } from '../src/adaptive/encoder/quality.js';
import {
  decode,
  encode,
  inspect,
  psnr,
  readHeader,
  readMaps,
  readMetadata,
  ssimulacra2,
} from '../src/index.js';
import { stepFor } from '../src/rate/quality.js';

const photograph = samplePicture(160, 128, 3);
const page = samplePage(192, 128);

function paint(width, height, channels, colourAt) {
  const data = new Uint8Array(width * height * channels);
  for (let pixel = 0; pixel < width * height; pixel++)
    data.set(colourAt(pixel % width, Math.floor(pixel / width)), pixel * channels);
  return { width, height, channels, data };
}
const grey = samplePicture(160, 128, 1);
const greyAt = (x, y) => grey.data[160 * y + x];

describe('the tunings', () => {
  it('each win by their own measure, at one size', async () => {
    const measure = async (tune) => {
      const shown = await decode((await encode(photograph, { targetSize: 1500, tune, effort: 2 })).bytes);
      return { score: ssimulacra2(photograph, shown), decibels: psnr(photograph, shown) };
    };
    const [seen, squared] = [await measure('perceptual'), await measure('psnr')];
    expect(seen.score).toBeGreaterThan(squared.score);
    expect(squared.decibels).toBeGreaterThan(seen.decibels);
  });

  it.each([
    [{}, 'perceptual'],
    [{ targetPsnr: 30 }, 'psnr'],
    [{ targetPsnr: 30, tune: 'perceptual' }, 'perceptual'],
  ])('follow the options %o', async (options, tune) => {
    expect(inspect((await encode(grey, { effort: 1, ...options })).bytes).tune).toBe(tune);
  });
});

describe('chroma', () => {
  it('is halved in a photograph, and not for red text on blue', async () => {
    expect(inspect((await encode(photograph, { effort: 1 })).bytes).halfChroma).toBe(true);
    expect(inspect((await encode(page, { effort: 1 })).bytes)).toMatchObject({
      halfChroma: false,
      lossless: false,
    });
  });

  it('is drawn from the luma where it follows that', async () => {
    const sepia = paint(160, 128, 3, (x, y) => [greyAt(x, y), 0.7 * greyAt(x, y), 0.3 * greyAt(x, y)]);
    const [mapped, flat] = [
      await encode(sepia, { effort: 2 }),
      await encode(sepia, { effort: 2, maps: false }),
    ];
    const [, yellowBlue] = readMaps(mapped.bytes);
    const { map, ...block } = yellowBlue.blocks.toSorted(
      (a, b) => b.width * b.height - a.width * a.height,
    )[0];
    // Yellow less blue is 0.275 of the shade and the luma 0.75 of it, and 12/32 is the nearest contrast to that ratio.
    expect(map).toMatchObject({
      kind: 'luma',
      contrast: 12 / 32,
      domain: { x: block.x, y: block.y, width: block.width },
    });
    expect(mapped.bytes.length).toBeLessThan(0.9 * flat.bytes.length);
  });
});

describe('repeats in a lossy file', () => {
  // Past `encode`, which would give a lossless file for want of maps.
  const PLAIN = { tune: 'perceptual', maps: false, metadata: {} };

  it.each([1, 5, 7])('are copies of earlier samples, at effort %i', async (effort) => {
    const [copied, flat] = [
      await encode(page, { effort }),
      await encodeLossy(
        page,
        stepFor(60, SCALES.perceptual),
        { ...PLAIN, efforts: effortsFor(effort, 'perceptual') },
        {},
      ),
    ];
    const copies = readMaps(copied.bytes)[0].blocks.filter(({ map }) => map?.kind === 'copy');
    expect(copies.length).toBeGreaterThan(3);
    const rowAt = (x, y, width) =>
      page.data.subarray(3 * (y * page.width + x), 3 * (y * page.width + x + width)).join();
    for (const { x, y, width, map } of copies)
      expect(rowAt(map.domain.x, map.domain.y, width)).toBe(rowAt(x, y, width));
    expect(copied.bytes.length).toBeLessThan(0.7 * flat.length);
    expect(psnr(page, await decode(copied.bytes))).toBeGreaterThan(psnr(page, await decode(flat)) - 1.5);
  });
});

describe('a lossy request', () => {
  const drawing = paint(128, 128, 3, (x, y) =>
    Math.imul(x * x + 31 * y * y + x * y, 0x9e3779b1) < 0 ? [0, 0, 0] : [255, 255, 255],
  );

  it.each([{}, { targetSize: 30_000 }, { targetScore: 80 }, { targetPsnr: 99 }])(
    'gives the lossless file when that is no larger: %o',
    async (options) => {
      const exact = await encode(drawing, { lossless: true, effort: 1 });
      expect(await encode(drawing, { effort: 1, ...options })).toEqual({
        bytes: exact.bytes,
        quality: 100,
        lossless: true,
      });
    },
  );

  it('stays lossy for a photograph, and for the classic coder', async () => {
    expect((await encode(photograph, { effort: 1 })).lossless).toBe(false);
    expect(readHeader((await encode(drawing, { block: 32 })).bytes).lossless).toBe(false);
  });
});

describe('the colour of hidden pixels', () => {
  const disc = (shade, hidden) =>
    paint(160, 128, 4, (x, y) =>
      Math.hypot(x - 80, y - 64) < 45 ? [shade(x, y), 99, 20, 255] : [...hidden(x, y), 0],
    );
  const garbage = (x, y) => [x * x * y, 77 * x + y * y, x ^ (31 * y)];

  it.each([
    ['a photograph', greyAt],
    ['a plain shape', () => 200],
  ])('costs nothing around %s', async (_, shade) => {
    const [clean, dirty] = [await encode(disc(shade, () => [0, 0, 0])), await encode(disc(shade, garbage))];
    expect(dirty.bytes.length).toBeLessThanOrEqual(clean.bytes.length);
    expect(psnr(disc(shade, garbage), await decode(dirty.bytes))).toBeGreaterThan(33);
  });

  it('is kept by a lossless file', async () => {
    const picture = disc(() => 200, garbage);
    expect(
      Buffer.compare(
        (await decode((await encode(picture, { lossless: true, effort: 1 })).bytes)).data,
        picture.data,
      ),
    ).toBe(0);
  });
});

describe('metadata', () => {
  const metadata = {
    exif: Uint8Array.of(73, 73, 42, 0),
    xmp: new Uint8Array(0),
    icc: new Uint8Array(700).fill(9),
  };

  it.each([{}, { lossless: true }])('comes back as it was given: %o', async (options) => {
    const { bytes } = await encode(grey, { effort: 1, metadata, ...options });
    expect(readMetadata(bytes)).toEqual(metadata);
    expect(inspect(bytes).bits.metadata).toBe(8 * 704);
  });

  it('is absent by default, and counts towards a target size', async () => {
    expect(readMetadata((await encode(grey, { effort: 1 })).bytes)).toEqual({});
    const { bytes } = await encode(grey, { effort: 1, metadata, targetSize: 2500 });
    expect(bytes.length).toBeLessThanOrEqual(2500);
    expect(bytes.length).toBeGreaterThan(0.97 * 2500);
  });
});
