// The syntax's other two coders: one writes symbols, and one only counts their bits.
import type { Block, PlaneRules } from '../blocks.js';
import { Model } from '../model.js';
import { RangeEncoder } from '../range-coder.js';
import { codePlane, type SymbolCoder } from '../syntax.js';

/** Without a range encoder, it only trains its model. */
export class Writer implements SymbolCoder {
  constructor(
    private readonly model: Model,
    private readonly encoder?: RangeEncoder,
  ) {}

  decision(context: number, bit: number): number {
    this.encoder?.writeBit(this.model.probabilities[context], bit);
    this.model.update(context, bit);
    return bit;
  }

  uniform(count: number, value: number): number {
    this.encoder?.writeUniform(count, value);
    return value;
  }
}

export function writePlane(blocks: Block[], rules: PlaneRules): Uint8Array {
  const encoder = new RangeEncoder();
  codePlane(new Writer(new Model(), encoder), rules, blocks);
  return encoder.finish();
}

/** Logarithms to base 2 of the numbers up to 4096. */
const LOG_2 = /* @__PURE__ */ Float32Array.from({ length: 4097 }, (_, number) => Math.log2(number));

export class BitCounter implements SymbolCoder {
  private bits = 0;

  constructor(private readonly model: Model) {}

  decision(context: number, bit: number): number {
    this.bits += 12 - LOG_2[this.model.chanceOf(context, bit) >> 4];
    return bit;
  }

  uniform(count: number, value: number): number {
    this.bits += LOG_2[count];
    return value;
  }

  /** The bits since this was last called. */
  take(): number {
    const { bits } = this;
    this.bits = 0;
    return bits;
  }
}
