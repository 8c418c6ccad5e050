// "Decisions"
import { clamp, div, type Layer, sat, weightedSum, wrap } from './arithmetic.js';
import type { Plane } from './container.js';
import { readWeights } from './weights.js';

export type Net = [hidden: Layer, output: Layer];

const VERSION_1: Net[] = readWeights('1/model.json');
const LUMA: Net[] = readWeights('2/luma-model.json');
const CHROMA: Net[] = readWeights('2/chroma-model.json');

export function netsOf({ version, chroma }: Pick<Plane, 'version' | 'chroma'>): Net[] {
  if (version === 1) return VERSION_1;
  return chroma ? [0, 0, 1, 0, 0, 1, 2, 2, 3].map((net) => CHROMA[net]) : LUMA;
}

export const MAX_ODDS = 320;

/** The probability of a 0, in 65536ths, before it is rounded. */
export const probability = (odds: number) => 65536 / (1 + Math.exp(odds / 32));

/** Where a plane's bits come from. */
export type Bits = Pick<RangeDecoder, 'bit'>;

export class RangeDecoder {
  private range = 2 ** 32 - 1;
  private value = 0;
  private position = 0;

  constructor(private readonly stream: Uint8Array) {
    for (let i = 0; i < 4; i++) this.shiftIn();
  }

  /** Reads a bit whose probability of being 0 is `p / 65536`. */
  bit(p: number): number {
    const bound = div(this.range * p, 65536);
    const bit = this.value < bound ? 0 : 1;
    if (bit === 0) {
      this.range = bound;
    } else {
      this.range -= bound;
      this.value -= bound;
    }
    while (this.range < 2 ** 24) {
      this.range *= 256;
      this.shiftIn();
    }
    return bit;
  }

  private shiftIn(): void {
    this.value = (this.value * 256 + (this.stream[this.position++] ?? 0)) % 2 ** 32;
  }
}

/** One plane's stream, read through its own copy of the model. */
export class Decisions {
  private readonly nets: Net[];
  private net = 0;
  private hidden: number[] = [];

  constructor(
    private readonly bits: Bits,
    nets: Net[],
  ) {
    this.nets = nets.map(([hidden, output]) => [hidden, structuredClone(output)]);
  }

  runHiddenLayer(a: number, b: number, inputs: number[]): void {
    this.net = 3 * Math.min(b, 2) + Math.min(a, 2);
    const [{ weights, biases }] = this.nets[this.net];
    this.hidden = biases.map((bias, j) => clamp(weightedSum(bias, weights[j], inputs) >> 10, 0, 32767));
  }

  output(slot: number): number {
    const [, { weights, biases }] = this.nets[this.net];
    return weightedSum(biases[slot], weights[slot], this.hidden) >> 10;
  }

  decision(slot: number): number {
    const odds = clamp((this.output(slot) + 2) >> 2, -MAX_ODDS, MAX_ODDS);
    const p = Math.round(probability(odds));
    const bit = this.bits.bit(p);
    const e = bit ? p : p - 65536;
    const [, { weights, biases }] = this.nets[this.net];
    biases[slot] = wrap(biases[slot] + (e >> 6));
    weights[slot] = weights[slot].map((weight, j) =>
      sat(weight + ((this.hidden[j] * (e >> 9) + 16384) >> 15)),
    );
    return bit;
  }

  unary(slot: number, slots: number, limit: number): number {
    let count = 0;
    while (count < limit && this.decision(slot + Math.min(count, slots - 1))) count++;
    return count;
  }

  golomb(slot: number, slots: number, limit: number): number {
    const n = this.unary(slot, slots, limit);
    return n < 2 ? n : 2 ** (n - 1) + this.bypass(n - 1);
  }

  bypass(n: number): number {
    let value = 0;
    for (let i = 0; i < n; i++) value = 2 * value + this.bits.bit(32768);
    return value;
  }
}
