// What a file carries beside its picture. A reader skips the chunks that it does not know.
import { type Bytes, type BytesLike, viewBytes } from '@fic/ifs-core/internal';
import { FicError } from '../errors.js';
import { type Reader, varint } from './bytes.js';

/** fic stores these as they are, and never looks inside. */
export interface Metadata {
  /** From its TIFF header on. */
  exif?: Uint8Array;
  xmp?: Uint8Array;
  /** The profile that the samples are in. Without one they are sRGB. */
  icc?: Uint8Array;
}

export type MetadataLike = { [Kind in keyof Metadata]?: BytesLike };

const TYPES = { exif: 'EXIF', xmp: 'XMP ', icc: 'ICCP' };
const KEYS = Object.keys(TYPES) as (keyof Metadata)[];
const MAX_CHUNK_BYTES = 2 ** 28 - 1;

/** Checks a caller's metadata, and views each part as a `Uint8Array`. */
export function asMetadata(given: MetadataLike = {}): Metadata {
  const metadata: Metadata = {};
  for (const [key, part] of Object.entries(given)) {
    const refusal = (why: string) => new FicError('bad-option', `metadata.${key} ${why}`);
    const kind = KEYS.find((known) => known === key);
    if (!kind) throw refusal(`is none of ${KEYS.join(', ')}`);
    if (part === undefined) continue;
    const bytes = viewBytes(part);
    if (!bytes) throw refusal('must be a Uint8Array, an ArrayBuffer or a DataView');
    if (bytes.length > MAX_CHUNK_BYTES) throw refusal(`is over ${MAX_CHUNK_BYTES} bytes`);
    metadata[kind] = bytes;
  }
  return metadata;
}

export type CopiedMetadata = { [Kind in keyof Metadata]: Bytes };

/** What a reader returns are views of the file, which its owner may change. */
export const copyMetadata = (metadata: Metadata): CopiedMetadata =>
  Object.fromEntries(Object.entries(metadata).map(([key, view]) => [key, new Uint8Array(view)]));

export function writeChunks(metadata: Metadata): ArrayLike<number>[] {
  const chunks = KEYS.flatMap((key) => {
    const bytes = metadata[key];
    return bytes
      ? [[Array.from(TYPES[key], (letter) => letter.charCodeAt(0)), varint(bytes.length), bytes]]
      : [];
  });
  return [[chunks.length], ...chunks.flat()];
}

export function readChunks(reader: Reader): Metadata {
  const metadata: Metadata = {};
  for (let count = reader.take(1)[0]; count > 0; count--) {
    const type = String.fromCharCode(...reader.take(4));
    const bytes = reader.take(reader.varint("a chunk's length", 0, MAX_CHUNK_BYTES));
    const key = KEYS.find((known) => TYPES[known] === type);
    if (key) metadata[key] ??= bytes;
  }
  return metadata;
}
