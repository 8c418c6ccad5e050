// The variations that have parameters, or take them from their transform's coefficients.
import { atAngle, atan2, cos, Point, point, pow, sin } from '../math';
import { PI, radius, squaredRadius, TINY, tan } from './common';

export function waves(x: f64, y: f64, b: f64, c: f64, e: f64, f: f64): Point {
  return point(x + b * sin(y / (c * c + TINY)), y + e * sin(x / (f * f + TINY)));
}

export function popcorn(x: f64, y: f64, c: f64, f: f64): Point {
  return point(x + c * sin(tan(3 * y)), y + f * sin(tan(3 * x)));
}

export function rings(x: f64, y: f64, c: f64): Point {
  const r = radius(x, y);
  const width = c * c + TINY;
  const k = (remainder(r + width, 2 * width) - width + r * (1 - width)) / r;
  return point(k * y, k * x);
}

export function fan(x: f64, y: f64, c: f64, f: f64): Point {
  return atAngle(radius(x, y), swapBlades(atan2(x, y), c, f));
}

export function blob(x: f64, y: f64, high: f64, low: f64, lobes: f64): Point {
  const k = low + ((high - low) / 2) * (sin(lobes * atan2(x, y)) + 1);
  return point(k * x, k * y);
}

/** Peter de Jong's map. */
export function pdj(x: f64, y: f64, a: f64, b: f64, c: f64, d: f64): Point {
  return point(sin(a * y) - cos(b * x), sin(c * x) - cos(d * y));
}

export function fan2(x: f64, y: f64, size: f64, turn: f64): Point {
  return atAngle(radius(x, y), PI / 2 - swapBlades(atan2(x, y), size, turn));
}

export function rings2(x: f64, y: f64, size: f64): Point {
  const r = radius(x, y);
  const width = size * size + TINY;
  const k = (r - 2 * width * Math.trunc((r + width) / (2 * width)) + r * (1 - width)) / r;
  return point(k * x, k * y);
}

/** The plane is tilted by a share of a right angle. */
export function perspective(x: f64, y: f64, tilt: f64, distance: f64): Point {
  const angle = (tilt * PI) / 2;
  const k = distance / (distance - y * sin(angle));
  return point(k * x, k * y * cos(angle));
}

export function ngon(x: f64, y: f64, exponent: f64, sides: f64, corners: f64, circle: f64): Point {
  const sector = (2 * PI) / sides;
  const phi = atan2(y, x);
  const angle = phi - sector * Math.floor(phi / sector + 0.5);
  const k =
    (corners * (1 / (cos(angle) + TINY) - 1) + circle) / (pow(squaredRadius(x, y), exponent / 2) + TINY);
  return point(k * x, k * y);
}

/** z / (1 + c₁z + c₂z²). */
export function curl(x: f64, y: f64, c1: f64, c2: f64): Point {
  return quotient(x, y, 1 + c1 * x + c2 * (x * x - y * y), c1 * y + 2 * c2 * x * y);
}

export function rectangles(x: f64, y: f64, width: f64, height: f64): Point {
  return point(mirrorInStrip(x, width), mirrorInStrip(y, height));
}

export function secant(x: f64, y: f64, weight: f64): Point {
  return point(x, 1 / (weight * cos(weight * radius(x, y))));
}

/** What flam3 has in place of `secant`. It closes the gap between the two branches. */
export function secant2(x: f64, y: f64, weight: f64): Point {
  const c = cos(weight * radius(x, y));
  return point(x, 1 / c + (c < 0 ? 1 : -1));
}

/** (Az + B) / (Cz + D). */
export function mobius(
  x: f64,
  y: f64,
  reA: f64,
  imA: f64,
  reB: f64,
  imB: f64,
  reC: f64,
  imC: f64,
  reD: f64,
  imD: f64,
): Point {
  return quotient(
    reA * x - imA * y + reB,
    reA * y + imA * x + imB,
    reC * x - imC * y + reD,
    reC * y + imC * x + imD,
  );
}

/** (a + bi) / (c + di). */
function quotient(a: f64, b: f64, c: f64, d: f64): Point {
  const k = 1 / (c * c + d * d);
  return point(k * (a * c + b * d), k * (b * c - a * d));
}

/** Cuts the circle into blades, and swaps each with its neighbour. */
function swapBlades(theta: f64, size: f64, turn: f64): f64 {
  const pair = PI * (size * size + TINY);
  return theta + (remainder(theta + turn, pair) > pair / 2 ? -pair : pair) / 2;
}

function mirrorInStrip(x: f64, width: f64): f64 {
  return width === 0 ? x : (2 * Math.floor(x / width) + 1) * width - x;
}

/** `x % y`, which would be a slow library call. */
function remainder(x: f64, y: f64): f64 {
  return x - y * Math.trunc(x / y);
}
