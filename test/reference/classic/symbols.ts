// "Symbols", in docs/format-classic.md
import { div, len } from '../arithmetic.js';

export class Symbols {
  private range = 2 ** 32 - 1;
  private value = 0;
  private position = 0;
  private readonly contexts = new Map<string, { p: number; n: number }>();

  constructor(private readonly stream: Uint8Array) {
    for (let i = 0; i < 4; i++) this.value = this.value * 256 + this.nextByte();
  }

  bit(...name: unknown[]): number {
    const context = this.contexts.get(name.join()) ?? { p: 32768, n: 0 };
    this.contexts.set(name.join(), context);
    const bound = div(this.range, 65536) * context.p;
    const bit = Number(this.value >= bound);
    this.value -= bit * bound;
    this.range = bit ? this.range - bound : bound;
    this.renormalise();
    context.p += ((bit ? 256 : 65280) - context.p) >> len(Math.min(++context.n, 32));
    return bit;
  }

  uniform(n: number): number {
    this.range = div(this.range, n);
    const result = Math.min(div(this.value, this.range), n - 1);
    this.value -= result * this.range;
    this.renormalise();
    return result;
  }

  signed(...c: unknown[]): number {
    if (!this.bit(c, 'zero')) return 0;
    const negative = this.bit(c, 'sign');
    let e = 0;
    while (e < 13 && this.bit(c, 'exponent', e)) e++;
    const size = e === 0 ? 1 : (2 + this.bit(c, 'digit', e)) * 2 ** (e - 1) + this.uniform(2 ** (e - 1));
    return negative ? -size : size;
  }

  private renormalise(): void {
    for (; this.range < 2 ** 24; this.range *= 256)
      this.value = (this.value * 256 + this.nextByte()) % 2 ** 32;
  }

  private nextByte(): number {
    return this.stream[this.position++] ?? 0;
  }
}
