// A range coder with a 32-bit range, for binary decisions and for uniform numbers.
// A probability is that of a 0, out of 65536.

const FULL_RANGE = 2 ** 32 - 1;
const MIN_RANGE = 2 ** 24;

export class RangeEncoder {
  private readonly bytes: number[] = [];
  private low = 0;
  private range = FULL_RANGE;

  writeBit(probability: number, bit: number): void {
    const bound = (this.range >>> 16) * probability;
    if (bit) this.narrow(bound, this.range - bound);
    else this.narrow(0, bound);
  }

  writeUniform(count: number, value: number): void {
    const share = Math.floor(this.range / count);
    this.narrow(value * share, share);
  }

  /** A decoder supplies zeros past the end, so none are stored. */
  finish(): Uint8Array {
    this.narrow(MIN_RANGE - 1, MIN_RANGE - 1);
    return Uint8Array.from(this.bytes.slice(0, this.bytes.findLastIndex((byte) => byte > 0) + 1));
  }

  private narrow(start: number, range: number): void {
    const { bytes } = this;
    this.low += start;
    if (this.low > FULL_RANGE) {
      // Carry into the bytes that are already written.
      let at = bytes.length - 1;
      while (bytes[at] === 255) bytes[at--] = 0;
      bytes[at]++;
      this.low >>>= 0;
    }
    for (this.range = range; this.range < MIN_RANGE; this.range *= 256) {
      bytes.push(this.low >>> 24);
      this.low = (this.low << 8) >>> 0;
    }
  }
}

/** Its unsigned numbers are held as signed ones, which the engine keeps as integers. */
export class RangeDecoder {
  private position = 0;
  /** How far above the bottom of the range the stream's value lies. */
  private value = 0;
  private range = FULL_RANGE | 0;

  constructor(private readonly bytes: Uint8Array) {
    for (let count = 0; count < 4; count++) this.shiftIn();
  }

  readBit(probability: number): number {
    const bound = Math.imul(this.range >>> 16, probability);
    const bit = this.value >>> 0 >= bound >>> 0 ? 1 : 0;
    if (bit) this.narrow(bound, (this.range - bound) | 0);
    else this.narrow(0, bound);
    return bit;
  }

  readUniform(count: number): number {
    const share = ((this.range >>> 0) / count) >>> 0;
    const value = Math.min(((this.value >>> 0) / share) | 0, count - 1);
    this.narrow(Math.imul(value, share), share | 0);
    return value;
  }

  private narrow(start: number, range: number): void {
    this.value = (this.value - start) | 0;
    for (this.range = range; this.range >>> 0 < MIN_RANGE; this.range <<= 8) this.shiftIn();
  }

  private shiftIn(): void {
    const byte = this.position < this.bytes.length ? this.bytes[this.position++] : 0;
    this.value = (this.value << 8) | byte;
  }
}
