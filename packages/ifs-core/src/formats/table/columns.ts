// From a table's columns to maps, whether the table came as text or as JSON.
import { IfsError, quote } from '../../errors.js';
import { range } from '../../numbers.js';
import { checkMapCount, type SystemParts } from '../../systems/system.js';
import { isNumber, mayMarkThousands, plainSigns, toNumber } from '../numbers.js';
import { isOfMap, isWeight, LAYOUTS, type Layout, layoutOf, nameOf, unitOf } from './names.js';

export interface Cell {
  text: string;
  /** Where it stands, as in `on line 2, column 5`. */
  place: string;
}

/** One coefficient of every map. Columns are all of one length. */
export interface Column {
  title: Cell;
  cells: Cell[];
}

interface Named extends Column {
  name: string | undefined;
}

const PI = /\*?(?:π|pi)/i;
const DEGREES = /(?:[°º]|deg)$/;

/** A sign marks thousands beyond doubt where another marks the decimals. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:\.\d{3})+,\d+|(?:[ '’]\d{3})+[.,]\d+)$/;

const ungrouped = (text: string): string =>
  GROUPED.test(text) ? text.replace(/(?<=\d)\D(?=\d+\D)/g, '') : text;

/** A cell's number with a point for its decimal comma, and without its angle's unit. */
const digitsOf = (text: string): string =>
  ungrouped(plainSigns(text))
    .replace(',', '.')
    .replace(DEGREES, '')
    .replace(/^([+-]?)(?=π|pi\/)/i, '$11')
    .replace(PI, '');

export const holdsNumber = ({ text }: Pick<Cell, 'text'>): boolean =>
  isNumber(text) || isNumber(digitsOf(text));

/** Whether the cells number the maps, from 0 or from 1. */
export const countsUp = (cells: readonly Cell[]): boolean =>
  [0, 1].some((first) => cells.every(({ text }, i) => toNumber(text) === first + i));

export const isText = (cells: readonly Cell[]): boolean =>
  2 * cells.filter(holdsNumber).length < cells.length;

/** The usual titles of `count` columns that have none. */
export const plainTitles = (count: number): string[] =>
  [...(count < 12 ? 'abcdefp' : 'abcdefghijklp')].slice(0, Math.max(6, count));

export const misunderstood = ({ text, place }: Cell): IfsError =>
  new IfsError(
    'syntax',
    `the heading ${quote(text)} ${place} is not understood; name the columns a b c d e f p, or r s theta phi e f p, in any order`,
  );

export function readColumns(columns: readonly Column[]): SystemParts {
  const count = columns[0]?.cells.length ?? 0;
  checkMapCount(count);
  const kept = withoutLabels(columns.map((column) => ({ ...column, name: nameOf(column.title.text) })));
  const layout = layoutFor(kept, columns[columns.length - 1].title);
  refuseDoubtfulCommas(kept.flatMap(({ cells }) => cells));
  const values = kept.map((column) => ({ name: column.name ?? '', numbers: numbersOf(column) }));
  return {
    maps: range(count).map((i) =>
      layout.build(Object.fromEntries(values.map(({ name, numbers }) => [name, numbers[i]]))),
    ),
    weights: values.find(({ name }) => isWeight(name))?.numbers,
  };
}

const namesOf = (columns: readonly Named[]): string[] => columns.map(({ name }) => name ?? '');

/** Drops the columns that name, number or describe the maps. */
function withoutLabels(columns: readonly Named[]): Named[] {
  const weighted = namesOf(columns).includes('p');
  const kept = columns.filter(({ name, cells }, i) => {
    if (name === 'w') return !(weighted || isText(cells) || (i === 0 && countsUp(cells)));
    return name === undefined ? !(isText(cells) || countsUp(cells)) : isOfMap(name);
  });
  // A label may be called f or i, as a coefficient is. It is the column that no layout has room for.
  const spare = kept.filter(({ cells }) => isText(cells) || countsUp(cells));
  const choices = [kept, ...spare.slice(0, 4).map((label) => kept.filter((column) => column !== label))];
  return choices.find((choice) => layoutOf(namesOf(choice))) ?? kept;
}

function layoutFor(columns: readonly Named[], last: Cell): Layout {
  const names = namesOf(columns);
  const unknown = columns.find(({ name }) => name === undefined);
  if (unknown) throw misunderstood(unknown.title);
  const twice = columns.find((_, i) => names.indexOf(names[i]) < i)?.title;
  if (twice) throw new IfsError('syntax', `the heading ${quote(twice.text)} ${twice.place} repeats another`);
  const layout = layoutOf(names);
  if (layout) return layout;
  const likeness = (candidate: Layout): number =>
    3 * candidate.names.filter((name) => names.includes(name)).length - candidate.names.length;
  const nearest = LAYOUTS.reduce((a, b) => (likeness(b) > likeness(a) ? b : a));
  const stray = columns.find((_, i) => !isWeight(names[i]) && !nearest.names.includes(names[i]));
  if (stray) throw misunderstood(stray.title);
  const missing = nearest.names.filter((name) => !names.includes(name)).join(', ');
  throw new IfsError('syntax', `the headings, which end ${last.place}, lack ${missing}`);
}

/** Beside decimal points, the comma of 1,250 might mark thousands. */
function refuseDoubtfulCommas(cells: readonly Cell[]): void {
  const doubtful = cells.find(({ text }) => mayMarkThousands(text));
  if (doubtful && cells.some(({ text }) => text.includes('.')))
    throw new IfsError(
      'syntax',
      `${quote(doubtful.text)} ${doubtful.place} has a comma; write a point or none`,
    );
}

/** A cell's value, or NaN. An `angle` may have a unit, and comes in degrees. */
export function cellValue(text: string, angle: boolean): number {
  if (!angle && (PI.test(text) || DEGREES.test(text))) return Number.NaN;
  return toNumber(digitsOf(text)) * (PI.test(text) ? 180 : 1);
}

function numberIn({ text, place }: Cell, angle: boolean): number {
  if (text === '') throw new IfsError('syntax', `the cell ${place} is empty; write 0 if that is meant`);
  const value = cellValue(text, angle);
  if (Number.isFinite(value)) return value;
  throw new IfsError('syntax', `${quote(text)} ${place} is not a number`);
}

/** A column's values, with angles in degrees. */
function numbersOf({ name, title, cells }: Named): number[] {
  const [unit, angle] = [unitOf(title.text), name === 'theta' || name === 'phi'];
  const values = cells.map((cell) => numberIn(cell, angle));
  if (!angle)
    return values.map((value, i) =>
      unit === 'percent' && !cells[i].text.endsWith('%') ? value / 100 : value,
    );
  const unmarked = !unit && !cells.some(({ text }) => PI.test(text) || DEGREES.test(text));
  if (unmarked && values.every((value) => Math.abs(value) < 6.3) && !values.every(Number.isInteger)) {
    const choice = ['deg', 'rad'].map((mark) => quote(`${title.text} (${mark})`)).join(' or ');
    throw new IfsError(
      'syntax',
      `the angles under the heading ${title.place} may be radians; write ${choice}`,
    );
  }
  return values.map((value, i) =>
    unit === 'radians' && !PI.test(cells[i].text) ? (180 * value) / Math.PI : value,
  );
}
