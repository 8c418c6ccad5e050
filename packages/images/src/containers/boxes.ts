// The ISO base media file format, in which AVIF and HEIC files are written: a tree of named boxes.
import { Bits, bigEndian, concat, latin1, nameAt, uintAt } from './bytes.js';

export interface Box {
  type: string;
  /** With its header. Like `data`, it is a view of the file. */
  whole: Uint8Array;
  data: Uint8Array;
}

/** Many boxes start with a byte of version and three of flags. */
export const VERSION_BYTES = 4;
const [TO_THE_END, LONG_SIZE] = [0, 1];

export function boxesIn(bytes: Uint8Array | undefined, from = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = from; bytes && at + 8 <= bytes.length; ) {
    let size = uintAt(bytes, at, 4);
    const header = size === LONG_SIZE ? 16 : 8;
    if (at + header > bytes.length) break;
    if (size === LONG_SIZE) size = uintAt(bytes, at + 8, 8);
    else if (size === TO_THE_END) size = bytes.length - at;
    if (size < header) break;
    const whole = bytes.subarray(at, at + size);
    boxes.push({ type: nameAt(whole, 4), whole, data: whole.subarray(header) });
    at += size;
  }
  return boxes;
}

/** The content of the first box at the end of a path of types. */
export function findBox(boxes: Box[], type: string, ...deeper: string[]): Uint8Array | undefined {
  const data = boxes.find((box) => box.type === type)?.data;
  return deeper.length === 0 ? data : findBox(boxesIn(data), deeper[0], ...deeper.slice(1));
}

/** A box's version and flags, and a reader for the rest. */
export function openBox(data: Uint8Array = new Uint8Array()): { bits: Bits; version: number; flags: number } {
  const bits = new Bits(data);
  return { bits, version: bits.take(8), flags: bits.take(24) };
}

export function toBox(type: string, parts: Uint8Array[]): Uint8Array {
  const data = concat(parts);
  return concat([bigEndian(4, 8 + data.length), latin1(type), data]);
}
