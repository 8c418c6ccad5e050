// Which picture in a file is taken, which of its channels, and which way up.
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import {
  auxiliary,
  box,
  directory,
  grid,
  heif,
  itemOf,
  nclx,
  png,
  rowTags,
  sampleFile,
  tiff,
  withFirstDirectory,
} from '../../../test/support/image-files.js';
import { bigEndian, latin1 } from '../src/containers/bytes.js';
import { toRgb, toRgba } from '../src/pixels/channels.js';
import { toSharp } from '../src/pixels/sharp.js';
import { parseImage } from '../src/read.js';
import { losslessAvif, near, plain, read } from './support.js';

const bytes = (...samples) => Uint8Array.from(samples);
const ONE_EXTRA = '1 extra channel is left out';
const orangeHeic = sampleFile('orange.heic');

describe('channels', () => {
  it.each([
    [
      'a fourth channel that is not alpha',
      tiff(bytes(200, 100, 50, 0), { 338: 0 }),
      [200, 100, 50],
      ONE_EXTRA,
    ],
    ['RGBA and one more', tiff(bytes(200, 100, 50, 255, 7), { 338: [2, 0] }), [200, 100, 50, 255], ONE_EXTRA],
    [
      'alpha after another channel',
      tiff(bytes(200, 100, 50, 7, 99), { 338: [0, 2] }),
      [200, 100, 50, 99],
      ONE_EXTRA,
    ],
    ['bands of grey', tiff(bytes(9, 8, 7), { 262: 1, 338: [0, 0] }), [9], '2 extra channels are left out'],
    ['grey, a band and alpha', tiff(bytes(9, 8, 7), { 262: 1, 338: [0, 2] }), [9, 7], ONE_EXTRA],
    ['an unnamed fourth channel', tiff(bytes(200, 100, 50, 99)), [200, 100, 50, 99], ''],
    ['a premultiplied TIFF', tiff(bytes(100, 50, 25, 128), { 338: 1 }), [200, 100, 50, 128], ''],
    [
      'premultiplied grey',
      tiff(Uint16Array.of(25700, 32768), { 262: 1, 338: 1 }),
      [200, 128],
      '16-bit samples are reduced to 8 bits',
    ],
    [
      'premultiplied floating point',
      tiff(Float32Array.of(0.1079, 0, 0.5, 0.5), { 338: 1 }),
      [128, 0, 255, 128],
      expect.any(String),
    ],
    ['a premultiplied AVIF', sampleFile('premultiplied.avif'), [200, 100, 50, 128], ''],
    [
      'six channels',
      tiff(bytes(200, 60, 60, 255, 1, 2), { 338: [2, 0, 0] }),
      [200, 60, 60, 255],
      '2 extra channels are left out',
    ],
    [
      'six channels of grey',
      tiff(bytes(9, 1, 2, 3, 4, 7), { 262: 1, 338: [0, 0, 0, 0, 2] }),
      [9, 7],
      '4 extra channels are left out',
    ],
  ])('%s', async (_, file, pixel, note) => expect(await read(file)).toMatchObject({ pixel, note }));

  it('a premultiplied HEIC', async () => {
    const alpha = auxiliary(orangeHeic, 'urn:mpeg:hevc:2015:auxid:1');
    const straight = await read(heif(itemOf(orangeHeic), alpha));
    const { pixel } = await read(heif({ ...itemOf(orangeHeic), references: { prem: [2] } }, alpha));
    const opacity = straight.pixel[3];
    expect(pixel).toEqual([
      255,
      ...near(straight.pixel.slice(1, 3).map((v) => (255 * v) / opacity)),
      opacity,
    ]);
  });

  it('notes a gain map in a HEIC', async () => {
    const file = heif(itemOf(orangeHeic), auxiliary(orangeHeic, 'urn:com:apple:photo:2020:aux:hdrgainmap'));
    expect(await read(file)).toMatchObject({
      channels: 3,
      note: 'its HDR gain map or depth map is left out',
    });
  });
});

describe('orientation', () => {
  it.each([2, 3, 4, 5, 6, 7, 8])('%i is undone as sharp undoes it', async (orientation) => {
    for (const channels of [1, 2, 4]) {
      const data = Uint8Array.from({ length: 6 * channels }, (_, i) => 9 * i + 9);
      const image = (await toSharp({ width: 3, height: 2, channels, data })).withMetadata({ orientation });
      const file = await image.toFormat(orientation % 2 ? 'png' : 'tiff', { compression: 'none' }).toBuffer();
      const sizes = [];
      const picture = await parseImage(file, { onSize: (size) => void sizes.push(size) });
      const expected = await sharp(file)
        .autoOrient()
        .ensureAlpha()
        .raw()
        .toBuffer({ resolveWithObject: true });
      expect([...toRgba(picture).data]).toEqual([...expected.data]);
      expect(sizes).toEqual([{ width: expected.info.width, height: expected.info.height }]);
      expect(picture.width).toBe(expected.info.width);
    }
  });

  it("finds a PNG's EXIF after its pixels", async () => {
    const { metadata } = await read(png(bytes(1), {}, { eXIf: directory({ 271: 'Late' }) }), {
      keepMetadata: true,
    });
    expect(Buffer.from(metadata.exif).includes('Late')).toBe(true);
  });

  it('turns the alpha of an older AVIF with its colours', async () => {
    const { width, height, data } = await read(sampleFile('rotated-alpha.avif'));
    const alphaAt = (x, y) => data[4 * (y * width + x) + 3];
    expect([width, height]).toEqual([64, 96]);
    expect([alphaAt(0, 0), alphaAt(63, 0), alphaAt(0, 95), alphaAt(63, 95)]).toEqual([0, 0, 255, 255]);
  });

  it.each([
    ['irot', Buffer.of(2)],
    ['imir', Buffer.of(0)],
    ['imir', Buffer.of(1)],
    ['clap', bigEndian(4, 4, 1, 6, 1, 2, 1, 1, 1)],
  ])('%s moves an alpha that does not repeat it', async (type, content) => {
    const data = Uint8Array.from({ length: 8 * 8 }, (_, i) => 4 * i);
    const ramp = await losslessAvif(await toSharp(toRgb({ width: 8, height: 8, channels: 1, data })));
    const picture = await read(heif(itemOf(ramp, nclx(1, 13), box(type, content)), auxiliary(ramp)));
    const channel = (c) => picture.data.filter((_, i) => i % 2 === c);
    expect(picture.pixel[0]).not.toBe(0);
    expect(channel(1)).toEqual(channel(0));
  });
});

describe('files of several pictures', () => {
  const full = tiff(bytes(200, 100, 50, 1, 2, 3), { 256: 2 });
  const thumbnail = { ...rowTags(bytes(0, 0, 0)), 254: 1 };

  it("takes a TIFF's picture and not its thumbnail", async () => {
    const below = directory({ ...thumbnail, 330: full.readUInt32LE(4) }, { body: [full.subarray(8)] });
    for (const file of [withFirstDirectory(full, thumbnail), below]) {
      expect(await read(file)).toMatchObject({ width: 2, note: '' });
    }
  });

  it("joins a grid, in its tiles' colours", async () => {
    const tile = itemOf(await losslessAvif(plain('rgb(55,55,55)')), nclx(1, 8));
    expect(await read(heif(...grid(tile, tile)))).toMatchObject({ width: 128, pixel: [128], note: '' });
  });

  it.each([
    ['DNG', tiff(bytes(1, 2, 3), { 50706: bytes(1, 4, 0, 0) })],
    ['NEF', directory({ ...thumbnail, 330: { ...rowTags(bytes(0)), 262: 32803 } })],
    ['ARW', directory({ 259: 6, 330: { 259: 32767 } })],
    ['PEF', tiff(bytes(1), { 259: 65535 })],
    [
      "a camera's large picture behind a thumbnail",
      directory({ ...thumbnail, 271: 'Camera', 330: rowTags(bytes(0, 0), 2) }),
    ],
    ['CR2', directory(thumbnail, { body: [latin1('CR\x02\0')] })],
    ...['\0\0\0\x18ftypcrx ', 'IIRO\b\0\0\0', 'IIU\0\x18\0\0\0', 'FUJIFILMCCD-RAW '].map((start) => [
      JSON.stringify(start),
      latin1(start),
    ]),
  ])('refuses %s as camera raw', (_, file) =>
    expect(parseImage(file)).rejects.toThrow(/^camera raw is not supported; develop/),
  );
});
