// The probability model: an adaptive probability for each context of each binary decision.
import type { PlaneSymbol } from '../coder.js';

/** What each context's decisions are part of. */
export const SYMBOLS: PlaneSymbol[] = [];

/** Sets contexts aside, and returns the first. */
function contexts(symbol: PlaneSymbol, count: number): number {
  return SYMBOLS.push(...Array<PlaneSymbol>(count).fill(symbol)) - count;
}

/** A signed number is under 2¹⁴ in size. Its contexts are for zero, sign, each exponent, and each first digit. */
export const MAX_EXPONENT = 13;
export const SIGNED = 2 + 2 * MAX_EXPONENT;

export const SPLIT = contexts('partition', 7 * 3);
export const MAPPED = contexts('mapFlags', 7 * 3);
export const NEAR = contexts('offsets', 7);
export const NEAR_X = contexts('offsets', 3 * SIGNED);
export const NEAR_Y = contexts('offsets', 3 * 2 * SIGNED);
export const CONTRAST = contexts('contrasts', 2 * 2 * 16);
export const VALUE = contexts('means', 3 * 2 * 5 * SIGNED);

/** Probabilities move towards these, so no decision costs over 8 bits. */
const [LEAST, MOST] = [256, 65280];
/** A context adapts quickly at first, and more slowly up to this many decisions. */
const SETTLED = 31;

export class Model {
  /** Of a 0, out of 65536. */
  readonly probabilities = new Uint16Array(SYMBOLS.length).fill(32768);
  private readonly counts = new Uint8Array(SYMBOLS.length);

  update(context: number, bit: number): void {
    const count = this.counts[context];
    const shift = 32 - Math.clz32(count + 1);
    this.probabilities[context] += ((bit ? LEAST : MOST) - this.probabilities[context]) >> shift;
    if (count < SETTLED) this.counts[context]++;
  }

  chanceOf(context: number, bit: number): number {
    return bit ? 65536 - this.probabilities[context] : this.probabilities[context];
  }
}
