// Looks for the damage in a TIFF's strips or tiles that libtiff lets pass.

import { createInflate } from 'node:zlib';
import { asBuffer } from '../../containers/buffer.js';
import { headerSegments } from '../../containers/jpeg.js';
import { type Directory, TAG } from '../../containers/tiff.js';
import { CUT_SHORT, damage } from '../../errors.js';
import { checkScans } from '../jpeg/check.js';
import { isHuffmanFrame } from '../jpeg/layout.js';
import { COMPRESSION } from './directories.js';

const NONE = 1;
const LOW_BITS_FIRST = 2;

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

/** libtiff stops inflating when a strip is full, and so never comes to its checksum. */
function inflates(strip: Uint8Array): Promise<boolean> {
  return new Promise((resolve) => {
    const stream = createInflate({ chunkSize: 2 ** 18 });
    stream.on('error', () => resolve(false)).on('end', () => resolve(true));
    stream.resume().end(strip);
  });
}

async function isValidJpeg(strip: Uint8Array, tables: Uint8Array | undefined): Promise<boolean> {
  // The shared tables are a JPEG of their own, whose last two bytes end it.
  const file = tables ? Buffer.concat([tables.subarray(0, -2), strip]) : asBuffer(strip);
  return !headerSegments(file).some(isHuffmanFrame) || typeof (await checkScans(file)) === 'number';
}

function plainBytes(picture: Directory): number {
  const pixelBits = picture.number(TAG.samplesPerPixel, 1) * picture.number(TAG.bitsPerSample, 1);
  return Math.ceil((picture.number(TAG.width) * pixelBits) / 8) * picture.number(TAG.height);
}

export async function checkStrips(picture: Directory): Promise<void> {
  const compression = picture.number(TAG.compression, NONE);
  const isReversed = picture.number(TAG.fillOrder) === LOW_BITS_FIRST;
  const isTiled = picture.fields.has(TAG.tileOffsets);
  const lengths = picture.numbers(isTiled ? TAG.tileBytes : TAG.stripBytes);
  // Blank strips may share their bytes, which are then checked once.
  const starts = new Map(
    picture.numbers(isTiled ? TAG.tileOffsets : TAG.stripOffsets).map((at, i) => [at, i]),
  );
  let present = 0;
  for (const [start, index] of starts) {
    if (!lengths[index]) continue;
    const strip = picture.tiff.file.subarray(start, start + lengths[index]);
    present += strip.length;
    if (strip.length < lengths[index]) {
      // Some writers give a short last strip the length of the others.
      const isPlain = compression === NONE && !isTiled;
      if (!isPlain || present < plainBytes(picture)) throw damage('TIFF', CUT_SHORT);
    }
    const isCorrupt = COMPRESSION.jpeg.includes(compression)
      ? !(await isValidJpeg(strip, picture.bytes(TAG.jpegTables)))
      : COMPRESSION.deflate.includes(compression) &&
        !(await inflates(isReversed ? strip.map(reverseBits) : strip));
    if (isCorrupt) throw damage('TIFF', `${isTiled ? 'tile' : 'strip'} ${index + 1} is corrupt`);
  }
}
