import { IfsError, type IfsErrorCode, quote } from '../errors.js';
import { range } from '../numbers.js';

/** A picture of iteration in the complex plane: the Mandelbrot set, or the basins of Newton's method for z³ − 1. */
export type ComplexName = 'mandelbrot' | 'newton';

/** The escape-time pictures that are not attractors of a system. `render` takes them by name. */
export const COMPLEX_NAMES: readonly ComplexName[] = ['mandelbrot', 'newton'];

const SUGGESTIONS = 3;
/** Longer names are compared by their beginnings. */
const COMPARED = 40;

const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '-');

/** Finds a name exactly, or else whatever its case and separators. An unknown one gets the nearest. */
export function findName(
  what: string,
  wanted: string,
  names: readonly string[],
  code: IfsErrorCode = 'unknown-name',
): number {
  const index = names.includes(wanted) ? names.indexOf(wanted) : names.map(fold).indexOf(fold(wanted));
  if (index >= 0) return index;
  const nearest = [...new Set(names)]
    .map((name) => ({
      name,
      unlike: unlikeness(fold(wanted).slice(0, COMPARED), fold(name).slice(0, COMPARED)),
    }))
    .sort((a, b) => a.unlike - b.unlike)
    .slice(0, SUGGESTIONS)
    .map(({ name }) => quote(name));
  throw new IfsError(code, `no ${what} is named ${quote(wanted)}; nearest: ${nearest.join(', ')}`);
}

/** Edit distance over length, halved where one name holds the other. */
function unlikeness(a: string, b: string): number {
  let row = range(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length] / Math.max(a.length, b.length, 1) / (a.includes(b) || b.includes(a) ? 2 : 1);
}
