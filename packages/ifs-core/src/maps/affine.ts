import { checkKind, checkOptions, describeValue, type OptionKinds } from '../arguments.js';
import { IfsError } from '../errors.js';
import { radians } from '../numbers.js';
import { determinant, identityMatrix, inverse, multiply, singularValues } from './matrix.js';
import type { Point } from './vector.js';

/** p ↦ matrix·p + translation, in the plane or in space. The matrix is given row by row. */
export interface AffineMap {
  readonly matrix: readonly number[];
  readonly translation: readonly number[];
}

export function checkMap(map: AffineMap): AffineMap {
  if (map?.matrix?.length && map.translation?.length) return map;
  throw new IfsError('bad-system', `expected a map, from affine or fromParts, not ${describeValue(map)}`);
}

/** The map of a Fractint row: `a b c d e f`, or nine matrix entries and three of translation. */
export function affine(...row: number[]): AffineMap {
  for (const value of row) if (typeof value !== 'number') checkKind('each coefficient', value, 'number');
  if (row.length !== 6 && row.length !== 12) {
    throw new IfsError('bad-system', `a map has 6 coefficients, or 12 in space, not ${row.length}`);
  }
  const entries = row.length === 6 ? 4 : 9;
  return { matrix: row.slice(0, entries), translation: row.slice(entries) };
}

export const identity = (dimension: number): AffineMap => ({
  matrix: identityMatrix(dimension),
  translation: new Array<number>(dimension).fill(0),
});

/** The image of a point. */
export function applyMap(map: AffineMap, point: Point): number[] {
  const { matrix, translation } = checkMap(map);
  if (!Array.isArray(point)) checkKind('a point', point, 'array');
  if (matrix.length !== point.length * translation.length) {
    const wanted = matrix.length / translation.length;
    throw new IfsError('bad-option', `this map takes ${wanted} coordinates, not ${point.length}`);
  }
  const image = multiply(matrix, point, point.length);
  for (let i = 0; i < image.length; i++) image[i] += translation[i];
  return image;
}

/** The geometric mean of the factors by which a map stretches its axes. For a similitude, it is the ratio. */
export const meanRatio = ({ matrix, translation }: AffineMap): number =>
  Math.abs(determinant(matrix)) ** (1 / translation.length);

/** `outer` after `inner`. */
export function compose(outer: AffineMap, inner: AffineMap): AffineMap {
  return {
    matrix: multiply(checkMap(outer).matrix, checkMap(inner).matrix, inner.translation.length),
    translation: applyMap(outer, inner.translation),
  };
}

/** The inverse map, or `undefined` for a singular one. */
export function invert(map: AffineMap): AffineMap | undefined {
  const matrix = inverse(checkMap(map).matrix);
  if (!matrix) return undefined;
  return { matrix, translation: multiply(matrix, map.translation, map.translation.length).map((x) => 0 - x) };
}

/** The one point that the map leaves in place, or `undefined` if there are none or many. */
export function fixedPoint(map: AffineMap): number[] | undefined {
  const { matrix, translation } = checkMap(map);
  const solver = inverse(identityMatrix(translation.length).map((entry, i) => entry - matrix[i]));
  return solver && multiply(solver, translation, translation.length);
}

/** The most that the map stretches any distance: its largest singular value. */
export const contractionFactor = (map: AffineMap): number => singularValues(checkMap(map).matrix)[0];

/** Files round their coefficients, often to three places. */
const SIMILITUDE_TOLERANCE = 2e-3;

/** Whether the map scales all directions alike. */
export function isSimilitude(map: AffineMap): boolean {
  const axes = singularValues(map.matrix);
  return axes[0] > 0 && axes[axes.length - 1] >= axes[0] * (1 - SIMILITUDE_TOLERANCE);
}

/** A map told as what it does, in this order. Any list of three makes it a map of space. */
export interface MapParts {
  /** One factor, or one for each axis. A negative one mirrors. */
  scale?: number | readonly number[];
  /** How far x moves with y. In space: x with y, x with z, and y with z. */
  shear?: number | readonly number[];
  /** Degrees anticlockwise. In space: about x, then y, then z. */
  rotation?: number | readonly number[];
  translation?: readonly number[];
}

const PARTS: OptionKinds<MapParts> = {
  scale: ['number', 'array'],
  shear: ['number', 'array'],
  rotation: ['number', 'array'],
  translation: 'array',
};

/** Builds a map that scales, shears, rotates and then translates. */
export function fromParts(parts: MapParts = {}): AffineMap {
  checkOptions('fromParts', parts, PARTS);
  const { scale = 1, shear = 0, rotation = 0, translation = [] } = parts;
  const spatial = [scale, shear, rotation, translation].some((p) => typeof p !== 'number' && p.length === 3);
  const [sx, sy = sx, sz = 1] = typeof scale === 'number' ? [scale, scale, scale] : scale;
  const [xy = 0, xz = 0, yz = 0] = typeof shear === 'number' ? [shear] : shear;
  const angles = typeof rotation === 'number' ? [0, 0, rotation] : rotation;
  const [x = 0, y = 0, z = 0] = translation;
  const m = angles.reduce<number[]>(
    (matrix, degrees, axis) => multiply(rotationAbout(axis, degrees), matrix, 3),
    [sx, xy * sy, xz * sz, 0, sy, yz * sz, 0, 0, sz],
  );
  return spatial ? affine(...m, x, y, z) : affine(m[0], m[1], m[3], m[4], x, y);
}

function rotationAbout(axis: number, degrees: number): number[] {
  // Quarter turns come out exact, where cos 90° would leave 6e-17 in a file.
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const matrix = identityMatrix(3);
  matrix[4 * u] = matrix[4 * v] = exact(Math.cos(radians(degrees)));
  matrix[3 * v + u] = exact(Math.sin(radians(degrees)));
  matrix[3 * u + v] = -matrix[3 * v + u];
  return matrix;
}

/** Numbers that one map takes in `pack`. */
export const PACKED = 12;

/** Maps as hot loops read them: three rows of (x, y, z, 1) coefficients each, padded with zeros. */
export function pack(maps: readonly AffineMap[]): Float64Array {
  const packed = new Float64Array(maps.length * PACKED);
  maps.forEach(({ matrix, translation }, index) => {
    const columns = matrix.length / translation.length;
    translation.forEach((offset, row) => {
      const at = index * PACKED + 4 * row;
      for (let k = 0; k < columns; k++) packed[at + k] = matrix[row * columns + k];
      packed[at + 3] = offset;
    });
  });
  return packed;
}
