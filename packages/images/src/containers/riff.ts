// A WebP file is a RIFF file: a header with the length, and then named chunks.
import { latin1 } from './bytes.js';

const HEADER_BYTES = 12;

export interface Chunk {
  type: string;
  data: Uint8Array;
}

/** The length that the header gives the file. */
export const declaredLength = (file: Buffer): number => 8 + file.readUInt32LE(4);

export function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = HEADER_BYTES; at + 8 <= file.length; ) {
    const length = file.readUInt32LE(at + 4);
    chunks.push({ type: file.toString('latin1', at, at + 4), data: file.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length % 2);
  }
  return chunks;
}

function toChunk({ type, data }: Chunk): Buffer {
  const header = Buffer.concat([latin1(type)], 8);
  header.writeUInt32LE(data.length, 4);
  return Buffer.concat([header, data, Buffer.alloc(data.length % 2)]);
}

export const toWebp = (chunks: Chunk[]): Buffer =>
  toChunk({ type: 'RIFF', data: Buffer.concat([latin1('WEBP'), ...chunks.map(toChunk)]) });
