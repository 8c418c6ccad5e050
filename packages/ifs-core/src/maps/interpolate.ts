// Maps between two maps. Blending their entries would take a half turn through the zero matrix, so the turn and the
// stretch are blended apart.
import { lerp, range } from '../numbers.js';
import type { AffineMap } from './affine.js';
import { determinant, type Matrix, multiply } from './matrix.js';

/** The map that is `t` of the way from one to another of the same dimension. */
export const interpolateMaps = (from: AffineMap, to: AffineMap, t: number): AffineMap => ({
  matrix: (from.matrix.length === 4 ? inPlane : inSpace)(from.matrix, to.matrix, t),
  translation: lerpAll(from.translation, to.translation, t),
});

export const lerpAll = (from: readonly number[], to: readonly number[], t: number): number[] =>
  from.map((value, i) => lerp(value, to[i], t));

/** The angle that is `t` of the shorter way round. `turn` is the whole circle. */
export const lerpAngle = (from: number, to: number, t: number, turn = 2 * Math.PI): number =>
  from + t * (to - from - turn * Math.round((to - from) / turn - 1e-9));

/**
 * A linear map of the plane is z ↦ αz + βz̄, whose singular values are |α| ± |β|. Blending α and β in polar form
 * blends those evenly, so a map between two contractions is one too.
 */
function inPlane(from: Matrix, to: Matrix, t: number): number[] {
  const partsOf = ([a, b, c, d]: Matrix): number[][] => [
    [(a + d) / 2, (c - b) / 2],
    [(a - d) / 2, (c + b) / 2],
  ];
  const [[p, q], [r, s]] = partsOf(from).map((part, i) => lerpPolar(part, partsOf(to)[i], t));
  return [p + r, s - q, q + s, p - r];
}

/** A complex number that is all but 0 has no angle of its own, and takes the other's. */
function lerpPolar(from: number[], to: number[], t: number): number[] {
  const [a, b] = [Math.hypot(...from), Math.hypot(...to)];
  const angleOf = ([x, y]: number[]): number => Math.atan2(y, x);
  const angle = lerpAngle(angleOf(a > 1e-9 * b ? from : to), angleOf(b > 1e-9 * a ? to : from), t);
  return [Math.cos(angle), Math.sin(angle)].map((part) => part * lerp(a, b, t));
}

/** By the polar decomposition: the rotations' quaternions are blended, and so is the stretch that is left. */
function inSpace(from: Matrix, to: Matrix, t: number): number[] {
  const negated = (m: Matrix): number[] => m.map((entry) => -entry);
  if (determinant(from) < 0 && determinant(to) < 0) return negated(inSpace(negated(from), negated(to), t));
  const [p, q] = [from, to].map(nearestRotation);
  const stretchOf = (m: Matrix, [w, x, y, z]: number[]): number[] =>
    multiply(rotationOf([-w, x, y, z]), m, 3);
  const turn = lerpAll(p, multiply(p, q, 4)[0] < 0 ? negated(q) : q, t);
  return multiply(rotationOf(turn), lerpAll(stretchOf(from, p), stretchOf(to, q), t), 3);
}

/** Horn's method: the quaternion is a symmetric matrix's leading eigenvector, found here by repeated squaring. */
function nearestRotation([a, b, c, d, e, f, g, h, i]: Matrix): number[] {
  const shift = 2 * Math.hypot(a, b, c, d, e, f, g, h, i) || 1;
  // biome-ignore format: a matrix
  let m = [
    shift + a + e + i, h - f, c - g, d - b,
    h - f, shift + a - e - i, b + d, c + g,
    c - g, b + d, shift - a + e - i, f + h,
    d - b, c + g, f + h, shift - a - e + i,
  ];
  for (const _ of range(24)) {
    const size = Math.hypot(...m);
    const scaled = m.map((entry) => entry / size);
    m = multiply(scaled, scaled, 4);
  }
  const [row] = range(4).sort((j, k) => m[5 * k] - m[5 * j]);
  const vector = m.slice(4 * row, 4 * row + 4);
  return vector.map((part) => part / Math.hypot(...vector));
}

function rotationOf([w, x, y, z]: number[]): number[] {
  const k = 2 / (w * w + x * x + y * y + z * z);
  // biome-ignore format: a matrix
  return [
    1 - k * (y * y + z * z), k * (x * y - z * w), k * (x * z + y * w),
    k * (x * y + z * w), 1 - k * (x * x + z * z), k * (y * z - x * w),
    k * (x * z - y * w), k * (y * z + x * w), 1 - k * (x * x + y * y),
  ];
}
