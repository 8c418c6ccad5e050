import type { Chromaticities, Matrix } from './stored.js';

export const D65 = [0.3127, 0.329];
const C = [0.31, 0.316];
const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SRGB = [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
const NTSC = [...D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07];
export const DISPLAY_P3 = [...D65, ...P3];
export const BT_2020 = [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046];
export const ADOBE_RGB = [...D65, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06];

/** By the codes of H.273. */
export const PRIMARIES: Record<number, Chromaticities | undefined> = {
  1: SRGB,
  2: SRGB, // unspecified
  4: [...C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08], // NTSC of 1953
  5: [...D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06], // PAL
  6: NTSC,
  7: NTSC,
  8: [...C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049], // film
  9: BT_2020,
  10: [1 / 3, 1 / 3, 1, 0, 0, 1, 0, 0], // XYZ
  11: [0.314, 0.351, ...P3], // cinema
  12: DISPLAY_P3,
  22: [...D65, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077], // EBU 3213
};

/** The white of ICC profiles, in XYZ. */
export const D50 = [0.9642, 1, 0.8249];
/** From XYZ to the cone responses in which one white is adapted to another. */
const BRADFORD = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];
/** Writers round sRGB's figures in many ways. */
const SAME = 0.002;

const apply = (m: Matrix, [x, y, z]: number[]): number[] => m.map(([a, b, c]) => a * x + b * y + c * z);
export const transpose = (m: Matrix): Matrix => m.map((_, column) => m.map((row) => row[column]));
export const multiply = (a: Matrix, b: Matrix): Matrix => a.map((row) => apply(transpose(b), row));
export const scaleColumns = (m: Matrix, by: number[]): Matrix => m.map((row) => row.map((v, i) => v * by[i]));

export function invert(m: Matrix): Matrix {
  const at = (row: number, column: number): number => m[row % 3][column % 3];
  const cofactors = m.map((row, r) =>
    row.map((_, c) => at(r + 1, c + 1) * at(r + 2, c + 2) - at(r + 1, c + 2) * at(r + 2, c + 1)),
  );
  const [determinant] = apply(cofactors, m[0]);
  return transpose(cofactors).map((row) => row.map((v) => v / determinant));
}

const toDirection = ([x, y]: number[]): number[] => [x, y, 1 - x - y];

/** The XYZ of a white with this x and y. */
export const whitePoint = (chromaticity: number[]): number[] =>
  toDirection(chromaticity).map((v) => v / chromaticity[1]);

/** Bradford's chromatic adaptation, from XYZ under this white to XYZ under D50. */
export function adaptation(white: number[]): Matrix {
  const [from, to] = [apply(BRADFORD, white), apply(BRADFORD, D50)];
  const gains = to.map((v, i) => v / from[i]);
  return multiply(scaleColumns(invert(BRADFORD), gains), BRADFORD);
}

/** From linear RGB to XYZ under D50, as a profile has it. Not finite if the colours span no space. */
export function toXyz(chromaticities: Chromaticities): Matrix {
  const white = whitePoint(chromaticities);
  const columns = transpose([2, 4, 6].map((i) => toDirection(chromaticities.slice(i))));
  return multiply(adaptation(white), scaleColumns(columns, apply(invert(columns), white)));
}

export const SRGB_TO_XYZ = toXyz(SRGB);

export const isSameGamut = (a: Matrix, b: Matrix): boolean =>
  a.every((row, r) => row.every((v, c) => Math.abs(v - b[r][c]) < SAME));

export const isSrgbGamut = (m: Matrix): boolean => isSameGamut(m, SRGB_TO_XYZ);

/** From linear RGB to linear sRGB, given its matrix to XYZ. */
export const toLinearSrgb = (m: Matrix): Matrix => multiply(invert(SRGB_TO_XYZ), m);
