/** The same memory, with Buffer's methods for reading fields. */
export const asBuffer = (bytes: ArrayBufferView): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

export const startsWith = (data: Buffer, text: string): boolean =>
  data.toString('latin1', 0, text.length) === text;

/** Unsigned big-endian numbers of `size` bytes each. */
export function bigEndian(size: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(size * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntBE(value, index * size, size);
  return bytes;
}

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
