// "The model"
import { clamp, div, wrap } from '../arithmetic.js';
import { RangeDecoder } from '../decisions.js';

export function hash(a: number, b: number): number {
  const product = Math.imul(wrap(a + b), 0x9e3779b1);
  return (product << 16) | (product >>> 16);
}

export const context = (kind: number, i: number, v: number) => hash(hash(8 * kind, i), v);

/** Gives the entry at an index, and makes each when it is first wanted. */
export function table<Entry>(size: number, pixels: number, make: () => Entry): (index: number) => Entry {
  const entries = new Map<number, Entry>();
  return (index) => {
    const at = (index >>> 0) % (pixels <= 1024 ? size / 16 : size);
    const entry = entries.get(at) ?? make();
    entries.set(at, entry);
    return entry;
  };
}

export class Model {
  private readonly decoder: RangeDecoder;
  private readonly entryAt: (index: number) => { w: number; v: number };

  constructor(stream: Uint8Array, pixels: number) {
    this.decoder = new RangeDecoder(stream);
    this.entryAt = table(2 ** 17, pixels, () => ({ w: 0, v: 24576 }));
  }

  bit(kind: number, slot: number, values: number[]): number {
    const entries = values.map((v, i) => this.entryAt(context(kind, i, v) + slot));
    const weights = entries.reduce((sum, { w }) => sum + w, 0);
    const variances = entries.reduce((sum, { v }) => sum + v, 0);
    const logit = clamp((weights + 512) >> 10, -704, 704);
    const p = Math.round(65536 / (1 + Math.exp(logit / 64)));
    const bit = this.decoder.bit(p);
    const q = (p * (65536 - p)) >> 16;
    const gain = div(2 ** 30, 65536 + ((q * (variances >> 4)) >> 12));
    const step = div((bit ? p : p - 65536) * gain, 2 ** 14);
    const shrink = (q * gain) >> 14;
    entries.forEach((entry, i) => {
      if (i % 2 === 1 && entry === entries[i - 1]) return;
      entry.w = wrap(entry.w + div(entry.v * step + 32768, 65536));
      entry.v += div(entry.v * div((512 - entry.v) * shrink, 65536) + 32768, 65536);
    });
    return bit;
  }

  number(kind: number, v: number, limit: number): number {
    const B = (slot: number) => this.bit(kind, slot, [0, v]);
    let n = 0;
    while (2 ** (n + 1) <= limit + 1 && B(n)) n++;
    let m = 2 ** n;
    for (let b = m / 2; b >= 1; b /= 2) if (m + b <= limit + 1 && B(16 + m + b)) m += b;
    return m - 1;
  }

  signed(kind: number, v: number, limit: number): number {
    const n = this.number(kind, v, 2 * limit);
    return n % 2 ? -(n + 1) / 2 : n / 2;
  }
}
