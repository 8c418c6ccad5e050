// The container's fields.
import { FicError } from '../errors.js';

export const damaged = (why: string): FicError => new FicError('damaged', `the file is damaged: ${why}`);

/** Seven bits a byte, lowest first; the top bit says that more follow. */
export function varint(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))];
}

export class Reader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  take(count: number): Uint8Array {
    if (count > this.remaining) throw damaged('it ends too soon');
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  /** A job that held a view would take the whole file along to its thread. */
  copy(count: number): Uint8Array {
    return new Uint8Array(this.take(count));
  }

  varint(name: string, least: number, most: number): number {
    let value = 0;
    for (let weight = 1, byte = 128; byte >= 128; weight *= 128) {
      if (weight > most) throw damaged(`${name} is over ${most}`);
      [byte] = this.take(1);
      value += weight * (byte % 128);
    }
    if (value < least || value > most) throw damaged(`${name} is ${value}, not ${least} to ${most}`);
    return value;
  }
}
