// A WebP file is a RIFF file: a header with the length, and then named chunks.
import { concat, latin1, littleEndian, nameAt, uintAt } from './bytes.js';

const HEADER_BYTES = 12;

export interface Chunk {
  type: string;
  data: Uint8Array;
}

/** The length that the header gives the file. */
export const declaredLength = (file: Uint8Array): number => 8 + uintAt(file, 4, 4, true);

export function chunksOf(file: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = HEADER_BYTES; at + 8 <= file.length; ) {
    const length = uintAt(file, at + 4, 4, true);
    chunks.push({ type: nameAt(file, at), data: file.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length % 2);
  }
  return chunks;
}

const toChunk = ({ type, data }: Chunk): Uint8Array =>
  concat([latin1(type), littleEndian(4, data.length), data, new Uint8Array(data.length % 2)]);

export const toWebp = (chunks: Chunk[]): Uint8Array =>
  toChunk({ type: 'RIFF', data: concat([latin1('WEBP'), ...chunks.map(toChunk)]) });
