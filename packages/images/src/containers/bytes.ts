export const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

export const latin1 = (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

/** A short name in a file, such as a chunk's type. */
export const nameAt = (bytes: Uint8Array, at: number, length = 4): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

export const startsWith = (bytes: Uint8Array, text: string): boolean =>
  nameAt(bytes, 0, text.length) === text;

export const areEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

export function concat(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** An unsigned number of `size` bytes. Past the end there are zeros. */
export function uintAt(bytes: Uint8Array, at: number, size: number, isLittle = false): number {
  let value = 0;
  for (let i = 0; i < size; i++) value = value * 256 + (bytes[at + (isLittle ? size - 1 - i : i)] ?? 0);
  return value;
}

/** Unsigned numbers of `size` bytes each. One that is too large, as in a damaged file, becomes the largest. */
export const integers = (isLittle: boolean, size: number, values: number[]): Uint8Array =>
  Uint8Array.from({ length: size * values.length }, (_, at) => {
    const place = isLittle ? at % size : size - 1 - (at % size);
    return Math.min(values[Math.floor(at / size)], 256 ** size - 1) / 256 ** place;
  });

export const bigEndian = (size: number, ...values: number[]): Uint8Array => integers(false, size, values);
export const littleEndian = (size: number, ...values: number[]): Uint8Array => integers(true, size, values);

/** Reads fields of any width, high bits first. Past the end there are zeros, so one check serves many reads. */
export class Bits {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** Negative after reading past the end. */
  get left(): number {
    return 8 * this.bytes.length - this.position;
  }

  peek16(): number {
    const { bytes, position } = this;
    const at = Math.floor(position / 8);
    return (((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]) >> (8 - (position & 7))) & 0xffff;
  }

  skip(count: number): void {
    this.position += count;
  }

  take(count: number): number {
    if (count > 16) return this.take(count - 16) * 0x10000 + this.take(16);
    const value = this.peek16() >> (16 - count);
    this.position += count;
    return value;
  }

  /** Reads up to `count` records, and stops early where the bytes do. */
  list<T>(count: number, read: () => T): T[] {
    const records: T[] = [];
    while (records.length < count && this.left > 0) records.push(read());
    return records;
  }
}
