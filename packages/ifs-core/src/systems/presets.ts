import { checkKind } from '../arguments.js';
import { IfsError } from '../errors.js';
import { type AffineMap, affine, fromParts } from '../maps/affine.js';
import { radians, range } from '../numbers.js';
import { COMPLEX_NAMES, findName } from './names.js';
import { polygonGame, towards } from './polygon.js';
import { createSystem, type System, type SystemParts } from './system.js';

const ROOT_3 = Math.sqrt(3);
// biome-ignore format: a table
const TRIANGLE = [[0, 0], [1, 0], [0.5, ROOT_3 / 2]];

/** Fractint rows, each ending in its weight. */
const rows = (...table: number[][]): SystemParts => ({
  maps: table.map((row) => affine(...row.slice(0, -1))),
  weights: table.map((row) => row[row.length - 1]),
});

const similitude = (scale: number, rotation: number, x: number, y: number): AffineMap =>
  fromParts({ scale, rotation, translation: [x, y] });

/** The unit square's n×n small copies. */
const tiles = (n: number): AffineMap[] =>
  range(n * n).map((i) => similitude(1 / n, 0, (i % n) / n, Math.floor(i / n) / n));

const byMap = (palette: string, maps: readonly AffineMap[]): SystemParts => ({
  maps,
  look: { palette, colour: 'map' },
});

// biome-ignore format: the rows are tables
const PRESETS: Record<string, () => SystemParts> = {
  // Barnsley's black spleenwort.
  fern: () => ({
    look: { palette: 'forest' },
    ...rows(
      [0, 0, 0, 0.16, 0, 0, 0.01],
      [0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.85],
      [0.2, -0.26, 0.23, 0.22, 0, 1.6, 0.07],
      [-0.15, 0.28, 0.26, 0.24, 0, 0.44, 0.07],
    ),
  }),
  'mutant-fern': () => ({
    look: { palette: 'forest' },
    ...rows(
      [0, 0, 0, 0.25, 0, -0.4, 0.02],
      [0.95, 0.005, -0.005, 0.93, -0.002, 0.5, 0.84],
      [0.035, -0.2, 0.16, 0.04, -0.09, 0.02, 0.07],
      [-0.04, 0.2, 0.16, 0.04, 0.083, 0.12, 0.07],
    ),
  }),
  // It has the fern's stem, so the two join up in a V-variable fractal.
  'leaning-fern': () => ({
    look: { palette: 'forest' },
    ...rows(
      [0, 0, 0, 0.16, 0, 0, 0.01],
      [0.84, -0.08, 0.08, 0.84, 0, 1.6, 0.85],
      [0.14, -0.3, 0.2, 0.14, 0, 1.2, 0.07],
      [-0.14, 0.3, 0.2, 0.14, 0, 0.8, 0.07],
    ),
  }),
  'fern-3d': () => ({
    look: { palette: 'forest', camera: [40, 10] },
    ...rows(
      [0, 0, 0, 0, 0.18, 0, 0, 0, 0, 0, 0, 0, 0.01],
      [0.85, 0, 0, 0, 0.85, 0.1, 0, -0.1, 0.85, 0, 1.6, 0, 0.85],
      [0.2, -0.2, 0, 0.2, 0.2, 0, 0, 0, 0.3, 0, 0.8, 0, 0.07],
      [-0.2, 0.2, 0, 0.2, 0.2, 0, 0, 0, 0.3, 0, 0.8, 0, 0.07],
    ),
  }),
  tree: () => ({
    look: { palette: 'ember' },
    ...rows(
      [0, 0, 0, 0.5, 0, 0, 0.05],
      [0.42, -0.42, 0.42, 0.42, 0, 0.2, 0.4],
      [0.42, 0.42, -0.42, 0.42, 0, 0.2, 0.4],
      [0.1, 0, 0, 0.1, 0, 0.2, 0.15],
    ),
  }),
  sierpinski: () => byMap('aurora', TRIANGLE.map((vertex) => towards(vertex, 1 / 2))),
  'sierpinski-third': () => byMap('aurora', TRIANGLE.map((vertex) => towards(vertex, 1 / 3))),
  square: () => byMap('aurora', tiles(2)),
  carpet: () => byMap('ember', tiles(3).filter((_, i) => i !== 4)),
  pentagon: () => byMap('spectrum', polygonGame(5, { ratio: 0.382 }).maps),
  koch: () => byMap('ice', [
    similitude(1 / 3, 0, 0, 0),
    similitude(1 / 3, 60, 1 / 3, 0),
    similitude(1 / 3, -60, 1 / 2, ROOT_3 / 6),
    similitude(1 / 3, 0, 2 / 3, 0),
  ]),
  // The filled snowflake is six copies of itself round a larger, turned one.
  'koch-snowflake': () => byMap('ice', [
    ...range(6).map((i) => towards([Math.sin(radians(60 * i)), Math.cos(radians(60 * i))], 1 / 3)),
    similitude(1 / ROOT_3, 30, 0, 0),
  ]),
  cantor: () => byMap('ember', [towards([0, 0], 1 / 3), towards([1, 0], 1 / 3)]),
  // Heighway's dragon.
  dragon: () => byMap('ember', [affine(0.5, -0.5, 0.5, 0.5, 0, 0), affine(-0.5, -0.5, 0.5, -0.5, 1, 0)]),
  levy: () => byMap('aurora', [affine(0.5, -0.5, 0.5, 0.5, 0, 0), affine(0.5, 0.5, -0.5, 0.5, 0.5, 0.5)]),
};

/** The names that `preset` knows. */
export const PRESET_NAMES: readonly string[] = Object.keys(PRESETS);

/** A well-known system. An unknown name throws, naming the nearest ones. */
export function preset(wanted: string): System {
  checkKind("a preset's name", wanted, 'string');
  const known = [...PRESET_NAMES, ...COMPLEX_NAMES];
  const name = known[findName('preset', wanted, known)];
  if (!Object.hasOwn(PRESETS, name))
    throw new IfsError('bad-option', `${name} is an escape-time picture, not a system of maps`);
  return createSystem({ name, ...PRESETS[name]() });
}
