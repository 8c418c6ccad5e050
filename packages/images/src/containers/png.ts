// A PNG file is a signature and then named chunks, each with a checksum.
import { inflateSync } from 'node:zlib';
import { pngChunks } from '@fic/ifs-core/internal';
import { asBuffer } from './bytes.js';

/** Far above any real profile or text, and a bound on what a small chunk can make us allocate. */
const MAX_INFLATED_BYTES = 64e6;

export const XMP_KEYWORD = 'XML:com.adobe.xmp';

export interface Chunk {
  type: string;
  data: Buffer;
  isSound(): boolean;
}

export const chunksOf = (file: Uint8Array): Chunk[] =>
  Array.from(pngChunks(file), (chunk) => ({ ...chunk, data: asBuffer(chunk.data) }));

export const keywordOf = ({ data }: Chunk): string => data.toString('latin1', 0, data.indexOf(0));

/** What follows the keyword of a text or profile chunk, inflated. Undefined if it cannot be. */
export function contentOf({ type, data }: Chunk): Buffer | undefined {
  const rest = data.subarray(data.indexOf(0) + 1);
  // iTXt says whether it is compressed, and then gives a language and a translated keyword.
  const start = type === 'iTXt' ? rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1 : type === 'tEXt' ? 0 : 1;
  if (type === 'tEXt' || (type === 'iTXt' && rest[0] === 0)) return rest.subarray(start);
  try {
    return inflateSync(rest.subarray(start), { maxOutputLength: MAX_INFLATED_BYTES });
  } catch {
    return undefined;
  }
}
