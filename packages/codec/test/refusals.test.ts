import CRC32 from 'crc-32';
import { describe, expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import { writeContainer } from '../src/container/container.js';
import { losslessLayout } from '../src/container/version-2.js';
import { cutIntoTiles } from '../src/geometry/tiles.js';
import { decode, encode, FicError, readHeader } from '../src/index.js';

const picture = samplePicture(24, 20, 4);
const { bytes } = await encode(picture);

function codeOf(file, options) {
  try {
    readHeader(file, options);
  } catch (error) {
    expect(error).toBeInstanceOf(FicError);
    return error.code;
  }
}

/** A file with these bytes after the magic, and a right checksum. */
function sealed(...body) {
  const file = Buffer.from([...bytes.subarray(0, 4), ...body, 0, 0, 0, 0]);
  file.writeInt32LE(CRC32.buf(file.subarray(0, -4)), file.length - 4);
  return file;
}

describe('a bad file', () => {
  it('is refused wherever it is cut', () => {
    for (let length = 1; length < bytes.length; length++)
      expect(codeOf(bytes.subarray(0, length))).toBe('damaged');
  });

  it('is refused whichever bit is flipped', () => {
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      const flipped = bytes.slice();
      flipped[bit >> 3] ^= 1 << (bit & 7);
      expect(codeOf(flipped)).toBeDefined();
    }
  });

  it.each([
    ['nothing', new Uint8Array(0), 'not-fic'],
    ['a PNG', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0), 'not-fic'],
    ['five channels', sealed(1, 5, 1, 1, 0), 'damaged'],
    ['half-size chroma in grey', sealed(2, 33, 1, 1, 0, 2, 0, 0), 'damaged'],
    ['a tuning for a lossless file', sealed(2, 193, 1, 1, 0, 0), 'damaged'],
    ['a chunk that is cut short', sealed(2, 129, 1, 1, 1, 69, 88, 73, 70, 9, 0), 'damaged'],
    ['no width', sealed(1, 129, 0, 1, 0), 'damaged'],
    ['a byte too many', sealed(1, 129, 1, 1, 0, 0), 'damaged'],
    ['tiles that are not there', sealed(1, 129, 128, 128, 1, 128, 128, 1, 0), 'damaged'],
    ['a side of 2²⁸ + 1', sealed(1, 129, 129, 128, 128, 128, 1, 1, 0), 'too-large'],
  ])('is known for what it is: %s', (_, file, code) => expect(codeOf(file)).toBe(code));

  it('names a newer version', async () => {
    await expect(decode(sealed(4, 1, 1, 1, 0))).rejects.toMatchObject({
      code: 'newer-version',
      message: expect.stringContaining('version 4'),
    });
  });

  it('is held to the pixel limit, exactly', () => {
    expect(codeOf(bytes, { maxPixels: 480 })).toBeUndefined();
    expect(codeOf(bytes, { maxPixels: 479 })).toBe('too-large');
  });

  const blank = (width, height) => {
    const tiles = cutIntoTiles({ width, height }).map(() => ({ planes: [], lossless: new Uint8Array() }));
    return writeContainer({ width, height }, losslessLayout(1), {}, tiles);
  };

  it.each([
    [1, 16384],
    [16384, 63],
    [64, 100_001],
    [513, 100_001],
  ])('of %i×%i counts for no more than its pixels', (width, height) => {
    expect(codeOf(blank(width, height), { maxPixels: width * height })).toBeUndefined();
  });

  it('of very many thin tiles counts for what they cost, and is never written', async () => {
    expect(() => readHeader(blank(1, 2 ** 24))).toThrow(
      /^1×16777216 is so thin .* over the limit of 268435456/,
    );
    const strip = { width: 2 ** 15, height: 1, channels: 1, data: new Uint8Array(2 ** 15) };
    expect(codeOf(blank(2 ** 15, 1), { maxPixels: 2 ** 20 })).toBeUndefined();
    expect(codeOf(blank(2 ** 15, 1), { maxPixels: 2 ** 20 - 1 })).toBe('too-large');
    await expect(encode(strip, { maxPixels: 2 ** 20 - 1 })).rejects.toMatchObject({ code: 'too-large' });
  });
});

describe('a bad call', () => {
  it.each([
    { quality: 101 },
    { quality: Number.NaN },
    { effort: 0 },
    { effort: 2.5 },
    { block: 7 },
    { block: [32, 4] },
    { block: [4] },
    { block: 8, lossless: true },
    { block: 8, coder: 'adaptive' },
    { coder: 'jacquin' },
    { coder: 'classic', tune: 'perceptual' },
    { tolerance: 8, quality: 50 },
    { domainStep: 0 },
    { isometries: 4 },
    { maxContrast: 3 },
    { search: 'quick' },
    { form: 'both' },
    { ratio: 30 },
    { quality: '80' },
    { quality: 50, lossless: true },
    { targetSize: 0 },
    { targetSize: 900, targetPsnr: 30 },
    { targetScore: 101 },
    { targetScore: 70, quality: 60 },
    { tune: 'ssim' },
    { metadata: { iptc: new Uint8Array(1) } },
    { metadata: { exif: 'text' } },
    { threads: 0 },
    { threads: Number.NaN },
  ])('to encode is refused: %o', async (options) => {
    await expect(encode(picture, options)).rejects.toMatchObject({ name: 'FicError', code: 'bad-option' });
  });

  it.each([{ iterations: -1 }, { start: 'green' }, { threads: Number.NaN }])(
    'to decode is refused: %o',
    async (options) => {
      await expect(decode(bytes, options)).rejects.toMatchObject({ code: 'bad-option' });
    },
  );

  it.each([{ width: 25 }, { height: 0 }, { channels: 5 }, { data: [...picture.data] }])(
    'with a wrong picture is refused: %#',
    async (change) => {
      await expect(encode({ ...picture, ...change })).rejects.toMatchObject({ code: 'bad-picture' });
    },
  );
});
