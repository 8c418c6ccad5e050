import { IfsError, quote } from '../errors.js';
import { dimensionOf, type System } from '../systems/system.js';
import { checkEntryCount, type Entry, readEntry } from './entry.js';
import { fromSpreadsheet, isRow, type Line, looksLikeRow, readRows } from './ifs-rows.js';
import { cleanName } from './text.js';

/** An entry's text, before its numbers are read. */
interface Block {
  title: string;
  line: number;
  body: Line[];
  unclosed?: boolean;
}

const SPATIAL = /\( ?3 ?d ?\)/i;
/** Fractint knows only `;`. The others are what people type, though `#REF!` is a spreadsheet's error. */
const COMMENT = /;|^\s*#(?![A-Z/0]+[!?]|N\/A)|\s#\s|\/\//;

/** Reads Fractint's format. `fallbackName` serves bare rows and nameless entries. */
export function parseIfs(text: string, fallbackName: string): Entry[] {
  const lines = splitLines(text)
    .map((line, i) => ({ number: i + 1, text: fromSpreadsheet(line).split(COMMENT, 1)[0] }))
    .filter((line) => line.text.trim() !== '');
  const blocks = findBlocks(lines);
  checkEntryCount(blocks.length);
  return blocks.map(({ title, line, body, unclosed }) =>
    readEntry(cleanName(title.replace(SPATIAL, ' ')) || fallbackName, line, (notes) => {
      if (unclosed) notes.push('the closing } is missing, so the entry may be cut short');
      return readRows(body, SPATIAL.test(title), notes);
    }),
  );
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

function findBlocks(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  let pending: Line[] = [];
  let open: Block | undefined;
  const settle = (closed: boolean): void => {
    if (open) blocks.push({ ...open, body: pending, unclosed: !closed });
    else blocks.push(...bareRows(pending));
    if (blocks.length > 0) checkEntryCount(blocks.length);
    [open, pending] = [undefined, []];
  };
  for (const { number, text } of lines) {
    for (const part of text.split(/([{}])/)) {
      if (part === '{') {
        const title = takeTitle(pending, number);
        settle(false);
        open = { title: title?.text ?? '', line: title?.number ?? number, body: [] };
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

/** Rows outside braces are an entry too, as in Fractint before version 16. Headings above them are passed over. */
function bareRows(lines: readonly Line[]): Block[] {
  const first = lines.findIndex(({ text }) => looksLikeRow(text) || (isRow(text) && /\d\s+\S/.test(text)));
  if (first < 0) return [];
  const title = lines.slice(0, first).some(({ text }) => SPATIAL.test(text)) ? '(3D)' : '';
  return [{ title, line: lines[first].number, body: lines.slice(first) }];
}

/** Fractint's text for a system, with every digit kept. Each line of `comment` goes above it. */
export function writeIfs(system: System, comment = ''): string {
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
