// Finds the tables in a text, as people copy them from a book, a web page or a spreadsheet.
import { largest, range, smallest } from '../../numbers.js';
import { checkMapCount, type SystemParts } from '../../systems/system.js';
import { sumsToOne, toNumber } from '../numbers.js';
import type { Line } from '../text.js';
import { cellAt, DELIMITERS, delimitedCells, looseCells, numbersIn, withoutMarkup } from './cells.js';
import { type Cell, countsUp, holdsNumber, misunderstood, plainTitles, readColumns } from './columns.js';
import { type Header, headerIn, isComment, namesIn, SURE_NAMES, strangeTitle } from './header.js';
import { isOfMap, layoutOf, nameOf } from './names.js';
import { columnsUnder, isCaption, isRow } from './rows.js';
import { twoRowHeader } from './two-rows.js';

/** A table whose numbers are yet to be read. */
export interface Table {
  /** Given only where a text has several. */
  title: string;
  line: number;
  read: (notes: string[]) => SystemParts;
}

/** The tables among some lines. Plain rows of numbers in the usual order are none, and are left to the caller. */
export function findTables(given: readonly Line[]): Table[] {
  const lines = given.map((line) => ({ ...line, text: withoutMarkup(line.text) })).filter(({ text }) => text);
  const headed = headedTables(lines);
  if (headed.length > 0) return headed;
  const uncommented = lines.filter((line) => !isComment(line) && !isCaption(line));
  const read = transposedTable(uncommented) ?? headlessTable(uncommented);
  return read ? [{ title: '', line: uncommented[0].number, read }] : [];
}

/** Each header begins a table, which runs to the next. */
function headedTables(lines: readonly Line[]): Table[] {
  const sections: { header: Header; above?: Line; rows: Line[] }[] = [];
  let above: Line | undefined;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const double = i + 2 < lines.length ? twoRowHeader(line, lines[i + 1], lines[i + 2]) : undefined;
    const [header, open] = [double ?? headerIn(line), sections.at(-1)];
    if (double) i++;
    if (header && !(open && isComment(line))) sections.push({ header, above, rows: [] });
    const row = !header && open !== undefined && isRow(line, open.header);
    if (row) open.rows.push(line);
    // Maps above the first header show that it is only a remark on them.
    if (!header && !open && lengthOf(looseCells([line])[0]) >= 6) return [];
    above = header || row ? undefined : line;
  }
  const tables = sections.filter(({ rows }) => rows.length > 0 || lines.length === 1);
  return tables.map(({ header, above, rows }) => ({
    title: (tables.length > 1 && above?.text.replace(/^[\s#;/]+|[\s:;,|]{1,99}$/g, '')) || '',
    line: header.line.number,
    read: (notes) => readColumns(columnsUnder(header, rows, notes)),
  }));
}

function lengthOf(row: readonly Cell[]): number {
  const { start, end } = numbersIn(row);
  return end - start;
}

/** A table with a map to a column, where each line opens with a coefficient's name. */
function transposedTable(lines: readonly Line[]): Table['read'] | undefined {
  const spaced = looseCells(lines).map((row) => {
    const { start } = numbersIn(row);
    const words = row.slice(0, start).map(({ text }) => text);
    return [{ ...row[0], text: words.join(' ') }, ...row.slice(start)];
  });
  const delimited = DELIMITERS.map((delimiter) => lines.map((line) => delimitedCells(line, delimiter)));
  for (const rows of [...delimited, spaced]) {
    const isNamed = ([title, ...cells]: Cell[]): boolean =>
      isOfMap(nameOf(title.text)) && cells.some(holdsNumber);
    const names = namesIn(rows.filter(isNamed).map(([title]) => title));
    if (new Set(names).size < SURE_NAMES && !layoutOf(names)) continue;
    const lengths = rows.map((row) => row.findLastIndex(({ text }) => text !== ''));
    const count = largest(lengths.filter((_, i) => isNamed(rows[i])));
    const isColumn = (row: Cell[], i: number): boolean =>
      isNamed(row) || (lengths[i] === count && row.slice(1, count + 1).every(holdsNumber));
    return () => {
      checkMapCount(count);
      const cellsOf = (row: Cell[], i: number): Cell[] =>
        range(count).map((k) => row[k + 1] ?? cellAt(lines[i], k + 1));
      return readColumns(
        rows.flatMap((row, i) => (isColumn(row, i) ? [{ title: row[0], cells: cellsOf(row, i) }] : [])),
      );
    };
  }
  return undefined;
}

const WIDTHS = [6, 7, 12, 13];

/** Rows under no header that is understood, if they are more than plain numbers: labelled, numbered or gapped. */
function headlessTable(lines: readonly Line[]): Table['read'] | undefined {
  const words = looseCells(lines);
  const top = words.findIndex((row) => row.filter(holdsNumber).length >= 4);
  if (top < 0) return undefined;
  const numbered = words.length > top + 1 && words[top].length >= 6 && countsUp(words[top]);
  const above = numbered ? lines[top] : lines[top - 1];
  const strange = above && strangeTitle(above, Math.max(6, words[top].filter(holdsNumber).length));
  if (strange) {
    return () => {
      throw misunderstood(strange);
    };
  }
  const rows = lines.slice(top).filter((line) => isRow(line, { titles: [] }));
  const cells = looseCells(rows);
  const under = (width: number, delimiter?: string, indent = 0): Table['read'] => {
    const titles = [...range(indent).map(() => 'label'), ...plainTitles(width)];
    const header = { titles: titles.map((title, i) => cellAt(rows[0], i, title)), delimiter };
    return (notes) => readColumns(columnsUnder(header, rows, notes));
  };
  for (const delimiter of DELIMITERS) {
    const gapped = gappedGrid(rows.map((line) => delimitedCells(line, delimiter)));
    if (gapped) return under(gapped.width, delimiter, gapped.indent);
  }
  const labelled = [0, -1].some((end) =>
    cells.every((row) => /^[(\p{L}]|^\d+[:)]$/u.test(row.at(end)?.text ?? '')),
  );
  const longest = largest(cells.map(lengthOf));
  const indexed =
    rows.length >= 3 &&
    WIDTHS.includes(longest - 1) &&
    countsUp(cells.map((row) => row[numbersIn(row).start]));
  const width = longest - Number(indexed);
  const marked = indexed || (labelled && rows.length > 1) || rows.some(({ text }) => /[|&]/.test(text));
  return marked && WIDTHS.includes(width) ? under(width) : undefined;
}

/** Where the numbers lie in a grid that is as wide as a map, if one of its cells is empty. */
function gappedGrid(rows: readonly Cell[][]): { indent: number; width: number } | undefined {
  const indent = smallest(rows.map((row) => row.findIndex(holdsNumber)));
  const width = largest(rows.map((row) => row.findLastIndex(holdsNumber))) + 1 - indent;
  const inner = rows.flatMap((row) => row.slice(indent, indent + width));
  if (indent < 0 || inner.some((cell) => cell.text !== '' && !holdsNumber(cell))) return undefined;
  const counts = rows.map((row) => row.filter(holdsNumber).length);
  // Tabs that were doubled to line numbers up leave no row full, and the rows of unequal lengths.
  const regular = counts.includes(width) || rows.every((row) => row.length === rows[0].length);
  const gapped = inner.some(({ text }) => text === '');
  // A column that is empty throughout may only set the matrix apart, unless weights show the table's width.
  const lasts = rows.map((row) => toNumber(row[indent + width - 1]?.text ?? ''));
  const spacer = rows.length > 1 && rows.every((row) => row[indent + 4]?.text === '') && !sumsToOne(lasts);
  return WIDTHS.includes(width) && regular && gapped && !spacer ? { indent, width } : undefined;
}
