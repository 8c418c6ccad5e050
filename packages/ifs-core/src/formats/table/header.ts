// Tells a table's header from the titles and remarks above it.
import { COMMENT, type Line } from '../text.js';
import { cellAt, DELIMITERS, delimitedCells, filled } from './cells.js';
import { type Cell, countsUp, holdsNumber, plainTitles } from './columns.js';
import { isOfMap, layoutOf, nameOf } from './names.js';

export interface Header {
  line: Line;
  titles: Cell[];
  /** Absent where spaces set the titles apart. */
  delimiter?: string;
}

const LONGEST_HEADER = 2000;
/** With this many names of coefficients a line is a header, even if they make no map. */
export const SURE_NAMES = 4;

export const namesIn = (titles: readonly Cell[]): string[] =>
  titles.map(({ text }) => nameOf(text)).filter(isOfMap);

/** Whether a line is a comment. `#` may also head a column of numbers, and `;` end an empty cell. */
export const isComment = ({ text }: Line): boolean =>
  text.split(COMMENT, 1)[0].trim() === '' && !/^\s*#\s*[,;|]|^#\t|^;[^;]*(?:;[^;]*){4}/.test(text);

/** Each way to cut a line into titles. Between spaces, a unit belongs to the word before it, and an axis may. */
export function readingsOf(line: Line): Header[] {
  const spaced = (text: string): Header => ({
    line,
    titles: (text.match(/[^\s,;|]+/g) ?? []).map((word, i) => cellAt(line, i, word)),
  });
  const words = line.text.replace(/(?<=\S)\s+(?=[([%°])/g, '');
  return [
    ...DELIMITERS.filter((delimiter) => line.text.includes(delimiter)).map((delimiter) => ({
      line,
      delimiter,
      titles: delimitedCells(line, delimiter),
    })),
    spaced(words),
    spaced(words.replace(/(?<=[a-z]{4}) (?=[xyz]\b)/gi, '_')),
    spaced(words.replace(/(?<=\b[xyz]) (?=[a-z]{4})/gi, '_')),
  ];
}

/** The line as a header, if it names coefficients. */
export function headerIn(given: Line): Header | undefined {
  if (given.text.length > LONGEST_HEADER || given.text.includes('=') || !/\p{L}/u.test(given.text))
    return undefined;
  const comment = isComment(given);
  const line = comment ? { ...given, text: given.text.replace(/^[\s;#/]+/, '') } : given;
  const [best] = readingsOf(line)
    .map((header) => {
      const names = namesIn(header.titles);
      const whole = layoutOf(names) !== undefined;
      // Cut at its own delimiter, a title such as "x shift" stays in one piece.
      const score = new Set(names).size + (header.delimiter && names.length >= SURE_NAMES ? 100 : 0);
      return { header, names, whole, score: score + (whole ? 10 : 0) };
    })
    .sort((a, b) => b.score - a.score);
  const { header, names, whole } = best;
  if (header.titles.filter(holdsNumber).length > 1) return undefined;
  // A comment that gives the usual order adds nothing, and leaves the rows as free as they are without it.
  if (comment && (!whole || names.join() === plainTitles(names.length).join())) return undefined;
  if (new Set(names).size >= SURE_NAMES) return header;
  return whole && (header.delimiter || header.titles.every(({ text }) => nameOf(text))) ? header : undefined;
}

const PROSE = /\b(?:the|an|of|for|from|with|by|and|is|are)\b|[=:.)]\s*$|=|['’]s\b/i;

/** If the line above rows of `width` numbers is a header that names too few coefficients, its first strange title. */
export function strangeTitle(line: Line, width: number): Cell | undefined {
  if (line.text.length > LONGEST_HEADER) return undefined;
  for (const { titles: all, delimiter } of readingsOf(line)) {
    const titles = filled(all);
    const spans = titles.length >= width - 1 && (delimiter !== undefined || titles.length <= width + 1);
    if (!spans || (PROSE.test(line.text) && (delimiter ?? ',') === ',' && /\w \w/.test(line.text))) continue;
    if (titles.some(holdsNumber) && !countsUp(titles)) continue;
    return titles.find(({ text }) => nameOf(text) === undefined) ?? titles[0];
  }
  return undefined;
}
