// Files of several pictures, and frames on a canvas.
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { pnm } from '../../../test/support/bitmaps.js';
import {
  auxiliary,
  directory,
  heif,
  itemOf,
  nclx,
  rowTags,
  sampleFile,
  tiff,
  withFirstDirectory,
} from '../../../test/support/image-files.js';
import { bigEndian } from '../src/containers/bytes.js';
import { toSegment } from '../src/containers/jpeg.js';
import { toRgba } from '../src/pixels/channels.js';
import { apng, gif } from './builders.js';
import { losslessAvif, near, plain, read } from './support.js';

const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const pixelsOf = async (file, page) => [...toRgba(await read(file, { page })).data];
const [redAvif, blueAvif] = await Promise.all(['red', 'blue'].map(async (name) => losslessAvif(plain(name))));
const [redItem, blueItem] = [redAvif, blueAvif].map((file) => itemOf(file, nclx(1, 13)));
const [redJpeg, blueJpeg] = await Promise.all(['red', 'blue'].map((name) => plain(name).jpeg().toBuffer()));

/** The red JPEG with the blue one appended, as a picture of this type. */
function multiPicture(type) {
  const segment = (offset) =>
    toSegment(
      0xe2,
      'MPF\0',
      directory({ 45058: bigEndian(4, 0x030000, 0, 0, 0, type, 0, offset, 0) }, { isLittle: false }),
    );
  const offset = redJpeg.length + segment(0).length - 10;
  return Buffer.concat([redJpeg.subarray(0, 2), segment(offset), redJpeg.subarray(2), blueJpeg]);
}

const redThenBlue = Uint8Array.of(255, 0, 0, 0, 0, 255);
const BLUE_BYTES = redThenBlue.subarray(3);
const twoPages = (tags) =>
  withFirstDirectory(
    directory({ ...rowTags(BLUE_BYTES), 273: 11, ...tags }, { body: [redThenBlue] }),
    rowTags(BLUE_BYTES),
  );
const webp = await sharp(redThenBlue, { raw: { width: 1, height: 2, channels: 3, pageHeight: 1 } })
  .webp({ lossless: true })
  .toBuffer();

describe.each([
  ['GIF', gif([1, 1], { indices: [1] }, { indices: [3] }), 'frames'],
  ['PNG', apng({ width: 1 }, { pixels: [RED] }, { pixels: [BLUE] }), 'frames'],
  ['PNG behind a still', apng({ width: 1, still: [GREEN] }, { pixels: [RED] }, { pixels: [BLUE] }), 'frames'],
  ['WebP', webp, 'frames'],
  ['TIFF', twoPages(), 'pages'],
  ['AVIF', heif(redItem, blueItem), 'pictures'],
  ['JPEG', multiPicture(0x020002), 'pictures'],
  ['PPM', Buffer.concat([pnm('P6 1 1 255\n', 255, 0, 0), pnm('P3 1 1 1 0 0 1')]), 'pictures'],
  ['plain PPM', pnm('P3 1 1 1 1 0 0 # P1 \nP3 1 1 1 0 0 1'), 'pictures'],
])('two pictures in one %s', (_, file, nouns) => {
  it('are refused unless a page is chosen', () =>
    expect(read(file)).rejects.toMatchObject({
      code: 'several-pages',
      option: 'page',
      message: expect.stringContaining(`has 2 ${nouns}`),
    }));

  it('are each read, and there is no third', async () => {
    for (const [index, colour] of [RED, BLUE].entries()) {
      const { pixel, note } = await read(file, { page: index + 1 });
      expect([...pixel.slice(0, 3), note]).toEqual([...near(colour.slice(0, 3)), '']);
    }
    await expect(read(file, { page: 3 })).rejects.toMatchObject({ code: 'no-such-page' });
  });
});

describe('one picture', () => {
  it('is taken whatever the page', async () => {
    expect(await read(redJpeg, { page: 1 })).toEqual(await read(redJpeg));
    expect((await read(redJpeg, { page: 2 })).note).toBe('it has only one picture, which is taken');
    await expect(read(redJpeg, { page: 0 })).rejects.toMatchObject({ code: 'bad-option' });
  });

  it.each([
    ["a JPEG's preview", multiPicture(0x010001), ''],
    ["a JPEG's depth map", multiPicture(0), 'its HDR gain map or depth map is left out'],
    ["a TIFF's thumbnail", twoPages({ 254: 1 }), ''],
    ["an old TIFF's thumbnail", twoPages({ 255: 2 }), ''],
    ["a TIFF's depth map", twoPages({ 254: 8 }), 'its HDR gain map or depth map is left out'],
    ["a HEIF's thumbnail", heif(redItem, { ...blueItem, references: { thmb: [1] } }), ''],
    ["a HEIF's hidden picture", heif(redItem, { ...blueItem, hidden: true }), ''],
    [
      "a HEIF's depth map",
      heif(redItem, auxiliary(blueAvif, 'urn:mpeg:mpegB:cicp:systems:auxiliary:depth')),
      'its HDR gain map or depth map is left out',
    ],
  ])('with %s is one page', async (_, file, note) =>
    expect(await read(file)).toMatchObject({ pixel: near([255, 0, 0]), note }),
  );
});

it("takes a HEIF's main picture first, wherever it stands", async () => {
  const file = heif(redItem, blueItem);
  file.writeUInt16BE(2, file.indexOf('pitm') + 8);
  expect([(await read(file, { page: 1 })).pixel, (await read(file, { page: 2 })).pixel]).toEqual([
    [0, 0, 255],
    [255, 0, 0],
  ]);
});

it('takes any frame of an AVIF sequence, with its alpha', async () => {
  const file = sampleFile('sequence.avif');
  await expect(read(file)).rejects.toThrow('has 4 frames');
  for (const frame of [0, 1, 2, 3])
    expect((await read(file, { page: frame + 1 })).pixel).toEqual(
      near([40 + 60 * frame, 100, 50, 229 - 51 * frame], 2),
    );
});

describe('a canvas', () => {
  it('keeps its size, and is transparent where no frame covers it', async () => {
    const picture = await read(gif([640, 480], { left: 1, indices: [1] }));
    expect(picture).toMatchObject({ width: 640, height: 480, channels: 4 });
    expect([...picture.data.subarray(0, 12)]).toEqual([CLEAR, RED, CLEAR].flat());
  });

  it("grows to a GIF's first frame, and cuts off a later one", async () => {
    const file = gif([0, 0], { indices: [1, 1] }, { left: 1, indices: [3, 2] });
    expect(await pixelsOf(file, 2)).toEqual([RED, BLUE].flat());
  });

  it.each([
    ['kept', 0, [RED, GREEN, BLUE]],
    ['cleared', 1, [RED, CLEAR, BLUE]],
    ['undone', 2, [RED, RED, BLUE]],
  ])('shows a frame that was %s', async (_, disposal, expected) => {
    const gifFile = gif(
      [3, 1],
      { indices: [1, 1, 1] },
      { left: 1, indices: [2], disposal: disposal + 1 },
      { indices: [0, 0, 3], transparent: true },
    );
    const pngFile = apng(
      { width: 3 },
      { pixels: [RED, RED, RED] },
      { left: 1, pixels: [GREEN], disposal },
      { pixels: [CLEAR, CLEAR, BLUE], blend: 1 },
    );
    for (const file of [gifFile, pngFile]) expect(await pixelsOf(file, 3)).toEqual(expected.flat());
  });

  it('blends a translucent frame, or is replaced by it', async () => {
    const file = (blend) =>
      apng(
        { width: 2 },
        { pixels: [RED, [255, 0, 0, 102]] },
        { pixels: Array(2).fill([0, 0, 255, 51]), blend },
      );
    expect(await pixelsOf(file(1), 2)).toEqual([204, 0, 51, 255, 157, 0, 98, 133]);
    expect(await pixelsOf(file(0), 2)).toEqual([0, 0, 255, 51, 0, 0, 255, 51]);
  });

  it('refuses a frame that is cut short, altered or off it', async () => {
    const frames = [{ pixels: [RED] }, { pixels: [BLUE] }];
    const file = apng({ width: 1 }, ...frames);
    const altered = Buffer.from(file).fill(7, file.length - 20, file.length - 19);
    const cutGif = gif([1, 1], { indices: [1] }, { indices: [3] }).subarray(0, -3);
    for (const bad of [
      file.subarray(0, -20),
      altered,
      apng({ width: 1 }, frames[0], { ...frames[1], left: 1 }),
      cutGif,
    ])
      await expect(read(bad, { page: 2 })).rejects.toMatchObject({ code: 'damaged' });
  });
});

it('counts no page for a directory without strips', async () => {
  const file = withFirstDirectory(directory({ 513: 8, 514: 3 }, { body: [BLUE_BYTES] }), rowTags(BLUE_BYTES));
  expect((await read(file)).pixel).toEqual((await read(tiff(BLUE_BYTES))).pixel);
});

it("says so if a TIFF's further pages have been cut off", async () => {
  const file = tiff(BLUE_BYTES);
  file.writeUInt32LE(file.length + 100, file.length - 4);
  expect((await read(file)).note).toContain('a further page');
});
