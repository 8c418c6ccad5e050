// Forms of sample that the decoders, left to themselves, misread.
import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import {
  auxiliary,
  box,
  directory,
  heif,
  itemOf,
  png,
  rowTags,
  sampleFile,
  tiff,
} from '../../../test/support/image-files.js';
import { latin1 } from '../src/containers/bytes.js';
import { dataOf, readHeif } from '../src/containers/heif.js';
import { near, read } from './support.js';

const bytes = (...samples) => Uint8Array.from(samples);

/** The last channel, or all of them, in the middle of each of four bars. */
async function barsOf(file, isWhole = false) {
  const { width, channels, data } = await read(file);
  const pixels = [1, 3, 5, 7].map((eighth) => [
    ...data.subarray((eighth * width * channels) / 8).subarray(0, channels),
  ]);
  return isWhole ? pixels : pixels.map((pixel) => pixel.at(-1));
}

describe('limited range', () => {
  const range = (isFull) => box('colr', 'nclx', Buffer.of(0, 1, 0, 13, 0, 6, isFull ? 0x80 : 0));
  const heic = sampleFile('narrow-alpha.heic');
  const { properties, ...alpha } = readHeif(heic).items[1];
  const grey = (...more) => ({
    type: 'hvc1',
    data: dataOf(alpha),
    properties: [...properties.filter(({ type }) => type !== 'auxC').map(({ whole }) => whole), ...more],
  });
  const asAlpha = (item) => ({
    ...auxiliary(heic),
    data: item.data,
    properties: [...item.properties, auxiliary(heic).properties.at(-1)],
  });

  it.each([
    ['a grey AVIF', sampleFile('grey-limited-8.avif')],
    ['one of 10 bits', sampleFile('grey-limited-10.avif')],
    ['one that says so only in its AV1 data', heif(itemOf(sampleFile('grey-limited-8.avif')))],
    ["an AVIF's alpha", sampleFile('alpha-limited.avif')],
    ['a grey HEIC', heif(grey(range(false)))],
    ["a HEIC's alpha", heif(itemOf(heic), asAlpha(grey(range(false))))],
  ])('is widened in %s', async (_, file) => expect(await barsOf(file)).toEqual([0, ...near([64, 192]), 255]));

  it('is not assumed of full-range samples that look like it', async () => {
    for (const file of [heic, heif(grey(range(true)))])
      expect(await barsOf(file)).toEqual(near([16, 71, 181, 235]));
  });
});

it('reads YCgCo-Re exactly, as 8 bits', async () => {
  const file = sampleFile('ycgco-re.avif');
  expect(await barsOf(file, true)).toEqual([
    [200, 30, 40],
    [30, 160, 60],
    [40, 70, 220],
    [128, 128, 128],
  ]);
  expect((await read(file, { lossless: true })).note).toBe('');
});

describe('Lab', () => {
  // The expected colours are worked out from the CIE's formulas and sRGB's matrix for D50.
  it.each([
    ['8 bits', tiff(bytes(136, 35, 44), { 262: 8 }), [193, 101, 52]],
    ['16 bits', tiff(Uint16Array.of(0x8980, 0x02be, 0xcb3d), { 262: 8 }), [70, 130, 220]],
    ["sRGB's blue", tiff(Uint16Array.of(0x4bb0, 0x4449, 0x8ff8), { 262: 8 }), [0, 0, 255]],
    ["the ICC's coding", tiff(bytes(136, 163, 172), { 262: 9 }), [193, 101, 52]],
    ['alpha', tiff(bytes(136, 35, 44, 99), { 262: 8, 338: 2 }), [193, 101, 52, 99]],
    ['lightness alone', tiff(bytes(136), { 262: 8 }), [127]],
  ])('of %s has a white of D50', async (_, file, pixel) =>
    expect((await read(file)).pixel).toEqual(near(pixel)),
  );

  it('outside sRGB gets a profile', async () =>
    expect((await read(tiff(bytes(150, 256 - 90, 40), { 262: 8 }))).metadata.icc).toBeDefined());
});

describe('TIFF', () => {
  it('with its bits in the other order', async () => {
    const reverse = (byte) => Number.parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2);
    const strip = deflateSync(bytes(200, 100, 50)).map(reverse);
    const tags = { ...rowTags(bytes(0, 0, 0)), 259: 8, 266: 2, 279: strip.length };
    expect((await read(directory(tags, { body: [strip] }))).pixel).toEqual([200, 100, 50]);
    strip[strip.length - 1] ^= 1;
    await expect(read(directory(tags, { body: [strip] }))).rejects.toThrow('strip 1 is corrupt');
  });

  it.each([Uint8Array, Uint16Array])('in tiles of separate planes: %o', async (Type) => {
    const levels = [10, 11, 20, 21, 30, 31, 40, 41];
    const tiles = levels.map((level) => new Uint8Array(256 * Type.BYTES_PER_ELEMENT).fill(level));
    const layout = {
      322: 16,
      323: 16,
      324: tiles.map(({ length }, i) => 8 + i * length),
      325: tiles.map(({ length }) => length),
    };
    const tags = {
      256: 20,
      257: 3,
      258: 8 * Type.BYTES_PER_ELEMENT,
      262: 2,
      277: 4,
      284: 2,
      338: 2,
      ...layout,
    };
    const { data } = await read(directory(tags, { body: tiles }));
    expect([...data.subarray(0, 4), ...data.subarray(-4)]).toEqual([10, 20, 30, 40, 11, 21, 31, 41]);
  });
});

describe("a PNG's text", () => {
  const bomb = (keyword) =>
    png(bytes(7), { zTXt: Buffer.concat([latin1(`${keyword}\0\0`), deflateSync(Buffer.alloc(1e7, '0 '))]) });

  it.each(['Raw profile type xmp', 'Raw profile type exif', 'XML:com.adobe.xmp', 'Comment'])(
    '%s has a limit, and matters only if it is to be kept',
    async (keyword) => {
      const file = bomb(keyword);
      expect(await read(file)).toMatchObject({ pixel: [7], note: '' });
      const kept = await read(file, { keepMetadata: true });
      expect(kept.metadata).toBeUndefined();
      expect(kept.note).toMatch(/overlong text|EXIF is damaged/);
    },
  );
});
