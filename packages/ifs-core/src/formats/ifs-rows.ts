import { IfsError, quote } from '../errors.js';
import { affine } from '../maps/affine.js';
import { largest, range } from '../numbers.js';
import { checkMapCount, type SystemParts } from '../systems/system.js';
import { hasDecimalCommas, isNumber, plainSigns, sumsToOne, toNumber } from './numbers.js';
import type { Line } from './text.js';

export const wordsOf = (text: string): string[] =>
  plainSigns(text)
    .split(/[ ,]/)
    .filter((word) => word !== '');

/** A row as a spreadsheet saves it, with quotes round its cells or semicolons between them, made plain. */
export function fromSpreadsheet(line: string): string {
  const bare = line.replace(/"([\d.e+-]+)"/gi, '$1');
  const cells = bare.trim().replace(/;$/, '').split(';');
  if (cells.length >= 6 && cells.every((cell) => isNumber(plainSigns(cell).trim().replace(',', '.'))))
    return cells.join(' ');
  return bare !== line && isRow(bare) ? bare : line;
}

/** Whether a line holds numbers and nothing else. */
export const isRow = (text: string): boolean => wordsOf(text).every(isNumber);

/** Whether a line reads as a row, perhaps a mistyped one, and not as a name. */
export const looksLikeRow = (text: string): boolean => wordsOf(text).filter(isNumber).length >= 4;

function parseNumber(word: string, line: number): number {
  const value = toNumber(word);
  if (!Number.isFinite(value)) throw new IfsError('syntax', `${quote(word)} on line ${line} is not a number`);
  return value;
}

/** Commas that might be decimal, where they cannot all be read so: among whole numbers, or beside points. */
function refuseDoubtfulCommas(lines: readonly Line[]): void {
  const whole = !lines.some(({ text }) => /[./ed%]/i.test(text));
  const doubtful = lines.find(({ text }) => {
    const words = text.split(/\s+/);
    if (whole) return /\d,\d/.test(text);
    return (
      words.some((word) => /^\D?\d+,0*[1-9]\d*$/.test(word)) &&
      !words.some((word) => /,./.test(word) && /[./]/.test(word))
    );
  });
  if (doubtful)
    throw new IfsError('syntax', `line ${doubtful.number} seems to have decimal commas; write points`);
}

interface Row {
  line: Line;
  values: number[];
}

/** The maps and weights on an entry's lines. `spatial` is whether it was marked `(3D)`. */
export function readRows(lines: readonly Line[], spatial: boolean, notes: string[]): SystemParts {
  const decimalCommas = hasDecimalCommas(lines.map(({ text }) => text));
  if (!decimalCommas) refuseDoubtfulCommas(lines);
  // The numbers after an empty cell would all move up one place.
  const gapped = lines.find(({ text }) => !decimalCommas && /(?:^|,),[^,]/.test(text.replace(/\s/g, '')));
  if (gapped) throw new IfsError('syntax', `line ${gapped.number} lacks a number before a comma`);
  const rows = lines
    .map((line) => {
      const words = wordsOf(decimalCommas ? line.text.replace(/,(?=\d)/g, '.') : line.text);
      return { line, values: words.map((word) => parseNumber(word, line.number)) };
    })
    .filter(({ values }) => values.length > 0);
  const size = spatial || isUnmarkedSpace(rows) ? 12 : 6;
  if (size === 12 && !spatial) notes.push('its rows have 12 or 13 numbers, so it was read as (3D)');
  const table = splitIntoMaps(rows, size, notes);
  checkMapCount(table.length);
  return { maps: table.map((row) => affine(...row.slice(0, size))), weights: table.map((row) => row[size]) };
}

/** One line of twelve may as well be two maps of the plane, so it takes more to be sure. */
function isUnmarkedSpace(rows: readonly Row[]): boolean {
  const fits = rows.every(({ line, values }) => [12, 13].includes(values.length) && !/\d,\d/.test(line.text));
  return fits && rows.length > 1;
}

/** Goes by the lines where each is a map. Otherwise the numbers must fall into maps in just one way. */
function splitIntoMaps(rows: readonly Row[], size: number, notes: string[]): number[][] {
  const isMap = ({ values }: Row): boolean => values.length === size || values.length === size + 1;
  const odd = rows.find((row) => !isMap(row));
  if (!odd) return rows.map(({ values }) => values);

  const stream = rows.flatMap(({ values }) => values);
  const readings = [size + 1, size]
    .filter((width) => stream.length % width === 0 && keepsToLines(rows, width))
    .map((width) => range(stream.length / width).map((i) => stream.slice(i * width, (i + 1) * width)));
  // Seven rows of six are also six rows of seven. True weights tell by their sum.
  const weighted = readings.find((table) => sumsToOne(table.map((row) => row[size])));
  if (rows.some(isMap) || readings.length === 0 || (rows.length > 1 && !weighted)) throw miscount(odd, size);
  if (weighted || readings.length === 1) return weighted ?? readings[0];
  const [withWeights, without] = readings;
  const likelier = stretch(withWeights, size) < stretch(without, size) ? withWeights : without;
  if (likelier === withWeights)
    notes.push(`line ${odd.line.number} was read as maps with weights; to be sure, give each map a line`);
  return likelier;
}

/** The largest matrix entry. A wrong reading puts translations there, which are mostly larger. */
const stretch = (table: readonly number[][], size: number): number =>
  largest(table.flatMap((row) => row.slice(0, size === 6 ? 4 : 9).map(Math.abs)));

/** Whether each line is part of one map, or some whole maps. */
function keepsToLines(rows: readonly Row[], width: number): boolean {
  let filled = 0;
  return rows.every(({ values: { length } }) => {
    const fits = filled + length <= width || (filled === 0 && length % width === 0);
    filled = (filled + length) % width;
    return fits;
  });
}

function miscount({ line, values }: Row, size: number): IfsError {
  const wanted = `a ${size === 6 ? '2D' : '(3D)'} map needs ${size}, or ${size + 1} with its weight`;

  return new IfsError('syntax', `line ${line.number} has ${values.length} numbers, but ${wanted}`);
}
