import { checkWhole } from './errors.js';

const DEFAULT_SEED = 1;

export const checkSeed = (seed = DEFAULT_SEED): number => checkWhole('the seed', seed, 0, 2 ** 32 - 1);

/** A bijection on 32 bits that spreads each input bit over all of the output (MurmurHash3's finaliser). */
export function scramble(bits: number): number {
  const a = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

/** Doty-Humphrey's sfc32 generator. Each (seed, stream) pair gives a sequence of its own. */
export class Random {
  readonly state: Int32Array;
  private readonly one = new Int32Array(1);

  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(scramble(seed), scramble(~stream), 0x9e3779b9, 1);
    this.fill(new Int32Array(12), 12);
  }

  /** Writes `count` words of 32 random bits. Hot loops draw in bulk, which keeps the state in registers. */
  fill(words: Int32Array, count: number): void {
    const { state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let counter = state[3];
    for (let i = 0; i < count; i++) {
      const word = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + word) | 0;
      words[i] = word;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
  }

  word(): number {
    this.fill(this.one, 1);
    return this.one[0];
  }

  /** Uniform in [low, high). */
  between(low: number, high: number): number {
    return low + ((this.word() >>> 0) / 2 ** 32) * (high - low);
  }

  /** One of 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.between(0, count));
  }
}
