import { IfsError, quote } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { clamp } from '../../numbers.js';

/** The program whose rules a flame follows, which its `version` names. */
export type Dialect = 'flam3' | 'apophysis' | 'apophysis-7x' | 'fractorium' | 'jwildfire';

/** The state of reading one flame. */
export interface Reading {
  dialect: Dialect;
  /** Tells of something that was mended. */
  note(text: string): void;
  /** Tells of something that would change the picture, and is left out. It follows "it uses" or "drawn without". */
  leaveOut(what: string): void;
}

/** The numbers in a list, with NaN for any word that is not one. Some locales write a decimal comma. */
export const numbersIn = (text: string): number[] =>
  (text.match(/\S+/g) ?? []).map((word) => Number(word.replace(',', '.')));

/** An element's attributes. Each is taken as it is read, so those that are left are the ones not honoured. */
export class Attributes {
  readonly left: Map<string, string>;

  /** `owner` is what messages call the element. */
  constructor(
    attributes: Iterable<[string, string]>,
    readonly owner: string,
    readonly reading: Reading,
  ) {
    this.left = new Map(attributes);
  }

  has(name: string): boolean {
    return this.left.has(name);
  }

  text(name: string): string | undefined {
    const text = this.left.get(name);
    this.left.delete(name);
    return text;
  }

  /** Takes the attribute only if it has one of these values. */
  says(name: string, ...values: string[]): boolean {
    const text = this.left.get(name)?.trim().toLowerCase();
    return text !== undefined && values.includes(text) && this.left.delete(name);
  }

  /** A switch, which programs write as a number or as a word. */
  flag(name: string, fallback: boolean): boolean {
    return (
      this.says(name, 'true') || (!this.says(name, 'false') && this.number(name, Number(fallback)) !== 0)
    );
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

  /** A number that has no meaning outside a range, and is brought into it with a note. */
  within(name: string, fallback: number, least: number, most = Infinity): number {
    const value = this.number(name, fallback);
    const taken = clamp(value, least, most);
    if (taken !== value)
      this.reading.note(`${this.owner}'s ${name} of ${value} is out of range; took ${taken}`);
    return taken;
  }

  /** As `within`, where `most` is only fic's limit: more has a meaning, which is left out. */
  upTo(name: string, fallback: number, least: number, most: number): number {
    const value = this.within(name, fallback, least);
    if (value > most) this.reading.leaveOut(`${quote(name)} above ${most}`);
    return Math.min(value, most);
  }

  fault(name: string, complaint: string): IfsError {
    return new IfsError('bad-system', `${this.owner}'s ${name} ${complaint}`);
  }
}

const MOST_NAMED = 30;

/** Things from a file, as a message lists them. */
export function listed(things: Iterable<string>): string {
  const all = [...new Set(things)];
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
  return all.slice(0, MOST_NAMED).join(', ') + more;
}
