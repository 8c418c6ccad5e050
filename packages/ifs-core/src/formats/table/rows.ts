// Lines a table's rows up under its titles.
import { IfsError, quote } from '../../errors.js';
import { largest, range } from '../../numbers.js';
import { checkMapCount } from '../../systems/system.js';
import { sumsToOne, toNumber } from '../numbers.js';
import type { Line } from '../text.js';
import { allWords, cellAt, delimitedCells, filled, looseCells, numbersIn } from './cells.js';
import { type Cell, type Column, countsUp, holdsNumber, isText } from './columns.js';
import { type Header, isComment, namesIn } from './header.js';
import { isOfMap, layoutOf, nameOf } from './names.js';

const CAPTION =
  /^[\s"'(_[]*(?:[*†‡©]|https?:|(?:sources?|notes?|table|fig(?:ure)?|from|after|see|adapted|based|credits?|ref(?:erence)?s?|copyright)\b)/i;
/** A line that opens with a word, and has a year or a page. It counts only if it has no fraction. */
const CITATION = /^[\s"'(_[]*(?:\d\W+)?\p{L}.*(?:(?<![\d.])(?:19|20)\d\d(?!\d|\.\d)|\bpp?\. ?\d)/u;
/** A line with this many numbers in a row is a map, whatever its label. */
const MAP_RUN = 4;

/** Whether a line is a caption, a footnote or a source. These have numbers too, and commas between them. */
export function isCaption(line: Line): boolean {
  const cites = CITATION.test(line.text) && !/\d[./]\d| \.\d/.test(line.text);
  if (!cites && !CAPTION.test(line.text)) return false;
  const pattern = allWords(line)
    .map((word) => (holdsNumber(word) ? 'n' : ' '))
    .join('');
  // A table with a map to a column may have a row such as "e 0 2000".
  return !pattern.includes('n'.repeat(MAP_RUN)) && (CAPTION.test(line.text) || !/^ +nn+ *$/.test(pattern));
}

/** Whether a line under a header is a map, perhaps a mistyped one, and not a remark or a sum. */
export function isRow(line: Line, { titles, delimiter }: Omit<Header, 'line'>): boolean {
  if (isComment(line) || isCaption(line) || /^\W*(?:total|sum|Σ|∑)(?![a-z])/i.test(line.text)) return false;
  const cells = delimiter ? delimitedCells(line, delimiter) : [];
  const used = filled(cells);
  // A spreadsheet pads a remark with empty cells. A row that has only its label is shorter.
  if (2 * cells.length > titles.length && (used.length > 1 || !/\s\S+\s|:/.test(used[0]?.text ?? '')))
    return true;
  const [words] = looseCells([line]);
  const numbers = words.filter(holdsNumber).length;
  const { start, end } = numbersIn(words);
  return (
    end - start >= 3 ||
    2 * numbers > words.length ||
    (numbers > 1 && (start === 0 || 3 * numbers > words.length))
  );
}

/** The columns of some rows. */
export function columnsUnder(
  header: Omit<Header, 'line'>,
  lines: readonly Line[],
  notes: string[],
): Column[] {
  checkMapCount(lines.length);
  const { delimiter } = header;
  const grid =
    delimiter && lines.every(({ text }) => text.includes(delimiter))
      ? lineUpDelimited(
          header.titles,
          lines.map((line) => delimitedCells(line, delimiter)),
        )
      : lineUpLoose(header.titles, looseCells(lines));
  const { titles, rows } = withoutBlankWeights(grid, notes);
  const short = rows.findIndex(
    (row) => row.length <= titles.findLastIndex(({ text }) => isOfMap(nameOf(text))),
  );
  if (short >= 0) {
    const { place } = rows[short].at(-1) ?? cellAt(lines[short], 0);
    throw new IfsError(
      'syntax',
      `the row that ends ${place} is short of a number; write 0 for an empty cell`,
    );
  }
  const cellsAt = (i: number): Cell[] => rows.map((row, k) => row[i] ?? cellAt(lines[k], i));
  const columns = titles.map((title, i) => ({ title, cells: cellsAt(i) }));
  const untitled = cellsAt(titles.length);
  if (rows.length > 1 && countsUp(untitled))
    columns.push({ title: { ...untitled[0], text: 'index' }, cells: untitled });
  else if (!namesIn(titles).includes('p') && sumsToOne(untitled.map(({ text }) => toNumber(text)))) {
    notes.push('its last column has no heading, and was read as the weights');
    columns.push({ title: { ...untitled[0], text: 'p' }, cells: untitled });
  }
  const extra = rows.flatMap((row) => row.slice(columns.length)).find(holdsNumber);
  if (extra)
    throw new IfsError('syntax', `the number ${quote(extra.text)} ${extra.place} is under no heading`);
  return columns;
}

interface Grid {
  titles: Cell[];
  rows: Cell[][];
}

const trimmed = (row: readonly Cell[]): Cell[] =>
  row.slice(0, row.findLastIndex(({ text }) => text !== '') + 1);
const firsts = (rows: readonly Cell[][]): Cell[] => rows.map((row) => row[0] ?? { text: '', place: '' });

/** Weights are optional, so their column may be blank throughout. */
function withoutBlankWeights({ titles, rows }: Grid, notes: string[]): Grid {
  const at = titles.findIndex(({ text }) => nameOf(text) === 'p');
  if (at < 0 || rows.some((row) => row[at]?.text)) return { titles, rows };
  // Short rows that end in weights have lost some other cell.
  const short = rows.some((row) => row.length <= at);
  if (short && sumsToOne(rows.map((row) => toNumber(row.at(-1)?.text ?? '')))) return { titles, rows };
  notes.push('its column of weights is blank, so they follow the areas');
  return { titles: titles.toSpliced(at, 1), rows: rows.map((row) => row.toSpliced(at, 1)) };
}

function lineUpDelimited(given: readonly Cell[], rows: Cell[][]): Grid {
  const titles = trimmed(given);
  // Tabs are doubled to line numbers up. Where every row has a cell for each title, none is missing.
  const aligned = rows.some((row) => row.length !== given.length);
  if (aligned && rows.every((row) => filled(row).length === filled(titles).length))
    return { titles: filled(titles), rows: rows.map(filled) };
  // Over no column of labels, `#` only makes a comment of the header.
  const labels = isText(firsts(rows)) || countsUp(firsts(rows));
  if (titles[0].text === '#' && !labels && rows.every((row) => row.length < given.length))
    return { titles: titles.slice(1), rows };
  // R gives the column of row names no title at all.
  const named = rows.every((row) => trimmed(row).length === titles.length + 1) && titles[0].text !== '';
  if (named && labels && isOfMap(nameOf(titles[0].text)))
    return { titles, rows: rows.map((row) => row.slice(1)) };
  // Only the first column may be of numbers and have no title.
  const untitled = (title: Cell, i: number): Cell =>
    i > 0 && title.text === '' ? { ...title, text: '(none)' } : title;
  return { titles: titles.map(untitled), rows };
}

/** Between spaces a label may be any number of words, so the numbers are matched to the titles of numbers. */
function lineUpLoose(given: readonly Cell[], words: Cell[][]): Grid {
  const isCoefficient = ({ text }: Cell): boolean => isOfMap(nameOf(text));
  const agrees = (i: number): boolean =>
    i === 0 || isCoefficient(given[i]) !== isText(words.map((row) => row[i]));
  if (words.every((row) => row.length === given.length) && range(given.length).every(agrees))
    return { titles: [...given], rows: words };

  let titles = given.slice(Math.max(0, given.findIndex(isCoefficient)));
  const labels = isText(firsts(words)) || countsUp(firsts(words));
  if (labels && layoutOf(namesIn(titles.slice(1)))) titles = titles.slice(1);
  const wanted = titles.findLastIndex(isCoefficient) + 1;
  let rows = words.map((row) => row.slice(numbersIn(row).start));
  const longest = largest(rows.map((row) => numbersIn(row).end));
  const headed = titles.length < given.length && countsUp(firsts(words));
  if (countsUp(firsts(rows)) && (longest > wanted || headed)) rows = rows.map((row) => row.slice(1));
  return { titles, rows: rows.map((row) => row.slice(0, Math.max(wanted, numbersIn(row).end))) };
}
