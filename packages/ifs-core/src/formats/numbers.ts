// Numbers as people write them: 0.5, 5e-1, 1/2, ½, 50%, −√3/4.
import { sum } from '../numbers.js';

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?`;
const TERM = `([+-]?)(?=\\.?\\d|√)(${DECIMAL})?(?:√(${DECIMAL}))?`;
const NUMBER = new RegExp(`^${TERM}(?:/${TERM})?(%?)$`, 'i');

/** The text with one spelling for each sign, and no space within a number. */
export const plainSigns = (text: string): string =>
  text
    .replace(/[\u2010-\u2015\u2212\uFE63\uFF0D]/g, '-')
    .replace(/[．０-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/(?<![\d.])[¼-¾⅐-⅞]/g, (fraction) => fraction.normalize('NFKC'))
    .replace(/(?:sqrt|√)\(([\d.]+)\)/gi, '√$1')
    .replace(/ ?[/\u2044] ?/g, '/')
    .replace(/(?<=\d) (?=[%°])/g, '');

export const isNumber = (word: string): boolean => NUMBER.test(word);

/** The value of a word in plain signs. It is not finite if the word is no number. */
export function toNumber(word: string): number {
  const match = NUMBER.exec(word);
  if (!match) return Number.NaN;
  const decimal = (text = '1'): number => Number(text.replace(/d/i, 'e'));
  const term = (at: number): number =>
    (match[at] === '-' ? -1 : 1) * decimal(match[at + 1]) * Math.sqrt(decimal(match[at + 2]));
  return term(1) / term(4) / (match[7] ? 100 : 1) + 0;
}

/**
 * Commas are decimal in lines without points whose numbers are set apart by spaces, each with one comma at most.
 * `0,5 0 0 0,5` passes, and `0,0,0,1` does not.
 */
export function hasDecimalCommas(lines: readonly string[]): boolean {
  if (lines.some((text) => /\d\.|\.\d/.test(text))) return false;
  const words = lines.flatMap((text) => text.split(/,?\s/));
  return words.some((word) => /,\d/.test(word)) && !words.some((word) => /,[^,]*,/.test(word));
}

/** Whether a comma could as well mark thousands as decimals, as in 1,250. */
export const mayMarkThousands = (word: string): boolean => /^\D?[1-9]\d{0,2},\d{3}$/.test(word);

export const sumsToOne = (weights: readonly number[]): boolean =>
  weights.every((weight) => weight >= 0) && Math.abs(sum(weights) - 1) < 0.05;
