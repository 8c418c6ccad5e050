import { clamp, range } from '../numbers.js';

/** Entries row by row. Unless a function says otherwise, 2×2 or 3×3. */
export type Matrix = readonly number[];

export const identityMatrix = (size: number): number[] =>
  range(size * size).map((i) => (i % (size + 1) === 0 ? 1 : 0));

/** The product of any two matrices, where `a` has `inner` columns and `b` has `inner` rows. */
export function multiply(a: Matrix, b: Matrix, inner: number): number[] {
  const columns = b.length / inner;
  const product: number[] = [];
  for (let row = 0; row < a.length; row += inner) {
    for (let column = 0; column < columns; column++) {
      let entry = 0;
      for (let k = 0; k < inner; k++) entry += a[row + k] * b[k * columns + column];
      product.push(entry);
    }
  }
  return product;
}

function cofactor(m: Matrix, row: number, column: number): number {
  const at = (down: number, right: number): number => m[((row + down) % 3) * 3 + ((column + right) % 3)];
  return at(1, 1) * at(2, 2) - at(1, 2) * at(2, 1);
}

/** The 3×3 matrix that takes a patch's normal, as long as its area, to that of the patch's image. */
export const cofactors = (m: Matrix): number[] => range(9).map((i) => cofactor(m, Math.floor(i / 3), i % 3));

export function determinant(m: Matrix): number {
  if (m.length === 4) return m[0] * m[3] - m[1] * m[2];
  return m[0] * cofactor(m, 0, 0) + m[1] * cofactor(m, 0, 1) + m[2] * cofactor(m, 0, 2);
}

/** Below this share of the determinant that its entries could give, a matrix is singular but for rounding. */
const SINGULAR = 1e-13;

export function inverse(m: Matrix): number[] | undefined {
  const det = determinant(m);
  if (!(Math.abs(det) > SINGULAR * Math.max(...m.map(Math.abs)) ** Math.sqrt(m.length))) return undefined;
  const adjugate =
    m.length === 4 ? [m[3], -m[1], -m[2], m[0]] : range(9).map((i) => cofactor(m, i % 3, Math.floor(i / 3)));
  return adjugate.map((entry) => entry / det);
}

/** The semi-axes of the unit ball's image, longest first. */
export function singularValues(m: Matrix): number[] {
  if (m.length === 4) {
    const rotating = Math.hypot(m[0] + m[3], m[2] - m[1]) / 2;
    const reflecting = Math.hypot(m[0] - m[3], m[2] + m[1]) / 2;
    return [rotating + reflecting, Math.abs(rotating - reflecting)];
  }
  const transposed = range(9).map((i) => m[(i % 3) * 3 + Math.floor(i / 3)]);
  return symmetricEigenvalues(multiply(transposed, m, 3)).map((value) => Math.sqrt(Math.max(0, value)));
}

/** The trigonometric solution of a symmetric 3×3 matrix's characteristic cubic, largest first. */
function symmetricEigenvalues(m: Matrix): number[] {
  const mean = (m[0] + m[4] + m[8]) / 3;
  const centred = m.map((entry, i) => (i % 4 === 0 ? entry - mean : entry));
  const spread = Math.hypot(...centred) / Math.sqrt(6);
  if (spread === 0) return [mean, mean, mean];
  const angle = Math.acos(clamp(determinant(centred.map((entry) => entry / spread)) / 2, -1, 1));
  return [0, 2, 1].map((turn) => mean + 2 * spread * Math.cos((angle + 2 * Math.PI * turn) / 3));
}
