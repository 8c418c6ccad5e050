// PNG is written with Node's own zlib, because loading sharp takes as long as decoding a photograph.
import { Readable } from 'node:stream';
import { createDeflate } from 'node:zlib';
import type { Picture } from '@fic/codec';
import { pngChunk, pngHeader } from '@fic/ifs-core/internal';

/** A picture of 8 or 16 bits. */
type Samples = Omit<Picture, 'data'> & { data: Uint8Array | Uint16Array };

const FILTERS = { none: 0, up: 2 };
/** Rows are filtered about this many bytes at a time, while zlib's thread compresses the ones before. */
const BAND_BYTES = 2 ** 18;

interface Method {
  filter: keyof typeof FILTERS;
  level: number;
}

/** On a decoded photograph, this takes half the time of `FOR_DRAWINGS` and gives 0.6 of its size. */
const FOR_PHOTOGRAPHS: Method = { filter: 'up', level: 2 };
/** Text and flat colours want long matches, and come out up to a third smaller. */
const FOR_DRAWINGS: Method = { filter: 'none', level: 6 };
/** What shrinks this many times is most likely a drawing. */
const DRAWING_RATIO = 12;

function subtract(row: Uint8Array, above: Uint8Array): void {
  for (let at = 0; at < row.length; at++) row[at] -= above[at];
}

function* bandsOf({ width, height, channels, data }: Samples, { filter }: Method): Generator<Uint8Array> {
  const stride = width * channels * data.BYTES_PER_ELEMENT;
  const rowAt = (y: number): Uint8Array => {
    const row = new Uint8Array(data.buffer, data.byteOffset + y * stride, stride);
    // PNG puts the high byte first.
    return data.BYTES_PER_ELEMENT === 2 ? Buffer.from(row).swap16() : row;
  };
  const rows = Math.ceil(BAND_BYTES / stride);
  for (let top = 0; top < height; top += rows) {
    const band = new Uint8Array(Math.min(rows, height - top) * (stride + 1));
    for (let y = top, at = 0; at < band.length; y++, at += stride + 1) {
      band[at] = FILTERS[filter];
      band.set(rowAt(y), at + 1);
      if (filter === 'up' && y > 0) subtract(band.subarray(at + 1, at + 1 + stride), rowAt(y - 1));
    }
    yield band;
  }
}

/** Each piece that zlib puts out becomes a chunk. Where it cuts them depends on the bytes alone. */
function dataChunks(picture: Samples, method: Method): Promise<Uint8Array[]> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    const deflate = createDeflate({ level: method.level, chunkSize: BAND_BYTES })
      .on('data', (piece) => chunks.push(pngChunk('IDAT', piece)))
      .on('end', () => resolve(chunks))
      .on('error', reject);
    Readable.from(bandsOf(picture, method), { highWaterMark: 1 }).pipe(deflate);
  });
}

const lengthOf = (parts: Uint8Array[]): number => parts.reduce((sum, part) => sum + part.length, 0);

/** A PNG file in parts. The first is its signature and header, which any further chunks may follow. */
export async function toPng(picture: Samples): Promise<Uint8Array[]> {
  let data = await dataChunks(picture, FOR_PHOTOGRAPHS);
  if (lengthOf(data) * DRAWING_RATIO < picture.data.byteLength) {
    const other = await dataChunks(picture, FOR_DRAWINGS);
    if (lengthOf(other) < lengthOf(data)) data = other;
  }
  return [pngHeader(picture, 8 * picture.data.BYTES_PER_ELEMENT), ...data, pngChunk('IEND')];
}
