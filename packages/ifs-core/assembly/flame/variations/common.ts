import { cos, Point, point, sin } from '../math';

export const PI: f64 = Math.PI;
/** Added to a divisor, so that the origin has an image. */
export const TINY: f64 = 1e-10;

export function squaredRadius(x: f64, y: f64): f64 {
  return x * x + y * y;
}

export function radius(x: f64, y: f64): f64 {
  return Math.sqrt(x * x + y * y);
}

export function tan(x: f64): f64 {
  return sin(x) / cos(x);
}

/** (a + bi) / (c + di). */
export function quotient(a: f64, b: f64, c: f64, d: f64): Point {
  const k = 1 / (c * c + d * d);
  return point(k * (a * c + b * d), k * (b * c - a * d));
}

/** `x % y`, which would be a slow library call. */
export function remainder(x: f64, y: f64): f64 {
  return x - y * Math.trunc(x / y);
}

/** Half the sum of the distances to (−1, 0) and (1, 0): the semi-major axis of the confocal ellipse through a point. */
export function semiMajorAxis(x: f64, y: f64): f64 {
  return Math.max(1, (radius(x + 1, y) + radius(x - 1, y)) / 2);
}

/** Squeezes each of `count` sectors, to open a gap of `gap` radians between them. */
export function openWedges(angle: f64, gap: f64, count: f64): f64 {
  return angle * (1 - (gap * count) / (2 * PI)) + gap * Math.floor((count * angle + PI) / (2 * PI));
}
