// Tables as programs export them to JSON: rows of numbers, an object for each map, or a list for each coefficient.
import { IfsError, quote } from '../../errors.js';
import { largest, range } from '../../numbers.js';
import { checkMapCount, type SystemParts } from '../../systems/system.js';
import { type Cell, holdsNumber, plainTitles, readColumns } from './columns.js';
import { isOfMap, isWeight, nameOf } from './names.js';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const textOf = (value: unknown): string => {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}';
  return String(value ?? (value === null ? 'null' : '')).trim();
};

/** Keys that a map has in the JSON form of a system, too. */
const OWN_KEYS = ['scale', 'rotation', 'translation'];
const MOST_KEYS = 100;

/** Whether an object's keys name coefficients, as no map of the JSON form does. */
function namesCoefficients(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || 'maps' in value || 'matrix' in value || Array.isArray(value.translation))
    return false;
  const keys = Object.keys(value);
  const isCoefficient = (name: string | undefined): boolean => isOfMap(name) && !isWeight(name);
  return (
    keys.length <= MOST_KEYS && keys.some((key) => !OWN_KEYS.includes(key) && isCoefficient(nameOf(key)))
  );
}

/** A way to read the value as a table, or `undefined` if it is none. */
export function tableIn(value: unknown): (() => SystemParts) | undefined {
  if (Array.isArray(value)) {
    if (Array.isArray(value[0])) return () => readRows(value);
    return namesCoefficients(value[0]) ? () => readObjects(value) : undefined;
  }
  if (isObject(value) && Array.isArray(value.columns) && Array.isArray(value.data)) {
    const rows = [value.columns, ...value.data];
    return () => readRows(rows);
  }
  return namesCoefficients(value) ? () => readLists(value) : undefined;
}

const titleOf = (key: string): Cell => ({ text: key, place: 'among the keys' });
const cellOf = (value: unknown, key: string, map: number): Cell => ({
  text: textOf(value),
  place: `at ${quote(key)} of map ${map + 1}`,
});

function readObjects(maps: readonly unknown[]): SystemParts {
  checkMapCount(maps.length);
  const objects = maps.map((map, i) => {
    if (isObject(map)) return new Map(Object.entries(map));
    throw new IfsError('syntax', `map ${i + 1} must be an object, as map 1 is`);
  });
  const keys = [...new Set(objects.flatMap((map) => [...map.keys()]))];
  if (keys.length > MOST_KEYS) throw new IfsError('too-large', `the maps have over ${MOST_KEYS} keys`);
  return readColumns(
    keys.map((key) => ({
      title: titleOf(key),
      cells: objects.map((map, i) => cellOf(map.get(key), key, i)),
    })),
  );
}

/** A list for each coefficient, or an object whose keys number the maps. Plain numbers are one map. */
function readLists(table: Record<string, unknown>): SystemParts {
  const lists = Object.entries(table).map(([key, list]) => ({
    key,
    values: typeof list === 'object' && list !== null ? Object.values(list) : [list],
  }));
  const count = largest(lists.map(({ values }) => values.length));
  checkMapCount(count);
  return readColumns(
    lists.map(({ key, values }) => ({
      title: titleOf(key),
      cells: range(count).map((i) => cellOf(values[i], key, i)),
    })),
  );
}

/** Rows in the usual order, or under a first row of titles. */
function readRows(given: readonly unknown[]): SystemParts {
  const table = given.map((row, i) => {
    if (Array.isArray(row)) return row.map(textOf);
    throw new IfsError('syntax', `row ${i + 1} must be a list, as row 1 is`);
  });
  const headed =
    table[0].length <= MOST_KEYS && !table[0].some((text) => holdsNumber({ text }) || /^[[{]/.test(text));
  const titles = headed ? table[0] : plainTitles(table[0].length);
  const rows = table.slice(Number(headed));
  checkMapCount(rows.length);
  const odd = rows.findIndex((row) => row.length !== titles.length);
  if (odd >= 0) {
    const wanted =
      headed || odd > 0
        ? `the first row has ${titles.length}`
        : 'a map needs 6 or 12, and one more for its weight';
    throw new IfsError('syntax', `map ${odd + 1} has ${rows[odd].length} entries, but ${wanted}`);
  }
  return readColumns(
    titles.map((text, k) => ({
      title: { text, place: `in row 1, column ${k + 1}` },
      cells: rows.map((row, i) => ({
        text: row[k],
        place: `in row ${i + 1 + Number(headed)}, column ${k + 1}`,
      })),
    })),
  );
}
