import { IfsError, quote } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { clamp } from '../../numbers.js';
import type { Element } from './xml.js';

export type Note = (text: string) => void;

/** The numbers in a list, with NaN for any word that is not one. Some locales write a decimal comma. */
export const numbersIn = (text: string): number[] =>
  (text.match(/\S+/g) ?? []).map((word) => Number(word.replace(',', '.')));

/** An element's attributes. Each is taken as it is read, so those that are left are the ones not honoured. */
export class Attributes {
  readonly left: Map<string, string>;

  /** `owner` is what messages call the element. */
  constructor(
    element: Element,
    readonly owner: string,
    readonly note: Note,
  ) {
    this.left = new Map(element.attributes);
  }

  has(name: string): boolean {
    return this.left.has(name);
  }

  text(name: string): string | undefined {
    const text = this.left.get(name);
    this.left.delete(name);
    return text;
  }

  /** Takes the attribute only if it has this value. */
  says(name: string, value: string): boolean {
    return this.left.get(name)?.trim().toLowerCase() === value && this.left.delete(name);
  }

  /** A list of any length. */
  list(name: string): number[] | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const numbers = numbersIn(text);
    if (numbers.every((value) => Math.abs(value) <= LIMITS.coefficient)) return numbers;
    const wanted = numbers.some(Number.isNaN) ? 'numbers' : `at most ${LIMITS.coefficient.toExponential()}`;
    throw this.fault(name, `must be ${wanted}, not ${quote(text)}`);
  }

  /** As many numbers as `fallback` has. */
  numbers(name: string, fallback: readonly number[]): readonly number[] {
    const numbers = this.list(name) ?? fallback;
    if (numbers.length === fallback.length) return numbers;
    const wanted = fallback.length === 1 ? 'one number' : `${fallback.length} numbers`;
    throw this.fault(name, `needs ${wanted}, not ${numbers.length}`);
  }

  number(name: string, fallback: number): number {
    return this.numbers(name, [fallback])[0];
  }

  positive(name: string, fallback: number): number {
    const value = this.number(name, fallback);
    if (value > 0) return value;
    throw this.fault(name, `must be above 0, not ${value}`);
  }

  /** A number that is brought into a range, with a note. */
  within(name: string, fallback: number, least: number, most: number): number {
    const value = this.number(name, fallback);
    const taken = clamp(value, least, most);
    if (taken !== value) this.note(`${this.owner}'s ${name} of ${value} is out of range; took ${taken}`);
    return taken;
  }

  fault(name: string, complaint: string): IfsError {
    return new IfsError('bad-system', `${this.owner}'s ${name} ${complaint}`);
  }
}

const MOST_NAMED = 6;

/** Names from a file, as a message lists them. */
export function listed(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
  return all.slice(0, MOST_NAMED).map(quote).join(', ') + more;
}
