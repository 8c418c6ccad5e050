import { checkKind, checkOptions, type OptionKinds } from '../arguments.js';
import { checkWhole, IfsError, quote } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { AffineMap } from '../maps/affine.js';
import { identityMatrix } from '../maps/matrix.js';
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
  /**
   * The size of each copy. By default a regular polygon's copies just touch, and otherwise it is 1/2.
   * A negative one jumps past the vertex.
   */
  ratio?: number;
  /** Any of `no-repeat`, `no-neighbour` and `no-opposite`, joined by commas; or a table, as in `110,011,101`. */
  rule?: string;
}

const OPTIONS: OptionKinds<PolygonOptions> = { ratio: 'number', rule: 'string' };

/** The map that shrinks all towards a point. */
export const towards = (point: Point, ratio: number): AffineMap => ({
  matrix: identityMatrix(point.length).map((entry) => entry && ratio),
  translation: point.map((x) => x * (1 - ratio)),
});

/**
 * The game of jumping towards vertices: any points of the line, the plane or space, or so many corners of a regular
 * polygon, numbered anticlockwise from the bottom left.
 */
export function polygonGame(vertices: number | readonly Point[], options: PolygonOptions = {}): System {
  checkKind('the vertices', vertices, ['number', 'array']);
  checkOptions('polygonGame', options, OPTIONS);
  const { ratio, rule } = options;
  const regular = typeof vertices !== 'object';
  const count = checkWhole('the number of vertices', regular ? vertices : vertices.length, 2, LIMITS.maps);
  const moves = rule === undefined ? undefined : parseRule(rule, count);
  const scale = ratio ?? (regular && !moves ? touchingRatio(count) : 0.5);
  if (!(scale !== 0 && Math.abs(scale) < 1))
    throw new IfsError('bad-option', `the ratio must be above −1 and below 1, and not 0; it is ${ratio}`);
  const points = regular ? cornersOf(count) : checkVertices(vertices);
  const maps = points.map((point) => towards(point, scale));
  return createSystem({
    name: `${regular ? 'polygon' : 'vertices'}-${count}`,
    maps,
    moves,
    look: { colour: 'map' },
  });
}

const cornersOf = (count: number): Point[] =>
  range(count).map((i) => {
    const angle = (Math.PI * (2 * i - 1)) / count;
    return [Math.sin(angle), -Math.cos(angle)];
  });

/** Points of the line are put on the x axis. */
function checkVertices(vertices: readonly Point[]): Point[] {
  for (const vertex of vertices) checkKind('each vertex', vertex, 'array');
  const odd = vertices.findIndex(({ length }) => length !== vertices[0].length || length < 1 || length > 3);
  if (odd >= 0)
    throw new IfsError(
      'bad-option',
      `vertices must all have 1, 2 or 3 coordinates, but vertex ${odd + 1} has ${vertices[odd].length}`,
    );
  return vertices.map((vertex) => (vertex.length === 1 ? [vertex[0], 0] : vertex));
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
