// The ISO base media file format, in which AVIF and HEIC files are written: a tree of named boxes.
import { bigEndian, latin1 } from './bytes.js';

export interface Box {
  type: string;
  /** With its header. Like `data`, it is a view of the file. */
  whole: Buffer;
  data: Buffer;
}

/** Many boxes start with a byte of version and three of flags. */
export const VERSION_BYTES = 4;
const [TO_THE_END, LONG_SIZE] = [0, 1];

export function boxesIn(bytes: Buffer | undefined, from = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = from; bytes && at + 8 <= bytes.length; ) {
    let size = bytes.readUInt32BE(at);
    const header = size === LONG_SIZE ? 16 : 8;
    if (at + header > bytes.length) break;
    if (size === LONG_SIZE) size = Number(bytes.readBigUInt64BE(at + 8));
    else if (size === TO_THE_END) size = bytes.length - at;
    if (size < header) break;
    const whole = bytes.subarray(at, at + size);
    boxes.push({ type: whole.toString('latin1', 4, 8), whole, data: whole.subarray(header) });
    at += size;
  }
  return boxes;
}

/** The content of the first box at the end of a path of types. */
export function findBox(boxes: Box[], type: string, ...deeper: string[]): Buffer | undefined {
  const data = boxes.find((box) => box.type === type)?.data;
  return deeper.length === 0 ? data : findBox(boxesIn(data), deeper[0], ...deeper.slice(1));
}

export function toBox(type: string, parts: Uint8Array[]): Buffer {
  const data = Buffer.concat(parts);
  return Buffer.concat([bigEndian(4, 8 + data.length), latin1(type), data]);
}
