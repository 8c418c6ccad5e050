// Animations and profiles that no encoder at hand will write.
import { deflateSync } from 'node:zlib';
import { pngChunk, pngHeader } from '@fic/ifs-core/internal';
import { profile } from '../../../test/support/image-files.js';
import { bigEndian, latin1, littleEndian } from '../src/containers/bytes.js';

const GIF_PALETTE = [9, 9, 9, 255, 0, 0, 0, 255, 0, 0, 0, 255];

/** Codes of 8 bits, with a clear code before each, are the indices themselves. Index 0 may be transparent. */
function gifFrame({ left = 0, indices, disposal = 1, transparent = false }) {
  const codes = [...indices.flatMap((index) => [128, index]), 129];
  return [
    Buffer.of(0x21, 0xf9, 4, (disposal << 2) | Number(transparent), 0, 0, 0, 0, 0x2c),
    littleEndian(2, left, 0, indices.length, 1),
    Buffer.of(0, 7, codes.length, ...codes, 0),
  ];
}

/** A GIF whose frames are one row high, in near black, red, green and blue. */
export const gif = ([width, height], ...frames) =>
  Buffer.concat([
    latin1('GIF89a'),
    littleEndian(2, width, height),
    Buffer.of(0x81, 0, 0, ...GIF_PALETTE),
    ...frames.flatMap(gifFrame),
    latin1(';'),
  ]);

/** An animated PNG of one row of RGBA. `still` is a picture for other viewers, and no part of the animation. */
export function apng({ width, still }, ...frames) {
  let sequence = 0;
  const coded = (pixels) => deflateSync(Buffer.of(0, ...pixels.flat()));
  const chunks = frames.flatMap(({ left = 0, pixels, disposal = 0, blend = 0 }, index) => [
    pngChunk('fcTL', bigEndian(4, sequence++, pixels.length, 1, left, 0, 0), Buffer.of(disposal, blend)),
    index === 0 && !still
      ? pngChunk('IDAT', coded(pixels))
      : pngChunk('fdAT', bigEndian(4, sequence++), coded(pixels)),
  ]);
  return Buffer.concat([
    pngHeader({ width, height: 1, channels: 4 }),
    pngChunk('acTL', bigEndian(4, frames.length, 0)),
    ...(still ? [pngChunk('IDAT', coded(still))] : []),
    ...chunks,
    pngChunk('IEND'),
  ]);
}

/** A profile that says what `profile({ primaries, gamma: 2 })` does, by a look-up table. */
export function tableProfile(primaries) {
  const plain = profile({ primaries });
  const columns = ['rXYZ', 'gXYZ', 'bXYZ'].map((name) => {
    const at = plain.readUInt32BE(plain.indexOf(name) + 4);
    return [8, 12, 16].map((offset) => plain.readInt32BE(at + offset) / 2);
  });
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
    [0, 1, 2].map((axis) =>
      columns.reduce((sum, column, c) => sum + ((corner >> (2 - c)) & 1) * column[axis], 0),
    ),
  );
  const curve = Array.from({ length: 256 }, (_, i) => Math.round(0xffff * (i / 255) ** 2));
  const table = Buffer.concat([
    latin1('mft2\0\0\0\0\x03\x03\x02\0'),
    bigEndian(4, ...[1, 0, 0, 0, 1, 0, 0, 0, 1].map((one) => one << 16)),
    bigEndian(
      2,
      256,
      2,
      ...curve,
      ...curve,
      ...curve,
      ...corners.map(Math.round),
      0,
      0xffff,
      0,
      0xffff,
      0,
      0xffff,
    ),
  ]);
  const bytes = Buffer.concat([plain, table]);
  bytes.writeUInt32BE(bytes.length);
  bytes.set([...latin1('A2B0'), ...bigEndian(4, plain.length, table.length)], bytes.indexOf('cprt'));
  return bytes;
}
