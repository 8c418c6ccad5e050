import { InvalidArgumentError } from 'commander';

/** Turns a flag's text into its value, or says what was expected. Nothing is clamped or guessed. */
export type Parser<T> = (text: string) => T;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MULTIPLES: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9, ki: 2 ** 10, mi: 2 ** 20 };

export function expected(what: string): never {
  throw new InvalidArgumentError(`Expected ${what}.`);
}

/** Unlike `Number`, gives NaN for empty text, hexadecimal and `Infinity`. Reads fractions such as 1/3. */
function toNumber(text: string): number {
  const parts = text.split('/').map((part) => (DECIMAL.test(part.trim()) ? Number(part) : Number.NaN));
  const value = parts.length === 2 ? parts[0] / parts[1] : parts[0];
  return parts.length <= 2 && Number.isFinite(value) ? value : Number.NaN;
}

function range(min: number, max: number): string {
  if (max < Number.MAX_SAFE_INTEGER) return ` from ${min} to ${max}`;
  return Number.isFinite(min) ? ` from ${min} up` : '';
}

export function decimal(min = -Infinity, max = Infinity): Parser<number> {
  return (text) => {
    const value = toNumber(text);
    return value >= min && value <= max ? value : expected(`a number${range(min, max)}`);
  };
}

export const positive: Parser<number> = (text) =>
  toNumber(text) > 0 ? toNumber(text) : expected('a number above 0');

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): Parser<number> {
  return (text) => {
    const value = toNumber(text);
    const valid = Number.isInteger(value) && value >= min && value <= max;
    return valid ? value : expected(`a whole number${range(min, max)}`);
  };
}

function toMultiple(text: string): number {
  const [, digits, suffix = ''] = /^(.*?)([kmg]|[km]i)?$/is.exec(text.trim()) ?? [];
  const value = toNumber(digits) * MULTIPLES[suffix.toLowerCase()];
  // 1.1 × 1000 is not quite 1100.
  return suffix ? Math.round(value) : value;
}

/** A whole number that may be written as 20k, 1.5M or 1e8. */
export function count(min = 1, max = Number.MAX_SAFE_INTEGER): Parser<number> {
  return (text) => {
    const value = toMultiple(text);
    const valid = Number.isInteger(value) && value >= min && value <= max;
    return valid ? value : expected(`a whole number${range(min, max)}; k and M stand for 10³ and 10⁶`);
  };
}

export const byteSize: Parser<number> = (text) => {
  const value = toMultiple(text.replace(/b$/i, ''));
  return Number.isSafeInteger(value) && value >= 1 ? value : expected('a size such as 5000, 20k or 1.5M');
};

/** Empty text is most often a shell variable that was never set. */
export const path: Parser<string> = (text) => text || expected('a path');

export function oneOf<const T extends string | number>(choices: readonly T[]): Parser<T> {
  return (text) =>
    choices.find((choice) => String(choice) === text.trim().toLowerCase()) ??
    expected(`one of ${choices.join(', ')}`);
}

/** Comma-separated values, each taken once. */
export function listOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text) => [...new Set(text.split(',').map((item) => parse(item)))];
}

/** One comma-separated number for each name: `numbers('x', 'y')` reads `0.5,-1`. */
export function numbers<const Names extends string[]>(
  ...names: Names
): Parser<{ [I in keyof Names]: number }> {
  return (text) => {
    const values = text.split(',').map(toNumber);
    if (values.length !== names.length || values.some(Number.isNaN)) {
      expected(`${names.length} numbers, as ${names.join(',')}`);
    }
    return values as { [I in keyof Names]: number };
  };
}

/** WxH, or one number for a square. */
export const dimensions: Parser<{ width: number; height: number }> = (text) => {
  const [, width, height = width] = /^(\d+)(?:[x×](\d+))?$/i.exec(text.trim()) ?? [];
  const size = { width: Number(width), height: Number(height) };
  return size.width >= 1 && size.height >= 1 ? size : expected('a size in pixels such as 800x600');
};
