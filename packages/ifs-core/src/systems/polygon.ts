import { checkWhole, IfsError, quote } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type AffineMap, affine } from '../maps/affine.js';
import type { Point } from '../maps/vector.js';
import { range, sum } from '../numbers.js';
import { findName } from './names.js';
import { createSystem, type System } from './system.js';

/** Each rule says which steps round a polygon it allows, the shorter way. */
const RULES: Record<string, (step: number, vertices: number) => boolean> = {
  'no-repeat': (step) => step !== 0,
  'no-neighbour': (step) => step !== 1,
  'no-opposite': (step, vertices) => step !== Math.floor(vertices / 2),
};

/** The rules that `polygonGame` knows by name. */
const POLYGON_RULES: readonly string[] = Object.keys(RULES);

export interface PolygonOptions {
  /** The size of each copy. By default the copies just touch; under a rule it is 1/2. */
  ratio?: number;
  /** Any of `no-repeat`, `no-neighbour` and `no-opposite`, joined by commas; or a table, as in `110,011,101`. */
  rule?: string;
}

/** The map that shrinks the plane towards a point. */
export const towards = ([x, y]: Point, ratio: number): AffineMap =>
  affine(ratio, 0, 0, ratio, x * (1 - ratio), y * (1 - ratio));

/** The game of jumping towards a regular polygon's vertices, numbered anticlockwise from the bottom left. */
export function polygonGame(vertices: number, { ratio, rule }: PolygonOptions = {}): System {
  checkWhole('the number of vertices', vertices, 2, LIMITS.maps);
  const moves = rule === undefined ? undefined : parseRule(rule, vertices);
  const scale = ratio ?? (moves ? 0.5 : touchingRatio(vertices));
  if (!(scale > 0 && scale < 1)) {
    throw new IfsError('bad-option', `the ratio must be above 0 and below 1, not ${ratio}`);
  }
  const maps = range(vertices).map((i) => {
    const angle = (Math.PI * (2 * i - 1)) / vertices;
    return towards([Math.sin(angle), -Math.cos(angle)], scale);
  });
  return createSystem({ name: `polygon-${vertices}`, maps, moves, look: { colour: 'map' } });
}

function touchingRatio(vertices: number): number {
  const reaches = range(Math.floor(vertices / 4) + 1).map((k) => Math.cos((2 * Math.PI * k) / vertices));
  return 1 / (2 * sum(reaches));
}

function parseRule(rule: string, vertices: number): boolean[][] {
  if (/^[\d\s,;/]+$/.test(rule)) return parseTable(rule, vertices);
  const tests = rule
    .split(',')
    .map(
      (name) =>
        RULES[
          POLYGON_RULES[findName('rule', name.trim().replace('bor', 'bour'), POLYGON_RULES, 'bad-option')]
        ],
    );
  return range(vertices).map((from) =>
    range(vertices).map((to) => {
      const step = Math.abs(to - from);
      return tests.every((allows) => allows(Math.min(step, vertices - step), vertices));
    }),
  );
}

function parseTable(rule: string, vertices: number): boolean[][] {
  const digits = rule.replace(/\D/g, '');
  if (digits.length !== vertices ** 2 || /[^01]/.test(digits)) {
    throw new IfsError(
      'bad-option',
      `the table ${quote(rule)} must have ${vertices} rows of ${vertices} 0s and 1s`,
    );
  }
  return range(vertices).map((from) => range(vertices).map((to) => digits[from * vertices + to] === '1'));
}
