import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { bmp, pnm } from '../../../test/support/bitmaps.js';
import { box, grid, heif, itemOf, nclx, sampleFile, tiff } from '../../../test/support/image-files.js';
import { bigEndian, latin1 } from '../src/containers/bytes.js';
import { headerSegments } from '../src/containers/jpeg.js';
import { parseImage } from '../src/read.js';
import { losslessAvif, read } from './support.js';

const noise = Uint8Array.from(
  { length: 192 * 128 * 3 },
  (_, i) => ((i % 576) / 4 + (Math.imul(i, i * 40503) >>> 26)) % 256,
);
const scene = () => sharp(noise, { raw: { width: 192, height: 128, channels: 3 } });
const baseline = await scene().jpeg({ optimiseCoding: false }).toBuffer();
const progressive = await scene().jpeg({ progressive: true }).toBuffer();
const restarts = sampleFile('restarts.jpg');
const JPEGS = { baseline, progressive, restarts, optimised: await scene().jpeg({ quality: 95 }).toBuffer() };

const splice = (file, at, length, ...parts) =>
  Buffer.concat([file.subarray(0, at), ...parts, file.subarray(at + length)]);
const middle = (file) => Math.floor(0.6 * file.length);
const holed = (file, length = 300, at = middle(file)) => Buffer.from(file).fill(0, at, at + length);
const cut = (file) => file.subarray(0, middle(file));
const withMarker = (marker, ...data) =>
  splice(
    baseline,
    baseline.indexOf('ffc0', 0, 'hex') + 1,
    1 + (data.length && 3),
    Buffer.of(marker, ...data),
  );

describe('JPEG', () => {
  it.each(Object.entries(JPEGS))('a corrupt %s scan is refused', async (_, file) => {
    const at = middle(file);
    const damaged = [
      holed(file),
      Buffer.from(file).fill(0, at),
      splice(file, at, 200),
      splice(file, at, 200, Buffer.alloc(200, 'other data')),
      splice(file, at, file.length, file.subarray(-2)),
      // A harmless warning comes first, which is the only one that libjpeg reports.
      splice(holed(file), file.indexOf('ffc4', 0, 'hex'), 0, Buffer.alloc(3)),
    ];
    for (const bytes of damaged)
      await expect(parseImage(bytes)).rejects.toThrow(
        /^damaged or incomplete JPEG \(.*(corrupt|cut short)\)/,
      );
  });

  it.each(Object.entries(JPEGS))("the quirks of cameras' files pass: %s", async (_, file) => {
    const { data } = await read(file);
    const end = file.length - 2;
    const quirky = [
      splice(file, file.indexOf('ffda', 0, 'hex'), 0, latin1('stray')),
      splice(file, end, 0, Buffer.alloc(1000)),
      splice(file, end, 0, latin1('\x12\x34')),
      splice(file, end, 0, latin1('what was left in the buffer of the camera')),
      splice(file, end, 0, Buffer.alloc(5, 0xff)),
      Buffer.concat([file, latin1('\xff\xd8 a video, or a trailer')]),
    ];
    for (const bytes of quirky) {
      const picture = await read(bytes);
      expect([picture.note, Buffer.compare(picture.data, data)]).toEqual(['', 0]);
    }
    for (const trailer of ['', '\0\0\x01\x02SEFT']) {
      const picture = await read(splice(file, end, 2, latin1(trailer)));
      expect([picture.note, Buffer.compare(picture.data, data)]).toEqual([
        expect.stringContaining('lacks its end marker'),
        0,
      ]);
    }
  });

  it('passes nonsense in a sequential scan header, and missing standard tables', async () => {
    const segments = headerSegments(baseline);
    const tables = segments.filter(({ marker }) => marker === 0xc4);
    const start = tables[0].end - tables[0].data.length - 4;
    const { data } = await read(baseline);
    for (const file of [
      holed(baseline, 3, segments.at(-1).end - 3),
      splice(baseline, start, tables.at(-1).end - start),
    ]) {
      expect(Buffer.compare((await read(file)).data, data)).toBe(0);
    }
  });

  it('refuses a progressive file that is cut between two scans', () =>
    expect(
      parseImage(progressive.subarray(0, progressive.lastIndexOf('ffda', undefined, 'hex'))),
    ).rejects.toThrow('cut short'));
});

describe('TIFF', () => {
  const rgb = Uint8Array.of(1, 2, 3);
  /** Points a field's value past the end of the file. */
  function withLost(tag) {
    const file = tiff(rgb, { [tag]: new Uint8Array(77) });
    file.writeUInt32LE(1e6, file.lastIndexOf(Buffer.of(77, 0, 0, 0)) + 4);
    return file;
  }

  it('passes a lost private field, and a strip that claims too many bytes', async () => {
    for (const file of [withLost(65001), tiff(rgb, { 279: 9000 })]) {
      expect(await read(file)).toMatchObject({ pixel: [1, 2, 3], note: '' });
    }
  });

  it('notes a lost profile', async () =>
    expect((await read(withLost(34675))).note).toContain('profile is damaged'));

  it('refuses samples that are cut off', () =>
    expect(parseImage(tiff(rgb, { 257: 50, 279: 150 }))).rejects.toThrow('cut short'));
});

describe('salvage', async () => {
  const strips = (compression) => scene().tiff({ compression, tileHeight: 16 }).toBuffer();
  const tile = itemOf(
    await losslessAvif(scene().extract({ left: 0, top: 0, width: 64, height: 64 })),
    nclx(1, 13),
  );
  const hevcTile = itemOf(sampleFile('orange.heic'));
  const pixels = noise.subarray(0, 3 * 64 * 8);
  const DAMAGE = [
    ['a JPEG with a hole', baseline, holed],
    ['a cut JPEG', baseline, cut],
    ['a cut PNG', await scene().png().toBuffer(), cut],
    ['a PNG with a hole', await scene().png().toBuffer(), holed],
    ['a cut WebP', await scene().webp({ effort: 0 }).toBuffer(), cut],
    ['a cut GIF', await scene().gif({ effort: 1 }).toBuffer(), cut],
    ['a GIF with a hole', await scene().gif({ effort: 1 }).toBuffer(), holed],
    ...(await Promise.all(
      ['deflate', 'jpeg', 'lzw', 'packbits'].map(async (name) => [
        `a ${name} TIFF with a hole`,
        await strips(name),
        (file) => holed(file, 301),
      ]),
    )),
    ['a cut HEIC', sampleFile('scene.heic'), (file) => file.subarray(0, -50)],
    ['a HEIC with a hole', sampleFile('scene.heic'), (file) => holed(file, 20, file.length - 50)],
    [
      'a HEIC with a broken tile',
      heif(...grid(hevcTile, hevcTile)),
      () => heif(...grid(hevcTile, { ...hevcTile, data: Buffer.of(0, 0, 0, 2, 78, 1) })),
    ],
    ['an AVIF with a broken tile', heif(...grid(tile, tile)), (file) => holed(file, 300, file.length - 2000)],
    ['a cut BMP', bmp({ width: 64, height: -8, bits: 24, pixels }), cut],
    ['a cut PPM', pnm('P6 64 8 255\n', ...pixels), cut],
    ['a PGM with a word in it', pnm('P2 4 1 9 1 2 3 4'), () => pnm('P2 4 1 9 1 2 x 4')],
  ];

  it.each(DAMAGE)('%s is refused, or read in part with a note', async (_, file, spoil) => {
    await expect(parseImage(spoil(file), { salvage: false })).rejects.toThrow(
      /^damaged .*; `salvage` takes what can be read$/,
    );
    const whole = await read(file, { salvage: true });
    const part = await read(spoil(file), { salvage: true });
    expect(whole.note).toBe('');
    expect(part).toMatchObject({
      width: whole.width,
      height: whole.height,
      note: expect.stringMatching(/^damaged .*salvaged/),
    });
    expect(part.pixel.slice(0, 3)).toEqual(whole.pixel.slice(0, 3));
  });

  it('spends little memory on a length that a small file only claims', async () => {
    const webp = await scene().webp({ effort: 0 }).toBuffer();
    webp.writeUInt32LE(2 ** 28, 4);
    const avif = heif(tile);
    avif.writeUInt32BE(2 ** 28, avif.indexOf(bigEndian(4, tile.data.length), avif.indexOf('iloc')));
    const concat = vi.spyOn(Buffer, 'concat');
    for (const file of [webp, avif]) await expect(parseImage(file)).rejects.toThrow(/^damaged/);
    const longest = Math.max(...concat.mock.results.map(({ value }) => value.length));
    concat.mockRestore();
    expect(longest).toBeLessThan(2 ** 24);
  });

  it('is not advised where there is no such flag, or it cannot help', async () => {
    await expect(parseImage(cut(baseline))).rejects.toThrow(/; look for another copy$/);
    await expect(parseImage(cut(heif(tile)), { salvage: false })).rejects.toThrow(/; look for another copy$/);
    await expect(parseImage(pnm('P5 9 9 255\n'), { salvage: true })).rejects.toThrow(
      'none of it can be salvaged',
    );
  });
});

describe('a sound file that fic cannot read is not called damaged', () => {
  const rgb = Uint8Array.of(1, 2, 3);
  it.each([
    [tiff(rgb, { 259: 50000 }), 'a TIFF with Zstandard compression'],
    [tiff(rgb, { 259: 34925 }), 'a TIFF with LZMA compression'],
    [tiff(rgb, { 259: 6 }), 'a TIFF with old-style JPEG compression'],
    [tiff(rgb, { 259: 12345 }), 'a TIFF with type 12345 compression'],
    [tiff(rgb, { 258: 12 }), 'a TIFF of 12-bit samples'],
    [tiff(rgb, { 339: 2 }), 'a TIFF of signed or complex samples'],
    [tiff(rgb, { 262: 6, 530: [1, 1] }), 'a TIFF of plain YCbCr'],
    [tiff(Float32Array.of(1), { 262: 1 }), 'a TIFF of grey floating-point samples without a profile'],
    [withMarker(0xc3), 'lossless JPEG'],
    [withMarker(0xf7), 'JPEG-LS'],
    [withMarker(0xc1, 0, 17, 12), '12-bit JPEG'],
    [heif({ type: 'vvc1', data: Buffer.of(1), properties: [] }), 'a HEIF of VVC pictures'],
    [Buffer.concat([box('ftyp', 'avis\0\0\0\0'), box('moov')]), 'a video in AVIF with no still picture'],
    [latin1('\x89PNG\r\n\x1a\n\0\0\0\0CgBI\0\0\0\0'), "Apple's CgBI variant of PNG"],
    [latin1('\xff\n\0\0'), 'JPEG XL'],
  ])('%#', (file, what) =>
    expect(parseImage(file)).rejects.toThrow(new RegExp(`^${what} is not supported; save`)),
  );
});
