// A header of two rows: groups over their columns' names, or names over their units or descriptions.
import type { Line } from '../text.js';
import { allWords, cellAt, filled } from './cells.js';
import { type Cell, holdsNumber } from './columns.js';
import { type Header, isComment, namesIn, readingsOf } from './header.js';
import { isOfMap, isWeight, layoutOf, nameOf, unitOf } from './names.js';

const LONGEST_ROW = 500;
const AXIS = /^[xyz]$/i;
/** A group's name is that of its first column. These are the columns that follow it. */
const SECONDS: Record<string, string> = { r: 's', theta: 'phi' };
/** What a spreadsheet shows for a number that it lacks. */
const NO_NUMBER = /^(?:#.|n\/?an?$)/i;

const isWhole = (titles: readonly Cell[]): boolean => layoutOf(namesIn(titles)) !== undefined;

const meaningOf = (titles: readonly Cell[]): string =>
  titles.flatMap(({ text }) => (isOfMap(nameOf(text)) ? [nameOf(text), unitOf(text)] : [])).join();

/** The title, with the unit that the other row gives its column. */
function withUnit(title: string, other: string): string {
  const [unit, name, otherName] = [unitOf(other), nameOf(title), nameOf(other)];
  const isOnlyUnit = /^\W*(?:in )?(?:%|°|per ?cent|deg(?:rees?)?|rad(?:ians?)?)\W*$/i.test(other);
  const applies = isOnlyUnit || (otherName && [otherName, SECONDS[otherName]].includes(name ?? ''));
  return unit && applies && !unitOf(title) ? `${title} (${unit})` : title;
}

/** Titles for rows whose cells line up. A group's title stands over its first column, as a spreadsheet saves it. */
function linedUp(upper: readonly Cell[], lower: readonly Cell[]): Cell[][] {
  let group = '';
  const columns = (lower.length > upper.length ? lower : upper).map((cell, i) => {
    const [above, below] = [upper[i]?.text ?? '', lower[i]?.text ?? ''];
    group = above || group;
    return { cell, above, below, group };
  });
  const fromBelow = columns.map(({ cell, above, below, group }) => {
    const joined = `${group.replace(/\s*[([].*/, '')} ${below}`;
    const title = AXIS.test(below) && isOfMap(nameOf(joined)) ? joined : below;
    if (nameOf(title) === 'label' || (nameOf(title) === undefined && nameOf(above) !== 'label'))
      return { ...cell, text: withUnit(above || below, below) };
    return { ...cell, text: withUnit(title, group) };
  });
  return [fromBelow, columns.map(({ cell, above, below }) => ({ ...cell, text: withUnit(above, below) }))];
}

/** Titles for rows with no empty cells. The lower row then leaves out each column whose title spans both. */
function packed(upper: readonly Cell[], lower: readonly Cell[]): Cell[][] {
  const standsAlone = ({ text }: Cell): boolean => nameOf(text) === 'label' || isWeight(nameOf(text) ?? '');
  if (!lower.every(({ text }) => AXIS.test(text))) {
    const [first, last] = [
      upper.findIndex((cell) => !standsAlone(cell)),
      upper.findLastIndex((cell) => !standsAlone(cell)),
    ];
    return first < 0 ? [] : [[...upper.slice(0, first), ...lower, ...upper.slice(last + 1)]];
  }
  const axes = lower
    .map(({ text }) => text.toLowerCase())
    .join('')
    .split(/(?=x)/);
  return [['r', 'theta', 'x'], ['r', 'x'], ['x']].flatMap((groups) => {
    const split = upper.filter(({ text }) => groups.includes(nameOf(text) ?? ''));
    if (split.length !== axes.length) return [];
    const under = (cell: Cell): Cell[] =>
      [...axes[split.indexOf(cell)]].map((axis) => ({
        ...cell,
        text: cell.text.replace(/\s*[([]|$/, ` ${axis}$&`),
      }));
    return [upper.flatMap((cell) => (split.includes(cell) ? under(cell) : [cell]))];
  });
}

/** The header that two lines make together, if it names every coefficient of the row below, and the upper line helps. */
export function twoRowHeader(upper: Line, lower: Line, row: Line): Header | undefined {
  const isWords = (line: Line): boolean =>
    line.text.length <= LONGEST_ROW &&
    !isComment(line) &&
    !allWords(line).some((cell) => holdsNumber(cell) || NO_NUMBER.test(cell.text));
  if (!isWords(lower) || !isWords(upper) || isWords(row) || row.text.length > 4 * LONGEST_ROW)
    return undefined;
  const [aboves, belows, rows] = [upper, lower, row].map(readingsOf);
  for (const { delimiter, titles: below } of belows) {
    const [above, cells] = [aboves, rows].map(
      (readings) => readings.find((one) => one.delimiter === delimiter)?.titles,
    );
    // A row that has only its label is a map with its numbers missing.
    if (!above || !cells || (below[0]?.text && filled(below).length === 1)) continue;
    const titles = [
      ...(delimiter
        ? linedUp(above, below).filter(({ length }) => length >= cells.findLastIndex(holdsNumber) + 1)
        : []),
      ...packed(filled(above), filled(below)).filter(({ length }) => length === filled(cells).length),
    ].find(isWhole);
    if (titles && meaningOf(titles) === meaningOf(below)) return undefined;
    if (titles)
      return { line: upper, delimiter, titles: titles.map(({ text }, i) => cellAt(lower, i, text)) };
  }
  return undefined;
}
