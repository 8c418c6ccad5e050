// Which colours a picture ends in: by default, and with `convert`, `lossless` and `like`.
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { bmp, pnm } from '../../../test/support/bitmaps.js';
import {
  auxiliary,
  box,
  directory,
  heif,
  iccp,
  itemOf,
  nclx,
  png,
  profile,
  sampleFile,
  tiff,
} from '../../../test/support/image-files.js';
import { srgb } from '../src/colour/curves.js';
import { convertLight } from '../src/colour/light.js';
import { invert, PRIMARIES, SRGB_TO_XYZ, toLinearSrgb, toXyz } from '../src/colour/primaries.js';
import { describeImage, interpret, plainLayout } from '../src/colour.js';
import { bigEndian } from '../src/containers/bytes.js';
import { toSrgb } from '../src/tagged.js';
import { embedInJpeg } from '../src/write/embed.js';
import { apng, gif, tableProfile } from './builders.js';
import { losslessAvif, near, plain, read, write } from './support.js';

const bytes = (...samples) => Uint8Array.from(samples);
const [DULL, VIVID] = [bytes(200, 100, 50), bytes(20, 230, 40)];
const p3 = profile({ primaries: 12 });
const cicp = (primaries, transfer, fullRange = 1) => ({ cICP: Buffer.of(primaries, transfer, 0, fullRange) });
const gamma = (value) => ({ gAMA: bigEndian(4, 1e5 * value) });
const adobeExif = directory({ 34665: { 40961: 0xffff, 40965: { 1: 'R03' } } });
const avifOf = async (colour, ...properties) =>
  heif(itemOf(await losslessAvif(plain(`rgb(${colour})`)), ...properties));

const WIDE = {
  'a profile': (colour) => png(colour, { iCCP: iccp(p3) }),
  'a deep profile': (colour) =>
    tiff(
      Uint16Array.from(colour, (sample) => 257 * sample),
      { 34675: p3 },
    ),
  'a look-up table': (colour) => png(colour, { iCCP: iccp(tableProfile(12)) }),
  cICP: (colour) => png(colour, cicp(9, 13)),
  nclx: (colour) => avifOf(colour, nclx(12, 13)),
  EXIF: (colour) => png(colour, { eXIf: adobeExif }),
};

describe.each(Object.entries(WIDE))('wide colours by %s', (_, fileOf) => {
  it('become sRGB if it holds them', async () => {
    const file = await fileOf(DULL);
    const picture = await read(file);
    expect(picture).toEqual(await read(file, { convert: true }));
    expect(picture.metadata).toBeUndefined();
    expect(picture.pixel[0]).toBeGreaterThan(210);
  });

  it('otherwise stay, with a profile that means the same', async () => {
    const file = await fileOf(VIVID);
    const [kept, converted] = [await read(file), await read(file, { convert: true })];
    expect(kept.pixel).toEqual([...VIVID]);
    expect([...(await toSrgb(kept)).data.subarray(0, 3)]).toEqual(near(converted.pixel));
    expect(converted).toMatchObject({
      pixel: [0, expect.anything(), expect.anything()],
      note: expect.stringContaining('clipped'),
    });
    expect(converted.metadata).toBeUndefined();
  });
});

describe("sRGB's edge", () => {
  const levels = Array.from({ length: 52 }, (_, i) => 5 * i);
  const faces = levels.flatMap((a) =>
    levels.flatMap((b) => [0, 255].flatMap((c) => [a, b, c, b, c, a, c, a, b])),
  );
  const surface = { width: faces.length / 3, height: 1, channels: 3, data: Uint8Array.from(faces) };

  it.each([9, 12])('is inside, though rounded to 8 bits in the primaries %i', async (primaries) => {
    const matrix = invert(toLinearSrgb(toXyz(PRIMARIES[primaries])));
    const wide = convertLight(surface, { curves: [srgb, srgb, srgb], toXyz: SRGB_TO_XYZ }, matrix);
    expect(
      (await interpret({ ...wide, ...plainLayout(3), icc: profile({ primaries }) })).metadata,
    ).toBeUndefined();
  });

  it('is inside after Little CMS has taken it to P3', async () => {
    const file = await sharp(surface.data, { raw: surface }).withIccProfile('p3').png().toBuffer();
    expect((await read(file)).metadata).toBeUndefined();
  });

  it('is crossed by one pixel a few levels out, unless that is invisible', async () => {
    const keeps = async (alpha) => {
      const data = new Uint8Array(4 * 999).fill(128);
      data.set([238, 46, 33, alpha], 4 * 617);
      return (
        'metadata' in
        (await interpret({ width: 999, height: 1, channels: 4, data, ...plainLayout(4), icc: p3 }))
      );
    };
    expect([await keeps(1), await keeps(0)]).toEqual([true, false]);
  });
});

it('keeps the gamut of HDR that sRGB cannot hold', async () => {
  const { metadata, note } = await read(png(Uint16Array.of(0, 0x9000, 0), cicp(9, 16)));
  expect(note).toContain('tone-mapped');
  expect((await read(png(VIVID, cicp(9, 13)))).metadata.icc).toEqual(metadata.icc);
});

it('reads an original into the colours of a copy that has its gamut on the curve of sRGB', async () => {
  const file = png(Uint16Array.of(100, 0xe000, 900), cicp(9, 8));
  const { metadata, pixel } = await read(file);
  expect(pixel).toEqual([5, 240, 31]);
  const icc = Buffer.from(metadata.icc).fill(1, 80, 84);
  expect(await read(file, { like: { icc } })).toMatchObject({ pixel, metadata: { icc } });
  expect((await read(file, { like: { icc: p3 } })).metadata).toBeUndefined();
});

describe('lossless', async () => {
  const lossless = (file, options) => read(file, { lossless: true, ...options });
  const KEPT = [
    ['a profile that sRGB would hold', png(DULL, { iCCP: iccp(p3) }), DULL],
    ['grey with a gamma', png(bytes(55, 9), gamma(1)), [55, 9]],
    ['colour with a gamma', png(DULL, gamma(0.7)), DULL],
    ['a grey profile', png(bytes(55), { iCCP: iccp(profile({ gamma: 1.8, grey: true })) }), [55]],
    ['grey with a colour profile', tiff(bytes(55), { 262: 1, 34675: profile({ gamma: 1 }) }), [55]],
    ['a narrow range', png(bytes(16, 235, 126), cicp(1, 13, 0)), [16, 235, 126]],
    ['a linear grey AVIF', await avifOf([55, 55, 55], nclx(1, 8)), [55]],
    ['Adobe RGB', png(DULL, { eXIf: adobeExif }), DULL],
  ];

  it.each(KEPT)('keeps the samples of %s, and what they mean', async (_, file, samples) => {
    const [kept, meant] = [await lossless(file), await read(file)];
    expect(kept).toMatchObject({ pixel: [...samples], note: '' });
    expect([...(await toSrgb(kept)).data.subarray(0, kept.channels)]).toEqual(near(meant.pixel));
    expect(await lossless(file, { convert: true })).toEqual(meant);
    expect(await read(file, { like: kept.metadata })).toEqual(kept);
    expect(await read(file, { like: {} })).toEqual(meant);
  });

  it.each(['png', 'tiff', 'webp', 'jpg', 'avif'])(
    'grey goes to .%s with a profile that suits it',
    async (type) => {
      const { file, notes } = await write(type, await lossless(png(bytes(55), gamma(1))));
      const { icc, channels } = await sharp(file).metadata();
      expect([icc.toString('latin1', 16, 20), notes]).toEqual([channels === 1 ? 'GRAY' : 'RGB ', []]);
      expect((await lossless(file)).pixel.slice(0, 1)).toEqual(near([55], type === 'avif' ? 1 : 0));
      expect((await read(file)).pixel.slice(0, 1)).toEqual(near([128]));
    },
  );

  it.each([{}, gamma(0.45455), { iCCP: iccp(profile({})) }])('needs no profile for sRGB %#', async (chunks) =>
    expect((await lossless(png(DULL, chunks))).metadata).toBeUndefined(),
  );

  const heic = sampleFile('orange.heic');
  it.each([
    ['16-bit', png(Uint16Array.of(1, 2, 3))],
    ['10-bit', pnm('P2 1 1 1023 5')],
    ['10-bit', sampleFile('pq.heic')],
    ['32-bit', tiff(Float32Array.of(0, 0.5, 1))],
    ['16-bit', tiff(bytes(0), { 262: 3, 320: Array(768).fill(1000) })],
    ['HDR', png(DULL, cicp(9, 16))],
    ['CMYK', tiff(bytes(1, 2, 3, 4), { 262: 5 })],
    ['Lab', tiff(DULL, { 262: 8 })],
    ['extra channel', tiff(bytes(1, 2, 3, 4), { 338: 0 })],
    ['fourth bytes', bmp({ width: 2, height: 1, bits: 32, pixels: [1, 2, 3, 255, 4, 5, 6, 0] })],
    ['brighter than their alpha', tiff(bytes(200, 0, 0, 100), { 338: 1 })],
    ['gain map', heif(itemOf(heic), auxiliary(heic, 'urn:com:apple:photo:2020:aux:hdrgainmap'))],
  ])('refuses %s, unless it may convert', async (cause, file) => {
    await expect(lossless(file)).rejects.toMatchObject({
      code: 'not-lossless',
      option: 'convert',
      message: expect.stringContaining(cause),
    });
    expect((await lossless(file, { convert: true })).note).toContain(cause);
  });
});

describe('without Node or sharp', async () => {
  const jpeg = await plain(`rgb(${VIVID})`).jpeg().toBuffer();
  const vivid = { width: 1, height: 1, channels: 3, data: VIVID, metadata: { icc: p3 } };

  it.each([
    ['PNG', png(VIVID, { iCCP: iccp(p3) })],
    ['PNG', png(bytes(55), gamma(1))],
    ['JPEG', Buffer.concat(embedInJpeg(jpeg, { exif: adobeExif }))],
    ['JPEG', (await write('jpg', vivid)).file],
    ['WebP', (await write('webp', vivid)).file],
    ['AVIF', await avifOf(VIVID, nclx(9, 13))],
    ['AVIF', await avifOf(VIVID, nclx(2, 2), box('colr', 'prof', p3))],
    ['BMP', bmp({ width: 1, height: 1, bits: 24, pixels: [1, 2, 3, 0] })],
  ])('a %s comes to the same colours %#', async (format, file) => {
    const { width, height, channels, data } = await read(file, { lossless: true });
    const description = await describeImage(new Uint8Array(file));
    expect(description).toMatchObject({ format, pages: 1, bits: 8 });
    for (const options of [{}, { lossless: true }, { convert: true }]) {
      const ours = await interpret(
        { ...description, width, height, channels, data, ...plainLayout(channels) },
        options,
      );
      const { pixel, metadata } = await read(file, options);
      expect([...ours.data.subarray(0, channels)]).toEqual(near(pixel));
      expect(ours.metadata?.icc.join()).toBe(metadata?.icc.join());
    }
  });

  it.each([
    [gif([1, 1], { indices: [1] }, { indices: [2] }), { pages: 2 }],
    [apng({ width: 1 }, ...Array(3).fill({ pixels: [[1, 2, 3, 4]] })), { pages: 3 }],
    [sampleFile('sequence.avif'), { pages: 4 }],
    [sampleFile('pq.avif'), { bits: 10, tags: { transfer: 16 } }],
    [png(Uint16Array.of(1)), { bits: 16, model: 'grey' }],
  ])('pages and depth are known %#', async (file, expected) =>
    expect(await describeImage(file)).toMatchObject(expected),
  );
});
