// Cuts lines into cells, however they are set apart.
import { hasDecimalCommas, plainSigns } from '../numbers.js';
import { COMMENT, type Line } from '../text.js';
import { type Cell, holdsNumber } from './columns.js';

/** Marks that leave an empty cell where two stand together. Of those in a line, the first here is the likeliest. */
export const DELIMITERS = ['|', '\t', '&', ';', ','];

/** A line without the markup of Markdown or LaTeX. A rule across the table becomes empty. */
export function withoutMarkup(text: string): string {
  const bare = text
    .replace(
      /\\multicolumn\{(\d\d?)\}\{[^{}]*\}\{([^{}]*)\}/g,
      (_, span, title) => title + ' &'.repeat(Math.max(0, span - 1)),
    )
    .replace(/\\multirow\{\d\}\{[^{}]*\}\{([^{}]*)\}/g, '$1')
    .replace(/\\c(?:line|midrule)(?:\(\w*\))?\{[\d-]*\}/g, '')
    .replace(/\\[dt]?frac\{([^{}]{1,20}|\\sqrt\{\d{1,9}\})\}\{([^{}]{1,20})\}/g, '$1/$2')
    .replace(/\\sqrt\{(\d{1,9})\}/g, '√$1')
    .replace(/_\{(\w{1,3})\}/g, '_$1')
    .replace(/\^\{?\\circ\}?/g, '°')
    .replace(/\\(?:begin|end)\{.*|\\(?:hline|\w{3,6}rule)|\\\\|\\(?:var)?|\$|\*\*|`/g, '')
    .replace(/[│┃║]/g, '|');
  if (/^[\s|:+=,;&"\u2500-\u257f-]*$/.test(bare)) return '';
  return /^\s*\|/.test(bare) ? bare.trim().replace(/^\||\|$/g, '') : bare;
}

export const cellAt = ({ number }: Line, index: number, text = ''): Cell => ({
  text,
  place: `on line ${number}, column ${index + 1}`,
});

/** The cells that are not empty. */
export const filled = (row: readonly Cell[]): Cell[] => row.filter(({ text }) => text !== '');

/** The cells between a delimiter's marks. Quotes may hide marks, and a comment may follow a number. */
export function delimitedCells(line: Line, delimiter: string): Cell[] {
  const texts: string[] = [];
  let quoted = false;
  for (const part of line.text.split(delimiter)) {
    const opens: boolean = quoted || /^\s*"/.test(part);
    if (quoted) texts[texts.length - 1] += delimiter + part;
    else texts.push(part);
    quoted = opens && quoted !== (part.split('"').length % 2 === 0);
  }
  return texts.map((text, i) => {
    const cell = text
      .trim()
      .replace(/^["']|["']$/g, '')
      .trim();
    const before = cell.split(COMMENT, 1)[0].trim();
    return cellAt(line, i, holdsNumber({ text: before }) ? before : cell);
  });
}

/** The words of some lines, for a table that has no one delimiter. No cell is empty, and a text may take several. */
export function looseCells(lines: readonly Line[]): Cell[][] {
  const texts = lines.map(({ text }) =>
    plainSigns(text.split(';', 4).length > 3 ? text.replaceAll(';', ' ') : text.split(COMMENT, 1)[0]),
  );
  const gap = hasDecimalCommas(texts) ? /,? |[|&"=]/ : /[ ,|&"=]/;
  return texts.map((text, i) =>
    text
      .split(gap)
      .filter((word) => word !== '' && word !== ':')
      .map((word, column) => cellAt(lines[i], column, word)),
  );
}

/** Every word of a line, whatever sets them apart, and even after what might open a comment. */
export const allWords = ({ text }: Line): Pick<Cell, 'text'>[] =>
  plainSigns(text)
    .split(/[ ,;|&"]+/)
    .map((word) => ({ text: word }));

/** Where a row's first stretch of numbers starts and ends. */
export function numbersIn(row: readonly Cell[]): { start: number; end: number } {
  const find = (from: number, wanted: boolean): number => {
    const found = row.findIndex((cell, i) => i >= from && holdsNumber(cell) === wanted);
    return found < 0 ? row.length : found;
  };
  const start = find(0, true);
  return { start, end: find(start, false) };
}
