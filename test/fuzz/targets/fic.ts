import assert from 'node:assert';
import { decode, encode, FicError, inspect } from '../../../packages/codec/src/index.js';
import { samplePicture } from '../../support/sample.js';

const MAX_PIXELS = 2 ** 16;
const CHECKSUM_BYTES = 4;

/** Bit by bit, and apart from the codec's own. */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const RECIPES = [
  [samplePicture(1, 1, 1), {}],
  [samplePicture(40, 24, 1), { quality: 70 }],
  [samplePicture(17, 19, 3), { quality: 40 }],
  [samplePicture(12, 9, 4), {}],
  [samplePicture(16, 16, 1), { block: 4 }],
  [samplePicture(9, 7, 2), { lossless: true }],
  [samplePicture(6, 5, 3), { lossless: true }],
  [samplePicture(530, 3, 1), {}],
];

const files = await Promise.all(
  RECIPES.map(async ([picture, options]) => Buffer.from((await encode(picture, options)).bytes)),
);
const samples = () => files;

const isRefusal = (error) => error instanceof FicError;

/** Damage as it happens by accident, all of which must be refused. */
export const fic = {
  samples,
  isRefusal,
  async run(bytes) {
    await decode(bytes, { maxPixels: MAX_PIXELS });
    assert(
      files.some((file) => file.equals(bytes)),
      'a changed file was accepted',
    );
  },
};

/** With a correct checksum, the damage reaches the parser and the kernels. */
export const ficMended = {
  samples,
  isRefusal,
  mend(bytes) {
    const end = bytes.length - CHECKSUM_BYTES;
    if (end >= 0) bytes.writeUInt32LE(crc32(bytes.subarray(0, end)), end);
    return bytes;
  },
  async run(bytes) {
    const { width, height, channels, data } = await decode(bytes, { maxPixels: MAX_PIXELS });
    assert(width * height <= MAX_PIXELS);
    assert.equal(data.length, width * height * channels);
    const { mappedArea } = await inspect(bytes, { maxPixels: MAX_PIXELS });
    assert(mappedArea >= 0 && mappedArea <= 1);
  },
};
