// On Linux a file's name is any bytes, and old disks and archives hold many in Latin-1 or Shift JIS. In a string,
// a byte that is not UTF-8 stands as the lone surrogate U+DC00 + byte, as it does in Python.
import { isUtf8 } from 'node:buffer';

const ESCAPE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const CHARACTER_LENGTHS = [1, 2, 3, 4];

export function fromNative(name: Buffer): string {
  if (isUtf8(name)) return name.toString();
  let text = '';
  for (let at = 0; at < name.length; ) {
    const length = CHARACTER_LENGTHS.find((count) => isUtf8(name.subarray(at, at + count)));
    text += length ? name.toString('utf8', at, at + length) : String.fromCharCode(ESCAPE + name[at]);
    at += length ?? 1;
  }
  return text;
}

/** A path as `node:fs` must be given it. */
export function native(path: string): string | Buffer {
  if (process.platform === 'win32' || !ESCAPED_BYTE.test(path)) return path;
  const toBytes = (part: string, index: number): Buffer =>
    index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part);
  return Buffer.concat(path.split(ESCAPED_BYTE).map(toBytes));
}
