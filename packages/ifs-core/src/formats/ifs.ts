import { checkKind } from '../arguments.js';
import { IfsError, quote } from '../errors.js';
import { checkSystem, dimensionOf, type System } from '../systems/system.js';
import { checkEntryCount, type Entry, readEntry } from './entry.js';
import { fromSpreadsheet, isRow, looksLikeRow, readRows } from './ifs-rows.js';
import { matricesIn } from './matrices.js';
import { withoutMarkup } from './table/cells.js';
import { findTables, type Table } from './table/find.js';
import { headerIn } from './table/header.js';
import { isCaption } from './table/rows.js';
import { COMMENT, cleanName, type Line } from './text.js';

const SPATIAL = /\( ?3 ?d ?\)/i;

/** Reads Fractint's format, and tables. `fallbackName` serves bare rows and nameless entries. */
export function parseIfs(text: string, fallbackName: string): Entry[] {
  const whole = splitLines(text)
    .map((line, i) => ({ number: i + 1, text: line }))
    .filter((line) => line.text.trim() !== '');
  const lines = whole
    .map((line) => ({ ...line, text: fromSpreadsheet(line.text).split(COMMENT, 1)[0] }))
    .filter((line) => line.text.trim() !== '');
  // Without braces a semicolon may set cells apart, and a comment may be the header.
  const braced = lines.some((line) => line.text.includes('{') && withoutMarkup(line.text).includes('{'));
  const search =
    text.length <= TABLE.characters && whole.length <= TABLE.lines ? findTables : refuseLongTable;
  const tables = braced ? [] : search(whole);
  const blocks = tables.length > 0 ? tables : findBlocks(lines, search);
  checkEntryCount(blocks.length);
  return blocks.map(({ title, line, read }) =>
    readEntry(cleanName(title.replace(SPATIAL, ' ')) || fallbackName, line, read),
  );
}

/** Tables are not looked for in a longer text, since that is slow and a thousand maps take less. */
const TABLE = { characters: 400_000, lines: 5000 };

type Search = typeof findTables;

/** A long text's header must not be passed over as a title would be. */
const refuseLongTable: Search = ([first]) => {
  if (!first || !headerIn(first)) return [];
  throw new IfsError(
    'too-large',
    `a table is over the limit of ${TABLE.lines} lines or ${TABLE.characters} characters`,
  );
};

/** An entry's lines, as plain rows of numbers or as a table. */
function blockOf(
  { title, line }: Omit<Table, 'read'>,
  body: readonly Line[],
  closed: boolean,
  search: Search,
): Table {
  const read: Table['read'] = (notes) => {
    if (!closed) notes.push('the closing } is missing, so the entry may be cut short');
    const plain = body.every(({ text }) => isRow(text) && !/[\t,]/.test(text));
    const tables = plain ? [] : search(body);
    return tables.length === 1 ? tables[0].read(notes) : readRows(body, SPATIAL.test(title), notes);
  };
  return { title, line, read };
}

/** Room for any real collection, and for the most maps on one line. */
const MOST_LINES = 200_000;
const LONGEST_LINE = 400_000;

function splitLines(text: string): string[] {
  const lines = text.split('\n', MOST_LINES + 1);
  if (lines.length <= MOST_LINES && lines.every((line) => line.length <= LONGEST_LINE)) return lines;
  throw new IfsError(
    'too-large',
    `the file is over the limit of ${MOST_LINES} lines of ${LONGEST_LINE} characters`,
  );
}

function findBlocks(lines: readonly Line[], search: Search): Table[] {
  const blocks: Table[] = [];
  let pending: Line[] = [];
  let open: Omit<Table, 'read'> | undefined;
  const settle = (closed: boolean): void => {
    if (open) blocks.push(blockOf(open, pending, closed, search));
    else blocks.push(...bareRows(pending, search));
    if (blocks.length > 0) checkEntryCount(blocks.length);
    [open, pending] = [undefined, []];
  };
  for (const { number, text } of lines) {
    for (const part of text.split(/([{}])/)) {
      if (part === '{') {
        const title = takeTitle(pending, number);
        settle(false);
        open = { title: title?.text ?? '', line: title?.number ?? number };
      } else if (part === '}') settle(true);
      else if (part.trim() !== '') pending.push({ number, text: part });
    }
  }
  settle(false);
  if (blocks.length === 0 && lines.length > 0) {
    const [{ number, text }] = lines;
    throw new IfsError(
      'syntax',
      `expected "name {" or a row of six numbers on line ${number}, not ${quote(text.trim())}`,
    );
  }
  return blocks;
}

/** The name stands before its brace, on that line or the one above. */
function takeTitle(pending: Line[], braceLine: number): Line | undefined {
  const last = pending.at(-1);
  if (!last || (last.number !== braceLine && looksLikeRow(last.text))) return undefined;
  pending.pop();
  const name = last.text.trim().replace(SPATIAL, '') === '' ? pending.pop() : undefined;
  return name ? { number: name.number, text: `${name.text} ${last.text}` } : last;
}

/** Rows outside braces are an entry too, as in Fractint before version 16. A title or a source is passed over. */
function bareRows(given: readonly Line[], search: Search): Table[] {
  const matrices = matricesIn(given);
  if (matrices) return [{ title: '', line: given[0].number, read: matrices }];
  const tables = search(given);
  if (tables.length > 0) return tables;
  const lines = given.filter((line) => !isCaption(line) || SPATIAL.test(line.text));
  const first = lines.findIndex(({ text }) => looksLikeRow(text) || (isRow(text) && /\d\s+\S/.test(text)));
  if (first < 0) return [];
  const title = lines.slice(0, first).some(({ text }) => SPATIAL.test(text)) ? '(3D)' : '';
  return [blockOf({ title, line: lines[first].number }, lines.slice(first), true, search)];
}

/** Fractint's text for a system, with every digit kept. Each line of `comment`, by default its own, goes above it. */
export function writeIfs(system: System, comment = system?.comment ?? ''): string {
  checkSystem(system);
  checkKind('the comment', comment, 'string');
  if (system.moves) throw new IfsError('bad-system', 'a .ifs file cannot hold a table of moves; write JSON');
  const rows = system.maps.map((map, i) =>
    [...map.matrix, ...map.translation, system.weights[i]].map(String),
  );
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  // Nothing in the name may read as a brace, a comment, the mark of 3D or the start of JSON.
  const name = cleanName(cleanName(system.name).replace(/[{};#["]|\/\//g, ' '))
    .replace(new RegExp(SPATIAL, 'gi'), ' 3D ')
    .trim();
  return [
    ...comment.split(/[\r\n]+/).flatMap((line) => (line ? [`; ${line}`] : [])),
    `${name || 'system'}${dimensionOf(system) === 3 ? ' (3D)' : ''} {`,
    ...rows.map((row) => `  ${row.map((value, column) => value.padStart(widths[column])).join(' ')}`),
    '}\n',
  ].join('\n');
}
