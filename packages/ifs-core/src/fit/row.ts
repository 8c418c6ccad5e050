import { singularValues } from '../maps/matrix.js';

/** A map as the search holds it: `a b c d e f`, for (x, y) ↦ (ax + by + e, cx + dy + f). */
export type Row = number[];

/** No map may contract less than this. The nearer to 1, the less a collage says about its attractor. */
export const MOST_FACTOR = 0.96;

/** The map, shrunk if need be to contract enough. The origin's image stays. */
export function contracting(row: Row): Row {
  const [a, b, c, d, e, f] = row;
  if (a * a + b * b + c * c + d * d <= MOST_FACTOR ** 2) return row;
  const shrink = Math.min(1, MOST_FACTOR / singularValues([a, b, c, d])[0]);
  return [a * shrink, b * shrink, c * shrink, d * shrink, e, f];
}

/** `outer` after `inner`. */
export function chain([a, b, c, d, e, f]: Row, inner: Row): Row {
  const [p, q, r, s, t, u] = inner;
  return [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, a * t + b * u + e, c * t + d * u + f];
}

/** The inverse, but for an axis that shrinks below `softening`, which is left collapsed. So any map has one. */
export function softInverse([a, b, c, d, e, f]: Row, softening: number): Row {
  const [det, soft] = [a * d - b * c, softening * softening];
  const scale = 1 / (det * det + soft * (a * a + b * b + c * c + d * d + soft));
  const p = (d * det + soft * a) * scale;
  const q = (soft * c - b * det) * scale;
  const r = (soft * b - c * det) * scale;
  const s = (a * det + soft * d) * scale;
  return [p, q, r, s, -p * e - q * f, -r * e - s * f];
}
