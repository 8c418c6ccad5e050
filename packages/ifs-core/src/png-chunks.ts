// A PNG file is a signature and then named chunks, each with a CRC-32. Every package reads and writes them here.
import CRC32 from 'crc-32';
import type { Bytes } from './bytes.js';

export const PNG_SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;
/** By the number of channels, less one. */
const COLOUR_TYPES = [0, 4, 2, 6];

export interface PngChunk {
  type: string;
  /** A view of the file, as is `whole`. */
  data: Uint8Array;
  whole: Uint8Array;
  /** Whether the chunk is all there, and has the right checksum. */
  isSound(): boolean;
}

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

const checksumOf = (whole: Uint8Array): number => CRC32.buf(whole.subarray(4, -4));

export const isPng = (file: Uint8Array): boolean => PNG_SIGNATURE.every((byte, at) => file[at] === byte);

/** The chunks up to `IEND`. In a file that is cut short, the last may be incomplete. */
export function* pngChunks(file: Uint8Array): Generator<PngChunk> {
  const view = viewOf(file);
  for (let at = PNG_SIGNATURE.length; at + FRAME_BYTES <= file.length; ) {
    const end = at + FRAME_BYTES + view.getUint32(at);
    const whole = file.subarray(at, end);
    const type = String.fromCharCode(...whole.subarray(4, 8));
    const isSound = () => end <= file.length && checksumOf(whole) === view.getInt32(end - 4);
    yield { type, data: file.subarray(at + 8, end - 4), whole, isSound };
    if (type === 'IEND') return;
    at = end;
  }
}

/** A chunk whose data is these parts, joined. */
export function pngChunk(type: string, ...parts: Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, FRAME_BYTES));
  const view = viewOf(whole);
  view.setUint32(0, whole.length - FRAME_BYTES);
  for (let i = 0; i < 4; i++) whole[4 + i] = type.charCodeAt(i);
  let at = 8;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  view.setInt32(at, checksumOf(whole));
  return whole;
}

/** The signature and `IHDR` of a PNG that is not interlaced. */
export function pngHeader(
  { width, height, channels }: { width: number; height: number; channels: number },
  bits = 8,
): Bytes {
  const fields = new Uint8Array(13);
  viewOf(fields).setUint32(0, width);
  viewOf(fields).setUint32(4, height);
  fields.set([bits, COLOUR_TYPES[channels - 1]], 8);
  return Uint8Array.of(...PNG_SIGNATURE, ...pngChunk('IHDR', fields));
}
