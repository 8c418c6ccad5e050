import { deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { directory, png, profile, withFirstDirectory } from '../../../test/support/image-files.js';
import { latin1 } from '../src/containers/bytes.js';
import { TAG, Tiff } from '../src/containers/tiff.js';
import { inCommonColours } from '../src/tagged.js';
import { embedInJpeg } from '../src/write/embed.js';
import { checkAnimationSize, checkImageSize } from '../src/write/limits.js';
import { near, plain, read, write } from './support.js';

const KEEP = { keepMetadata: true, keepProfile: true };
const TAGS = {
  271: 'Maker',
  274: 6,
  34665: { 36867: '2020:01:02 03:04:05', 40961: 0xffff, 40962: 4, 40963: 2 },
  34853: { 1: 'N' },
};
const xmpOf = (attributes, elements = '') =>
  Buffer.from(
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
      `<rdf:Description${attributes}><dc:title>Åland</dc:title>${elements}</rdf:Description></rdf:RDF></x:xmpmeta>`,
  );
const icc = profile({ primaries: 12 });
const orange = { width: 1, height: 1, channels: 3, data: Uint8Array.of(200, 100, 50) };
const AS_SRGB = [215, 93, 31];
const text = (bytes) => Buffer.from(bytes).toString();

async function jpegWith(metadata) {
  return Buffer.concat(embedInJpeg(await plain('red', 4, 2).jpeg().toBuffer(), metadata));
}

function summary(exif) {
  const { first } = new Tiff(exif);
  const details = first.child(TAG.exif);
  return {
    make: text(first.bytes(TAG.make)),
    date: text(details.bytes(36867)),
    north: text(first.child(TAG.gps).bytes(1)),
    orientation: first.number(TAG.orientation, 1),
    size: [TAG.exifWidth, TAG.exifHeight].map((tag) => details.number(tag)),
  };
}
const SUMMARY = { make: 'Maker\0', date: '2020:01:02 03:04:05\0', north: 'N\0', orientation: 1 };

describe('reading metadata', () => {
  it('keeps nothing unasked', async () => {
    expect((await read(await jpegWith({ exif: directory(TAGS), xmp: xmpOf('') }))).metadata).toBeUndefined();
  });

  it('resets the orientation and size, and wipes the thumbnail', async () => {
    const thumbnail = directory({ 513: 2000, 514: 6 });
    const exif = Buffer.concat([
      Buffer.concat([withFirstDirectory(thumbnail, TAGS)], 2000),
      latin1('SECRET'),
    ]);
    const xmp = xmpOf(
      ` tiff:Orientation='6' hdrgm:Version="1.0"`,
      '<tiff:Orientation>6</tiff:Orientation><xmp:Thumbnails><rdf:Alt>SECRET</rdf:Alt></xmp:Thumbnails>',
    );
    const { width, metadata } = await read(await jpegWith({ exif, xmp }), { keepMetadata: true });
    expect(width).toBe(2);
    expect(summary(metadata.exif)).toEqual({ ...SUMMARY, size: [2, 4] });
    expect(new Tiff(metadata.exif).chain()).toHaveLength(1);
    expect(new Tiff(metadata.exif).first.child(TAG.exif).number(TAG.colourSpace)).toBe(1);
    expect(metadata.exif.length).toBeLessThan(300);
    expect(text(metadata.xmp)).toBe(
      text(xmpOf(' tiff:Orientation="1"', '<tiff:Orientation>1</tiff:Orientation>')),
    );
  });

  it("reads a PNG's older, hexadecimal EXIF and its compressed XMP", async () => {
    const hex = Buffer.concat([latin1('Exif\0\0'), directory(TAGS)])
      .toString('hex')
      .replace(/.{72}/g, '$&\n');
    const chunks = {
      zTXt: Buffer.concat([latin1('Raw profile type exif\0\0'), deflateSync(`\nexif\n  200\n${hex}\n`)]),
      iTXt: Buffer.concat([latin1('XML:com.adobe.xmp\0\x01\0en\0\0'), deflateSync(xmpOf(''))]),
    };
    const { metadata } = await read(png(orange.data, chunks), KEEP);
    expect(summary(metadata.exif)).toMatchObject(SUMMARY);
    expect(text(metadata.xmp)).toBe(text(xmpOf('')));
  });

  it("reads a GIF's XMP", async () => {
    const trailer = Buffer.of(1, ...Array.from({ length: 256 }, (_, i) => 255 - i), 0);
    const file = await plain('red').gif().toBuffer();
    const parts = [file.subarray(0, -1), latin1('!\xff\vXMP DataXMP'), xmpOf(''), trailer, latin1(';')];
    expect(text((await read(Buffer.concat(parts), KEEP)).metadata.xmp)).toBe(text(xmpOf('')));
  });

  it('notes EXIF that it cannot read', async () => {
    expect((await read(await jpegWith({ exif: latin1('junk') }), KEEP)).note).toBe(
      'its EXIF is damaged, and is left out',
    );
  });
});

describe('writing metadata', () => {
  const types = ['png', 'jpg', 'webp', 'tiff', 'avif'];

  it.each(types)('.%s holds EXIF of either byte order, XMP and a profile', async (type) => {
    for (const isLittle of [true, false]) {
      const metadata = { exif: directory(TAGS, { isLittle }), xmp: xmpOf(''), icc };
      const { file, notes } = await write(type, { ...orange, metadata });
      expect(notes).toEqual([]);
      const theirs = await sharp(file).metadata();
      expect(theirs).toMatchObject({ icc, xmp: metadata.xmp });
      expect(theirs.density ?? 72).toBe(72);
      const back = await read(file, KEEP);
      expect(back.pixel).toEqual(near([...orange.data], 2));
      expect(summary(back.metadata.exif)).toEqual({ ...SUMMARY, size: [1, 1] });
      expect(new Tiff(back.metadata.exif).first.number(TAG.xResolution, 72)).toBeCloseTo(72);
      expect(text(back.metadata.xmp)).toBe(text(metadata.xmp));
    }
  });

  it.each(types)('.%s keeps grey and alpha beside its metadata', async (type) => {
    const picture = {
      width: 1,
      height: 1,
      channels: 2,
      data: Uint8Array.of(255, 99),
      metadata: { xmp: xmpOf('') },
    };
    expect((await read((await write(type, picture)).file)).pixel).toEqual(
      near(type === 'jpg' ? [255] : [255, 99], 2),
    );
  });

  it('converts the colours and says what is left out where a type has no place', async () => {
    const { file, notes } = await write('ppm', { ...orange, metadata: { exif: directory(TAGS), icc } });
    expect((await read(file)).pixel).toEqual(near(AS_SRGB));
    expect(notes).toEqual([
      '.ppm has no place for an ICC profile, so the picture is converted to sRGB',
      '.ppm has no place for an EXIF record, so it is left out',
    ]);
  });

  it("cuts a long profile to a JPEG's segments, and leaves out XMP that fits none", async () => {
    const long = Buffer.concat([icc], 150_000);
    long.writeUInt32BE(long.length);
    const { file, notes } = await write('jpg', {
      ...orange,
      metadata: { icc: long, xmp: xmpOf(' '.repeat(70_000)) },
    });
    expect((await sharp(file).metadata()).icc.equals(long)).toBe(true);
    expect(notes).toEqual(['.jpg has no room for so large an XMP record, so it is left out']);
  });

  it('claims no resolution', async () => {
    expect((await write('png', orange)).file.includes('pHYs')).toBe(false);
    expect(new Tiff((await write('tiff', orange)).file).first.fields.has(TAG.xResolution)).toBe(false);
  });
});

it('compares pictures in their own colours only if they share them', async () => {
  const wide = { ...orange, metadata: { icc } };
  const samples = async (a, b) => (await inCommonColours(a, b)).map(({ data }) => [...data]);
  expect(await samples(wide, wide)).toEqual([
    [200, 100, 50],
    [200, 100, 50],
  ]);
  expect(await samples(wide, orange)).toEqual([near(AS_SRGB), [200, 100, 50]]);
});

describe('limits', () => {
  it.each([
    ['webp', 16383],
    ['jpg', 65500],
    ['avif', 16384],
  ])('.%s takes a side of %i and no more', async (type, width) => {
    checkImageSize(type, { width, height: 1 });
    await write(type, { width, height: 1, channels: 1, data: new Uint8Array(width) });
    expect(() => checkImageSize(type, { width: 1, height: width + 1 })).toThrow(
      `limit of ${width} pixels a side`,
    );
  });

  it("counts an animation's frames together", () => {
    checkAnimationSize('gif', { width: 10, height: 10 }, 3, 300);
    expect(() => checkAnimationSize('gif', { width: 10, height: 10 }, 4, 300)).toThrow(
      '4 frames of 10×10 is over',
    );
  });
});
