// The twin of the writing half of bitstream/range-coder.ts. The bottom of the interval is one long number, so
// there are no carries to look after.

export interface Decision {
  /** The probability of a 0, out of 65536. */
  probability: number;
  bit: number;
}

const MIN_RANGE = 2n ** 24n;

export function writeDecisions(decisions: Decision[]): Uint8Array {
  let low = 0n;
  let range = 2n ** 32n - 1n;
  let length = 1;
  for (const { probability, bit } of decisions) {
    const bound = (range * BigInt(probability)) >> 16n;
    if (bit) low += bound;
    range = bit ? range - bound : bound;
    for (; range < MIN_RANGE; length++) [low, range] = [low * 256n, range * 256n];
  }

  // The interval always holds a number that ends in three zero bytes, and a reader supplies final zeros itself.
  let value = (low + MIN_RANGE - 1n) / MIN_RANGE;
  const bytes = new Uint8Array(length);
  for (let at = length - 1; at >= 0; at--, value /= 256n) bytes[at] = Number(value % 256n);
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
}
