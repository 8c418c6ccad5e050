// The expected colours are worked out from the standards' formulas, apart from fic.
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { bmp } from '../../../test/support/bitmaps.js';
import {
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
import { bigEndian } from '../src/containers/bytes.js';
import { embedInJpeg, embedInWebp, replaceAvifExif } from '../src/write/embed.js';
import { losslessAvif, near, plain, read } from './support.js';

const ORANGE = Uint8Array.of(200, 100, 50);
const [AS_P3, AS_2020, AS_ADOBE] = [
  [215, 93, 31],
  [241, 76, 29],
  [227, 100, 42],
];
const P3 = [0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SRGB = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
const GREY = Uint8Array.of(55);

const deep = (samples) => Uint16Array.from(samples, (sample) => 257 * sample);
const fractions = (...values) => bigEndian(4, ...values.map((v) => Math.round(v * 1e5)));
const rationals = (values) => ({
  type: 5,
  data: Buffer.from(Uint32Array.from(values.flatMap((v) => [Math.round(v * 1e5), 1e5])).buffer),
});
const cicp = (primaries, transfer, fullRange = 1) => ({ cICP: Buffer.of(primaries, transfer, 0, fullRange) });
const [p3, linear, linearGrey] = [{ primaries: 12 }, { gamma: 1 }, { gamma: 1, grey: true }].map(profile);
const orangeAvif = await losslessAvif(plain('rgb(200,100,50)'));
const greyAvif = await losslessAvif(plain('rgb(55,55,55)'));
const orangeJpeg = await plain('rgb(200,100,50)').jpeg({ quality: 100 }).toBuffer();
const jpegWith = (metadata) => Buffer.concat(embedInJpeg(orangeJpeg, metadata));

const ADOBE = { 34665: { 40961: 0xffff, 40965: { 1: 'R03' } } };
const adobeExif = directory(ADOBE);

async function adobeIn(type) {
  const image = plain('rgb(200,100,50)');
  return type === 'webp'
    ? embedInWebp(await image.webp({ lossless: true }).toBuffer(), { exif: adobeExif })
    : replaceAvifExif(await losslessAvif(image.withExif({})), adobeExif);
}

function calibratedBmp() {
  const file = bmp({ width: 1, height: 1, bits: 24, table: Array(17).fill(0), pixels: [55, 55, 55, 0] });
  file.writeUInt32LE(108, 14);
  for (const at of [96, 100, 104]) file.writeUInt32LE(0x10000, 14 + at);
  return file;
}

async function gifWith(icc) {
  const file = await plain('rgb(200,100,50)').gif().toBuffer();
  const blocks = Array.from({ length: icc.length / 4 }, (_, i) =>
    Buffer.of(4, ...icc.subarray(4 * i, 4 * i + 4)),
  );
  return Buffer.concat([
    file.subarray(0, -1),
    Buffer.from('!\xff\vICCRGBG1012', 'latin1'),
    ...blocks,
    Buffer.from('\0;'),
  ]);
}
const profiledGif = await gifWith(p3);

describe('colour tags', async () => {
  it.each([
    ['gAMA', png(GREY, { gAMA: fractions(1) }), [128]],
    ['gAMA with alpha', png(deep([55, 77]), { gAMA: fractions(1) }), [128, 77]],
    ['cHRM', png(ORANGE, { cHRM: fractions(...P3), gAMA: fractions(0.45455) }), AS_P3],
    ['cICP', png(ORANGE, cicp(12, 13)), AS_P3],
    ['cICP before a profile', png(ORANGE, { ...cicp(9, 13), iCCP: iccp(p3) }), AS_2020],
    ['cICP of narrow range', png(Uint8Array.of(16, 235, 126), cicp(1, 13, 0)), [0, 255, 128]],
    ['no gAMA after the pixels', png(GREY, {}, { gAMA: fractions(1) }), [55], 0],
    ['no other late chunk', png(ORANGE, {}, { iCCP: iccp(p3), ...cicp(9, 13) }), [...ORANGE], 0],
    ['a profile before gAMA', png(ORANGE, { iCCP: iccp(p3), gAMA: fractions(1) }), AS_P3],
    ['nclx in AVIF', heif(itemOf(orangeAvif, nclx(12, 13))), AS_P3],
    ['a linear nclx', heif(itemOf(greyAvif, nclx(1, 8))), [128]],
    ['nclx in HEIC', heif(itemOf(sampleFile('orange.heic'), nclx(9, 13, 6))), AS_2020, 3],
    ['a profile before nclx', heif(itemOf(orangeAvif, nclx(9, 13), box('colr', 'prof', p3))), AS_P3],
    [
      "a TIFF's primaries",
      tiff(ORANGE, { 318: rationals(P3.slice(0, 2)), 319: rationals(P3.slice(2)) }),
      AS_P3,
    ],
    ["a TIFF's curve", tiff(GREY, { 262: 1, 301: Array.from({ length: 256 }, (_, i) => 257 * i) }), [128]],
    ["a BMP's gamma", calibratedBmp(), [128, 128, 128]],
    ["a camera's Adobe RGB", jpegWith({ exif: adobeExif }), AS_ADOBE],
    [
      "the same in a TIFF with sRGB's primaries",
      tiff(ORANGE, { ...ADOBE, 318: rationals(SRGB.slice(0, 2)), 319: rationals(SRGB.slice(2)) }),
      AS_ADOBE,
    ],
    ['the same in a PNG', png(ORANGE, { eXIf: adobeExif, gAMA: fractions(0.45455) }), AS_ADOBE],
    ['the same in a WebP', await adobeIn('webp'), AS_ADOBE],
    ['the same in an AVIF', await adobeIn('avif'), AS_ADOBE, 2],
    ['an sRGB chunk before it', png(ORANGE, { eXIf: adobeExif, sRGB: Buffer.of(0) }), [...ORANGE], 0],
  ])('honours %s', async (_, file, expected, levels) =>
    expect((await read(file, { convert: true })).pixel).toEqual(near(expected, levels)),
  );

  it.each([
    { gAMA: fractions(0.45455), cHRM: fractions(...SRGB) },
    { sRGB: Buffer.of(0), gAMA: fractions(1) },
    cicp(1, 13),
    { iCCP: iccp(profile({})) },
  ])('leaves every sample alone where the file says sRGB %#', async (chunks) => {
    expect(await read(png(Uint8Array.of(3, 20, 254), chunks))).toMatchObject({
      pixel: [3, 20, 254],
      note: '',
    });
  });

  it.each([
    [png(ORANGE, cicp(99, 13)), 'its primaries are unknown'],
    [png(ORANGE, cicp(1, 99)), 'its transfer curve is unknown'],
    [png(ORANGE, { cHRM: Buffer.alloc(32) }), 'its primaries are unknown'],
    [png(ORANGE, { gAMA: fractions(0) }), 'its transfer curve is unknown'],
    [png(ORANGE, { gAMA: fractions(1) }).fill(9, 41, 42), 'its gAMA chunk is damaged'],
    [png(ORANGE, { iCCP: iccp(p3.subarray(0, 300)) }), 'its colour profile is damaged'],
    [png(ORANGE, { iCCP: Buffer.from('a\0\0junk') }), 'its colour profile is damaged'],
    [tiff(ORANGE, { 34675: linearGrey }), 'its colour profile is for grey, not RGB'],
    [png(ORANGE, { pHYs: bigEndian(4, 100, 200) }), 'its pixels are 2.00 times as wide as high'],
  ])('notes what it cannot honour %#', async (file, words) => {
    expect(await read(file)).toMatchObject({ pixel: [...ORANGE], note: expect.stringContaining(words) });
  });
});

describe('HDR', () => {
  const grey = (signal) => Uint16Array.from([0, 0, 0], () => Math.round(signal * 0xffff));

  it.each([
    ['an AVIF', sampleFile('pq.avif'), 'PQ'],
    ['an AVIF that says so only in its AV1 data', heif(itemOf(sampleFile('pq.avif'))), 'PQ'],
    ['a HEIC that says so only in its HEVC data', sampleFile('pq.heic'), 'PQ'],
    [
      'a HEIC with a profile too',
      heif(itemOf(sampleFile('pq.heic'), nclx(9, 16, 9), box('colr', 'prof', p3))),
      'PQ',
    ],
    ['a PNG', png(grey(0.5807), cicp(9, 16)), 'PQ'],
    ['a PNG of HLG', png(grey(0.75), cicp(9, 18)), 'HLG'],
  ])('brings the white of paper to 225 in %s', async (_, file, name) => {
    const { pixel, note } = await read(file);
    expect(pixel).toEqual(near(pixel.map(() => 225)));
    expect(note).toContain(`HDR (${name}) is tone-mapped`);
  });

  it('leaves mid-grey as it is, and keeps highlights apart', async () => {
    // 36.5, 400, 1000 and 10,000 cd/m²
    const levels = [0.4115, 0.6526, 0.7518, 1].map(
      async (signal) => (await read(png(grey(signal), cicp(9, 16)))).pixel[0],
    );
    expect(await Promise.all(levels)).toEqual(near([118, 240, 249, 254]));
  });
});

describe('profiles', () => {
  const floats = (...samples) => Float32Array.from(samples);

  it.each([
    ['floating-point RGB', tiff(floats(0.8, 0.4, 0.2), { 34675: profile({}) }), [204, 102, 51]],
    [
      'linear floating-point RGBA',
      tiff(floats(0.2158, 0, 1, 0.5), { 338: 2, 34675: linear }),
      [128, 0, 255, 128],
    ],
    [
      'floating-point grey with alpha',
      tiff(floats(0.2158, 0.25), { 262: 1, 338: 2, 34675: linearGrey }),
      [128, 64],
    ],
    ['16-bit grey with alpha', png(deep([55, 77]), { iCCP: iccp(linearGrey) }), [128, 77]],
    ['the shadows of 16-bit linear grey', tiff(Uint16Array.of(100), { 262: 1, 34675: linearGrey }), [5]],
    ['16-bit RGBA', png(deep([...ORANGE, 77]), { iCCP: iccp(p3) }), [...AS_P3, 77]],
    [
      '16-bit RGB of another gamma',
      tiff(deep([255, 0, 100]), { 34675: profile({ gamma: 1.8 }) }),
      [255, 0, 119],
    ],
    ['a grey AVIF', heif(itemOf(greyAvif, nclx(2, 2), box('colr', 'prof', linearGrey))), [128]],
    ['grey with a colour profile', tiff(GREY, { 262: 1, 34675: linear }), [128]],
    ['a GIF', profiledGif, AS_P3],
  ])('converts %s', async (_, file, expected) =>
    expect((await read(file)).pixel.slice(0, expected.length)).toEqual(near(expected)),
  );

  it("converts 16 bits by sharp's own sRGB and P3 to within a level", async () => {
    for (const [name, samples, expected] of [
      ['srgb', [255, 0, 0], [255, 0, 0]],
      ['p3', ORANGE, AS_P3],
    ]) {
      const { icc } = await sharp(await plain('red').withIccProfile(name).png().toBuffer()).metadata();
      expect((await read(png(deep(samples), { iCCP: iccp(icc) }))).pixel).toEqual(near(expected));
    }
  });

  it('converts CMYK alike at every depth, and keeps its alpha', async () => {
    const inks = [0, 128, 191, 55, 77];
    const files = [Uint8Array.from(inks), deep(inks), Float32Array.from(inks, (ink) => ink / 255)];
    const { icc } = await sharp(await plain('red', 1, 1).withIccProfile('cmyk').jpeg().toBuffer()).metadata();
    for (const [index, samples] of files.entries()) {
      const picture = await read(tiff(samples, { 262: 5, 338: 2, ...(index > 0 && { 34675: icc }) }));
      expect(picture.pixel).toEqual(near([195, 113, 63, 77], 2));
      expect(picture.note).not.toContain('profile');
    }
  });

  it('takes floating point without a profile as linear, and says so', async () => {
    const { pixel, note } = await read(tiff(floats(0.2158, 4, Number.NaN)));
    expect(pixel).toEqual([128, 255, 0]);
    expect(note).toMatch(/taken to be linear light; light brighter than white is clipped/);
  });
});

describe('keepProfile', () => {
  const keep = (file) => read(file, { keepProfile: true });

  it('leaves the samples and gives the profile', async () => {
    for (const file of [png(ORANGE, { iCCP: iccp(p3) }), tiff(deep(ORANGE), { 34675: p3 })]) {
      expect(await keep(file)).toMatchObject({ pixel: [...ORANGE], metadata: { icc: p3 } });
    }
  });

  it('keeps grey pixels in colour, to suit the profile', async () => {
    expect((await keep(heif(itemOf(greyAvif, nclx(12, 13))))).pixel).toEqual([55, 55, 55]);
  });

  it.each([
    ['colour tags', png(ORANGE, cicp(9, 13))],
    [
      'a linear profile',
      tiff(Float32Array.of(0.5776, 0.1274, 0.0319), { 34675: profile({ primaries: 9, gamma: 1 }) }),
    ],
  ])('makes a profile that means the same as %s', async (_, file) => {
    const { pixel, metadata } = await keep(file);
    expect(pixel).toEqual([...ORANGE]);
    expect((await read(png(ORANGE, { iCCP: iccp(metadata.icc) }))).pixel).toEqual(near(AS_2020));
  });

  it('applies a grey profile, and says so', async () => {
    const picture = await keep(png(GREY, { iCCP: iccp(linearGrey) }));
    expect(picture).toMatchObject({
      pixel: [128],
      note: expect.stringContaining('only an RGB picture can keep'),
    });
    expect(picture.metadata).toBeUndefined();
  });
});
