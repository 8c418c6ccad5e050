import { integers } from './bytes.js';
import { type Directory, type Field, TYPE, TYPE_BYTES } from './tiff.js';

/** A field whose bytes may already lie in the body, at `at`. */
type Placed = Field & { at?: number };
/** A field's value: bytes in the file's order, unsigned integers, or a directory to point to. */
export type Value = Placed | number[] | Entries;
export type Entries = Map<number, Value>;

export const HEADER_BYTES = 8;
/** The types of unsigned integers and offsets. BigTIFF's are among them, and a classic TIFF cannot hold those. */
const INTEGER_TYPES = [TYPE.short, TYPE.long, 13, 16, 18];

/** The tags that say where a picture's samples are and how they are coded, and nothing else. */
export const LAYOUT_TAGS = [
  256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 284, 292, 293, 317, 320, 322, 323, 324, 325, 332, 338,
  339, 347, 529, 530, 531, 532,
];

export const toHeader = (isLittle: boolean): Buffer =>
  Buffer.from(isLittle ? 'II*\0\0\0\0\0' : 'MM\0*\0\0\0\0', 'latin1');

export const blob = (bytes: Uint8Array, type = TYPE.undefined): Field => ({ type, data: bytes });

/** The directory's fields of these tags. Integers are decoded, and so suit a file of either byte order. */
export function entriesOf(directory: Directory, tags: Iterable<number>): Entries {
  const entries: Entries = new Map();
  for (const tag of tags) {
    const field = directory.fields.get(tag);
    if (field) entries.set(tag, INTEGER_TYPES.includes(field.type) ? directory.numbers(tag) : field);
  }
  return entries;
}

/**
 * A classic TIFF of `body` with a new first directory after it. The body starts with a TIFF header, which gives
 * the byte order. Nothing moves, so offsets into the body stay true.
 */
export function appendDirectory(body: Uint8Array[], entries: Entries): Buffer {
  const isLittle = body[0][0] === 0x49;
  const parts = [...body];
  let length = parts.reduce((sum, part) => sum + part.length, 0);

  function append(bytes: Uint8Array): number {
    const padding = length % 2;
    parts.push(Buffer.alloc(padding), bytes);
    length += padding + bytes.length;
    return length - bytes.length;
  }

  function toField(value: Value): Placed {
    if (value instanceof Map) return { type: TYPE.long, data: integers(isLittle, 4, [write(value)]) };
    if (!Array.isArray(value)) return value;
    const type = value.every((number) => number <= 0xffff) ? TYPE.short : TYPE.long;
    return { type, data: integers(isLittle, TYPE_BYTES[type], value) };
  }

  function write(directory: Entries): number {
    const sorted = [...directory].sort(([a], [b]) => a - b);
    const rows = sorted.flatMap(([tag, value]) => {
      const { type, data, at } = toField(value);
      const slot = data.length <= 4 ? Buffer.concat([data], 4) : integers(isLittle, 4, [at ?? append(data)]);
      return [
        integers(isLittle, 2, [tag, type]),
        integers(isLittle, 4, [data.length / TYPE_BYTES[type]]),
        slot,
      ];
    });
    return append(Buffer.concat([integers(isLittle, 2, [sorted.length]), ...rows, Buffer.alloc(4)]));
  }

  const first = write(entries);
  const file = Buffer.concat(parts);
  file.set(toHeader(isLittle));
  file.set(integers(isLittle, 4, [first]), 4);
  return file;
}
