// This PNG never leaves the browser, so it is not compressed: that would take longer than decoding did.
import type { Picture } from '@fic/codec';
import { type Bytes, pngChunk, pngHeader } from '@fic/ifs-core/internal';

const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
const MAX_BLOCK_BYTES = 0xffff;
const ADLER_MODULUS = 65521;
/** So many bytes leave both of Adler's sums under 2³¹. */
const ADLER_RUN = 3800;

const latin1 = (text: string): Bytes => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const bigEndian = (word: number): Bytes => Uint8Array.of(word >> 24, word >> 16, word >> 8, word);

function adler32(bytes: Bytes): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low += bytes[at];
      high += low;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return (high << 16) | low;
}

/** A zlib stream of stored blocks, in parts. */
function stored(bytes: Bytes): Bytes[] {
  const parts = [ZLIB_HEADER];
  for (let at = 0; at < bytes.length; at += MAX_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + MAX_BLOCK_BYTES);
    const { length } = block;
    const isLast = at + length === bytes.length;
    parts.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), block);
  }
  return [...parts, bigEndian(adler32(bytes))];
}

export function toPng({ width, height, channels, data }: Picture, icc?: Uint8Array): Blob {
  // Each row starts with a 0, for no filter.
  const stride = width * channels;
  const rows = new Uint8Array(height * (stride + 1));
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const parts = [
    pngHeader({ width, height, channels }),
    ...(icc?.length ? [pngChunk('iCCP', latin1('icc\0\0'), ...stored(icc.slice()))] : []),
    pngChunk('IDAT', ...stored(rows)),
    pngChunk('IEND'),
  ];
  return new Blob(parts, { type: 'image/png' });
}
