// What number fields read: all that a table's cell or a flag may hold. Each reader throws, in words, at the rest.
import { cellValue, mayMarkThousands } from '@fic/ifs-core/internal';

export interface Range {
  min: number;
  max: number;
}

/** The prefixes of `--target-size`. */
const MULTIPLES: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9, ki: 2 ** 10, mi: 2 ** 20 };

function read(text: string, digits: string, kind: string, isAngle = false): number {
  if (mayMarkThousands(digits.trim()))
    throw new Error(`the comma in “${text}” could mark thousands or decimals; write a point or none`);
  const value = cellValue(digits.trim(), isAngle);
  if (!Number.isFinite(value)) throw new Error(`“${text}” is not ${kind}`);
  return value;
}

export const readNumber = (text: string): number => read(text, text, 'a number such as 0.43, √3/4 or 43%');

/** In degrees. */
export function readAngle(text: string): number {
  const digits = text.replace(/rad(?:ians?)?$/i, '').replace(/\s*deg(?:rees?)?$/i, '°');
  const value = read(text, digits, 'an angle such as 30, 30°, π/6 or 0.5 rad', true);
  return /rad/i.test(text) && !/π|pi/i.test(text) ? (180 * value) / Math.PI : value;
}

/** In kilobytes, which is also what a number with no unit counts. */
export function readKilobytes(text: string): number {
  const [, digits, prefix = '', bytes] = /^(.*?)([kmg]|[km]i)?(b|bytes?)?$/is.exec(text) ?? [];
  const value = read(text, digits.replace('%', '?'), 'a size such as 20, 20 kB, 1.5 MB or 900 B');
  return prefix || bytes ? Math.round(value * MULTIPLES[prefix.toLowerCase()]) / 1e3 : value;
}

const brief = (value: number): string =>
  value !== 0 && Math.abs(Math.log10(Math.abs(value))) > 6
    ? value.toExponential().replace('+', '')
    : `${value}`;

/** A reader that also refuses what is out of range. */
export const within =
  ({ min, max }: Range, reader = readNumber) =>
  (text: string): number => {
    const value = reader(text);
    if (value >= min && value <= max) return value;
    throw new Error(`“${text}” is not between ${brief(min)} and ${brief(max)}`);
  };
