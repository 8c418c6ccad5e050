// The layout of Sedgewick and Wayne's IFS exercise: the weights, then a matrix for x and one for y, each with a
// row for each map. A line with its size may stand above each of the three.

import { IfsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { affine } from '../maps/affine.js';
import { checkMapCount, type SystemParts } from '../systems/system.js';
import { isRow, wordsOf } from './ifs-rows.js';
import { sumsToOne, toNumber } from './numbers.js';
import type { Line } from './text.js';

/** The factors of x and y, and the translation. */
const COLUMNS = 3;
/** Room for the most maps, and for some more so that the refusal can name their number. */
const MOST_LINES = 4 * LIMITS.maps;

/** How to read the lines, if they are in this layout. Lines of words, such as "x:", are passed over. */
export function matricesIn(lines: readonly Line[]): (() => SystemParts) | undefined {
  if (lines.length > MOST_LINES) return undefined;
  const numeric = lines.filter(({ text }) => /^\s*[^\s\p{L}]/u.test(text));
  if (!numeric.every(({ text }) => isRow(text))) return undefined;
  const all = numeric.map(({ text }) => wordsOf(text).map(toNumber));
  const counted = all[0]?.length === 1 && all[0][0] === all[1]?.length;
  const [weights = [], ...rest] = all.slice(Number(counted));
  const count = weights.length;
  const isSize = (row: number[]): boolean => row.length === 2 && row[0] === count && row[1] === COLUMNS;
  const rows = rest.filter((row) => !isSize(row));
  const whole = rows.length === 2 * count && rows.every((row) => row.length === COLUMNS);
  if (!(counted && rest.some(isSize)) && !(whole && sumsToOne(weights))) return undefined;
  return () => {
    if (!whole)
      throw new IfsError(
        'syntax',
        `${count} weights need two matrices under them, each of ${count} rows of ${COLUMNS} numbers`,
      );
    checkMapCount(count);
    const maps = weights.map((_, i) => {
      const [[a, b, e], [c, d, f]] = [rows[i], rows[count + i]];
      return affine(a, b, c, d, e, f);
    });
    return { maps, weights };
  };
}
