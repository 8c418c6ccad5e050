// Variations that bend the plane by parameters, or by their transform's coefficients.
import { atAngle, atan2, cos, exp, Point, point, pow, sin } from '../math';
import { openWedges, PI, radius, remainder, squaredRadius, TINY, tan } from './common';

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

export function fan2Swapped(x: f64, y: f64, size: f64, turn: f64): Point {
  return atAngle(radius(x, y), swapBlades(atan2(x, y), size, turn));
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

export function secant(x: f64, y: f64, weight: f64): Point {
  return point(x, 1 / (weight * cos(weight * radius(x, y))));
}

/** What flam3 has in place of `secant`. It closes the gap between the two branches. */
export function secant2(x: f64, y: f64, weight: f64): Point {
  const c = cos(weight * radius(x, y));
  return point(x, 1 / c + (c < 0 ? 1 : -1));
}

/** `disc`, twisted. A twist of over a turn also grows. */
export function disc2(x: f64, y: f64, rotation: f64, twist: f64): Point {
  const growth = twist > 2 * PI ? 1 + twist - 2 * PI : twist < -2 * PI ? 1 + twist + 2 * PI : 1;
  const t = PI * rotation * (x + y);
  const k = atan2(x, y) / PI;
  return point(k * (sin(t) + growth * (cos(twist) - 1)), k * (cos(t) + growth * sin(twist)));
}

/** Bends each axis by a Gaussian of the other. */
export function curve(x: f64, y: f64, xHeight: f64, yHeight: f64, xWidth: f64, yWidth: f64): Point {
  return point(
    x + xHeight * exp((-y * y) / Math.max(xWidth * xWidth, 1e-20)),
    y + yHeight * exp((-x * x) / Math.max(yWidth * yWidth, 1e-20)),
  );
}

export function popcorn2(x: f64, y: f64, across: f64, down: f64, frequency: f64): Point {
  return point(x + across * sin(tan(frequency * y)), y + down * sin(tan(frequency * x)));
}

export function scry(x: f64, y: f64, weight: f64): Point {
  const k = 1 / (weight * radius(x, y) * (squaredRadius(x, y) + 1 / (weight + TINY)));
  return point(k * x, k * y);
}

export function wedge(x: f64, y: f64, gap: f64, hole: f64, count: f64, swirl: f64): Point {
  const r = radius(x, y);
  return atAngle(r + hole, openWedges(atan2(y, x) + swirl * r, gap, count));
}

/** `wedge`, after an inversion in the unit circle. */
export function wedgeSph(x: f64, y: f64, gap: f64, hole: f64, count: f64, swirl: f64): Point {
  const r = 1 / (radius(x, y) + TINY);
  return atAngle(r + hole, openWedges(atan2(y, x) + swirl * r, gap, count));
}

/** Turns ever faster towards the circle whose radius is its weight. */
export function whorl(x: f64, y: f64, weight: f64, inside: f64, outside: f64): Point {
  const r = radius(x, y);
  return atAngle(r, atan2(y, x) + (r < weight ? inside : outside) / (weight - r));
}

export function waves2(x: f64, y: f64, xHeight: f64, yHeight: f64, xFrequency: f64, yFrequency: f64): Point {
  return point(x + xHeight * sin(xFrequency * y), y + yHeight * sin(yFrequency * x));
}

export function auger(x: f64, y: f64, symmetry: f64, strength: f64, frequency: f64, scale: f64): Point {
  return point(
    x + symmetry * strength * sin(frequency * y) * (scale / 2 + Math.abs(x)),
    y + strength * sin(frequency * x) * (scale / 2 + Math.abs(y)),
  );
}

/** Field lines between poles on the x axis, at plus and minus its weight. */
export function flux(x: f64, y: f64, weight: f64, spread: f64): Point {
  const r = (2 + spread) * Math.sqrt(radius(x + weight, y) / radius(x - weight, y));
  return atAngle(r, (atan2(y, x - weight) - atan2(y, x + weight)) / 2);
}

/** Cuts the circle into blades, and swaps each with its neighbour. */
function swapBlades(theta: f64, size: f64, turn: f64): f64 {
  const pair = PI * (size * size + TINY);
  return theta + (remainder(theta + turn, pair) > pair / 2 ? -pair : pair) / 2;
}
