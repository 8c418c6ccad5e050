import { psnr } from '@fic/codec';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { bmp, pnm } from '../../../test/support/bitmaps.js';
import { toSharp } from '../src/pixels/sharp.js';
import { parseImage } from '../src/read.js';
import { toGif } from '../src/write/animation.js';
import { read, write } from './support.js';

const ramp = (channels, width = 24, height = 16) => ({
  width,
  height,
  channels,
  data: Uint8Array.from(
    { length: width * height * channels },
    (_, i) => 9 + i / channels / 3 + 30 * (i % channels),
  ),
});
const samples = async (bytes) => [...(await parseImage(bytes)).data];

describe('PNM', () => {
  it.each([
    ['plain bits with no blanks', pnm('P1 3 1 101'), [0, 255, 0]],
    ['packed bits, padded in each row', pnm('P4 2 2\n', 0b10111111, 0b01000000), [0, 255, 255, 0]],
    ['comments anywhere', pnm('P2#a\n2#b\n1 #c\r10#d\n5 #e\n10'), [128, 255]],
    ['a byte-order mark', pnm('\ufeffP2 1 1 255 7'), [7]],
    ['samples that look like blanks', pnm('P5 3 1 255\n', 10, 32, 35), [10, 32, 35]],
    ['a header with CRLF', pnm('P5\r\n2 1\r\n255\r\n', 1, 2), [1, 2]],
    ['a header with CR, then a sample of 10', pnm('P5\r2 1\r255\r', 10, 2), [10, 2]],
    ['the same, with a line end after it', pnm('P5\r2 2\r255\r', 10, 20, 30, 40, 10), [10, 20, 30, 40]],
    ['the same, on one line', pnm('P5 2 1 255\r', 10, 20, 10), [10, 20]],
    ['a header of one line with CRLF', pnm('P5 2 1 255\r\n', 1, 2), [1, 2]],
    ['two bytes a sample', pnm('P6 1 1 1000\n', 0, 0, 1, 244, 3, 232), [0, 128, 255]],
  ])('reads %s', async (_, file, expected) => expect(await samples(file)).toEqual(expected));

  it.each([
    [pnm('P5 9000 9000 255\n', 1), 'the file is cut short'],
    [pnm('P2 2 1 255 1      '), 'the file is cut short'],
    [pnm('P2 0 1 255 '), 'the width must be from 1'],
    [pnm('P2 1 1 0 0'), 'the maxval must be from 1 to 65535, not 0'],
    [pnm('P2 1 1 9 -1'), 'expected a sample at byte 9'],
    [pnm('P5 1 1 9\n', 10), 'a sample must be from 0 to 9, not 10'],
  ])('refuses damage %#', (file, message) => expect(parseImage(file)).rejects.toThrow(message));
});

describe('BMP', () => {
  const greys = [0x000000, 0x101010, 0x202020];

  it('keeps a declared alpha, unless all of it is zero', async () => {
    const table = [0xff0000, 0xff00, 0xff, 0xff000000];
    const file = (alpha) =>
      bmp({ width: 2, height: 1, bits: 32, compression: 6, table, pixels: [1, 2, 3, alpha, 4, 5, 6, 0] });
    expect(await samples(file(9))).toEqual([3, 2, 1, 9, 6, 5, 4, 0]);
    expect(await samples(file(0))).toEqual([3, 2, 1, 6, 5, 4]);
  });

  it.each([
    [1, ''],
    [255, 'its fourth bytes are not declared as alpha, and are left out'],
  ])('is opaque with an unused fourth byte of %i', async (byte, note) => {
    const file = bmp({ width: 2, height: 1, bits: 32, pixels: [20, 40, 200, byte, 4, 5, 6, 0] });
    expect(await read(file)).toMatchObject({ pixel: [200, 40, 20], note });
  });

  it('skips pixels in a run-length code', async () => {
    const pixels = [1, 1, 0, 2, 1, 1, 1, 2, 0, 1];
    const file = bmp({ width: 3, height: 2, bits: 8, compression: 1, table: greys, pixels });
    expect(await samples(file)).toEqual([0, 0, 32, 16, 0, 0]);
  });

  it.each([
    [{ bits: 8, table: greys, pixels: [3] }, 'colour 3 is not in its palette'],
    [{ bits: 24, pixels: [1, 2] }, 'cut short'],
    [{ bits: 0, compression: 4, pixels: [] }, 'JPEG compression is not supported'],
  ])('refuses damage %#', (fields, message) =>
    expect(parseImage(bmp({ width: 1, height: 1, ...fields }))).rejects.toThrow(message),
  );
});

describe('reading', () => {
  it('refuses a size over the limit from the header alone', async () => {
    const jpeg = await (await toSharp(ramp(3))).jpeg().toBuffer();
    jpeg.writeUInt32BE(20000 * 0x10001, jpeg.indexOf('ffc0', 0, 'hex') + 5);
    const huge = { width: 20000, height: 20000, bits: 8, compression: 1, table: [0], pixels: [0, 1] };
    for (const file of [jpeg, pnm('P5 20000 20000 255\n'), bmp(huge)]) {
      await expect(parseImage(file)).rejects.toThrow('20000×20000 is over the limit of 268435456 pixels');
    }
  });

  it.each(['png', 'jpeg', 'webp', 'avif', 'tiff', 'gif'])('refuses half of a %s', async (format) => {
    const file = await (await toSharp(ramp(3))).toFormat(format).toBuffer();
    await expect(parseImage(file.subarray(0, file.length * 0.6))).rejects.toThrow(
      /^damaged or incomplete .*$/,
    );
  });

  it('refuses SVG, which sharp would run', () =>
    expect(parseImage(Buffer.from('<svg width="9" height="9"/>'))).rejects.toThrow(
      'not an image that fic reads',
    ));

  it('converts a profile to sRGB, at 8 bits and at 16', async () => {
    for (const space of ['srgb', 'rgb16']) {
      const file = await (await toSharp(ramp(3))).toColourspace(space).withIccProfile('p3').png().toBuffer();
      const stored = await sharp(file, { ignoreIcc: true }).raw().toBuffer();
      const managed = await sharp(file).withIccProfile('srgb').raw().toBuffer();
      const picture = await parseImage(file);
      expect(psnr(picture, { ...picture, data: managed })).toBeGreaterThan(46);
      expect(psnr(picture, { ...picture, data: stored })).toBeLessThan(40);
    }
  });
});

describe('writing', () => {
  const roundTrip = async (type, picture) => parseImage((await write(type, picture)).file);

  it.each(['png', 'tiff', 'webp'])('.%s keeps every sample and channel', async (type) => {
    for (const picture of [1, 2, 3, 4].map((channels) => ramp(channels))) {
      const back = await roundTrip(type, picture);
      expect({ ...back, data: new Uint8Array(back.data) }).toEqual(picture);
    }
  });

  it.each(['jpg', 'avif', 'ppm'])('.%s is close', async (type) => {
    expect(psnr(await roundTrip(type, ramp(3)), ramp(3))).toBeGreaterThan(38);
  });

  it('says what .pgm loses', async () => {
    const picture = { width: 2, height: 1, channels: 4, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 0, 0) };
    const { file, notes } = await write('pgm', picture);
    expect(await samples(file)).toEqual([76, 255]);
    expect(notes).toEqual([expect.stringContaining('laid on white'), expect.stringContaining('made grey')]);
  });

  it('keeps every frame of a GIF, and holds the last', async () => {
    const metadata = await sharp(await toGif([ramp(1), ramp(1), ramp(3)])).metadata();
    expect(metadata).toMatchObject({ width: 24, height: 16, pages: 3, delay: [500, 500, 2000] });
  });
});
