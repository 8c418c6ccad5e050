import assert from 'node:assert';
import { FicError } from '../../../packages/codec/src/index.js';
import { describeImage } from '../../../packages/images/src/colour.js';
import { ImageError } from '../../../packages/images/src/errors.js';
import { parseImage } from '../../../packages/images/src/read.js';
import { bmp as bmpFile, pnm as pnmFile } from '../../support/bitmaps.js';

const MAX_PIXELS = 2 ** 18;
const ramp = (length, limit = 256) => Array.from({ length }, (_, i) => (i * 37) % limit);

export const imageParser = {
  async run(bytes) {
    // The length chooses the flags, so that a case still depends on its bytes alone.
    const [salvage, keep] = [bytes.length % 2 === 1, bytes.length % 4 < 2];
    const options = {
      maxPixels: MAX_PIXELS,
      salvage,
      keepMetadata: keep,
      keepProfile: bytes.length % 3 === 0,
      lossless: bytes.length % 5 === 0,
      page: bytes.length % 7 < 2 ? 2 : 1,
    };
    await describeImage(bytes);
    const { width, height, channels, data } = await parseImage(bytes, options).catch((error) => {
      if (error.code !== 'not-lossless') throw error;
      return parseImage(bytes, { ...options, convert: true });
    });
    assert(width >= 1 && height >= 1 && width * height <= MAX_PIXELS);
    assert.equal(data.length, width * height * channels);
  },
  isRefusal: (error) =>
    error instanceof ImageError || (error instanceof FicError && error.code === 'too-large'),
};

export const pnm = {
  ...imageParser,
  tokens: [
    '#',
    '\n',
    '\r\n',
    ' ',
    '0',
    '-1',
    '65535',
    '65536',
    '4294967297',
    '1e3',
    '9'.repeat(400),
    'P4',
    'P5',
  ],
  samples: () => [
    pnmFile('P1\n# ink\n4 2\n0110\n1 0 0 1\n'),
    pnmFile(`P2\n4 3\n100\n${ramp(12, 101).join(' ')}\n`),
    pnmFile(`P3 2 2 65535 ${ramp(12).join('\r\n')}`),
    pnmFile('P4\n11 3\n', ...ramp(6)),
    pnmFile('P5 5#wide\n4 255\n', ...ramp(20)),
    pnmFile('P5\n3 2\n1023\n', ...ramp(12, 4)),
    pnmFile('P6\n3 3\n15\n', ...ramp(27, 16)),
  ],
};

const table = ramp(16).map((level) => level * 0x010203);
const runs = [3, 1, 0, 3, 2, 3, 1, 0, 0, 0, 0, 2, 1, 1, 2, 5, 0, 1];

export const bmp = {
  ...imageParser,
  samples: () => [
    bmpFile({ width: 9, height: 2, bits: 1, table: [0, 0xffffff], pixels: ramp(8) }),
    bmpFile({ width: 5, height: -3, bits: 4, table, pixels: ramp(12) }),
    bmpFile({ width: 6, height: 4, bits: 8, compression: 1, table, pixels: runs }),
    bmpFile({ width: 6, height: 4, bits: 4, compression: 2, table, pixels: runs.toSpliced(6, 2) }),
    bmpFile({
      width: 3,
      height: 2,
      bits: 16,
      compression: 3,
      table: [0xf800, 0x7e0, 0x1f],
      pixels: ramp(16),
    }),
    bmpFile({ width: 3, height: 2, bits: 24, pixels: ramp(24) }),
    bmpFile({ width: 8, height: 4, bits: 32, pixels: ramp(128) }),
  ],
};
