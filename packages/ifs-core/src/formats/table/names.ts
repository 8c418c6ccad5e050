// What the columns of a table may be called, and which sets of them make a map.
import { type AffineMap, affine, fromParts } from '../../maps/affine.js';

const SHIFT = '(?:t|d|translat(?:e|ion)s?|trans|shift|offset|move)';
const SCALE = '(?:s|scal(?:e|ing)s?)';
const TURN = '(?:rot|rotat(?:e|ion)s?|angle|rotationangle)';
const along = (what: string, axis: string): string => `${what}${axis}|${axis}${what}`;

/** Each short name, and the folded titles that stand for it. */
const SPELLINGS = Object.entries({
  p: 'pr|prob|probab.*|weight|weights|wt|chance|percent|percentage',
  x: `x0|[bt]1|${SHIFT}|${along(SHIFT, 'x')}`,
  y: `y0|[bt]2|${along(SHIFT, 'y')}`,
  z: `z0|[bt]3|${along(SHIFT, 'z')}`,
  r: `scal(?:e|ing)(?:s|factor)?|ratio|rx|r1|${along(SCALE, 'x')}`,
  s: `ry|r2|${along(SCALE, 'y')}`,
  theta: `θ|th|thetax|${TURN}|${along(TURN, 'x')}`,
  phi: `φ|ψ|psi|thetay|${along(TURN, 'y')}`,
  label:
    '(?:map|mapping|transform|transformation|function|rule|row|set|part|piece)?' +
    '(?:n|no|nr|num|number|id|idx|index|name|label)?|notes?|comments?|description|unnamed\\d*|' +
    'colou?r|det|determinant|area|contractivity|cum\\w*',
}).map(([name, titles]) => ({ name, pattern: new RegExp(`^(?:${titles})$`) }));

export type Unit = 'percent' | 'degrees' | 'radians';

const UNITS: [Unit, RegExp][] = [
  ['percent', /%|\bper ?cent/],
  ['degrees', /°|(?<![a-z])deg(?:rees?)?\b/],
  ['radians', /(?<![a-z])rad(?:ians?)?\b/],
];

export const unitOf = (title: string): Unit | undefined =>
  UNITS.find(([, pattern]) => pattern.test(title.toLowerCase()))?.[0];

function lookUp(folded: string): string | undefined {
  if (/^(?:[a-lprswxyz]|[xyz]{2}|theta|phi)$/.test(folded)) return folded;
  return (
    /^[am]([0-3][0-4])$/.exec(folded)?.[1] ?? SPELLINGS.find(({ pattern }) => pattern.test(folded))?.name
  );
}

const LONGEST_TITLE = 60;

/**
 * The short name for a column's title, whatever its letter case, markup, unit or subscript: `a`, `12` for a₁₂,
 * `x` for a shift, `p`, `theta`, or `label` for a column that is no part of the map.
 */
export function nameOf(title: string): string | undefined {
  if (title.length > LONGEST_TITLE) return undefined;
  const plain = title.replace(/º/g, '°').normalize('NFKC').toLowerCase();
  const bare = UNITS.reduce((text, [, unit]) => text.replace(unit, ''), plain).replace(/\bin\b/, '');
  const fold = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  if (fold(bare) === '' && unitOf(plain) === 'percent') return 'p';
  const whole = lookUp(fold(bare)) ?? lookUp(fold(bare).replace(/(?<=.)i$/, ''));
  if (whole) return whole;
  const unscripted = bare.replace(/_\W?[jkn]\W*$/, '');
  if (unscripted !== bare) return lookUp(fold(unscripted));
  // "Probability (p)" says one thing twice, and "e (x shift)" explains a letter.
  const [outside, inside] = bare.split(/[([]/).map(fold);
  return inside && outside
    ? [outside, inside].map(lookUp).find((name) => name !== 'label' && name)
    : undefined;
}

/** Whether a name is that of a coefficient or a weight. */
export const isOfMap = (name: string | undefined): name is string => name !== undefined && name !== 'label';

/** A set of columns that tells a map. */
export interface Layout {
  names: string[];
  build: (values: Record<string, number>) => AffineMap;
}

type Linear = (values: Record<string, number>, entries: number[]) => readonly number[];

const asGiven: Linear = (_, entries) => entries;

/** Barnsley's scales and angles: the x axis is scaled by r and turned by θ, and the y axis by s and φ. */
const polar: Linear = ({ r, s = r, theta = 0, phi = theta }) => {
  const [a, , c] = fromParts({ scale: r ?? s, rotation: theta }).matrix;
  const [, b, , d] = fromParts({ scale: s, rotation: phi }).matrix;
  return [a, b, c, d].map((entry) => entry + 0);
};

const layouts = (linears: string[], shifts: string[], linear: Linear): Layout[] =>
  linears.flatMap((first) =>
    shifts.map((second) => ({
      names: `${first} ${second}`.split(' '),
      build(values) {
        const [entries, [x, y = 0, ...z]] = [first, second].map((names) =>
          names.split(' ').map((name) => values[name]),
        );
        return affine(...linear(values, entries), x, y, ...z);
      },
    })),
  );

const PLANE_SHIFTS = ['e f', 'x y', 'h k'];

export const LAYOUTS: readonly Layout[] = [
  ...layouts(['a b c d', 'xx xy yx yy'], PLANE_SHIFTS, asGiven),
  ...layouts(['11 12 21 22'], [...PLANE_SHIFTS, '13 23'], asGiven),
  ...layouts(['00 01 10 11'], [...PLANE_SHIFTS, '02 12'], asGiven),
  ...layouts(['r s theta phi', 'r s theta', 'r theta', 's theta', 'r s', 'r', 's'], PLANE_SHIFTS, polar),
  ...layouts(['a b c d e f g h i', 'xx xy xz yx yy yz zx zy zz'], ['j k l', 'x y z'], asGiven),
  ...layouts(['11 12 13 21 22 23 31 32 33'], ['x y z', '14 24 34'], asGiven),
  ...layouts(['00 01 02 10 11 12 20 21 22'], ['x y z', '03 13 23'], asGiven),
  ...layouts(['r', 's'], ['x y z'], (_, [scale]) => [scale, 0, 0, 0, scale, 0, 0, 0, scale]),
  // A map of the line acts on the x axis. It shrinks y alike, and so has an inverse.
  ...layouts(['a', 'r', 's'], ['b', 'e', 'x'], (_, [scale]) => [scale, 0, 0, Math.abs(scale)]),
];

/** Books call a map w, and programs call its weight so. */
export const isWeight = (name: string): boolean => name === 'p' || name === 'w';

/** The layout that has just these names, weights aside. */
export function layoutOf(names: readonly string[]): Layout | undefined {
  const given = names.filter((name) => !isWeight(name));
  return LAYOUTS.find(
    (layout) => layout.names.length === given.length && layout.names.every((name) => given.includes(name)),
  );
}
