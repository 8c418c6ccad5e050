// The variations that draw random numbers: to choose a root, or to scatter the point.
import { atAngle, atan2, cos, log, Point, point, pow, sin } from '../math';
import { random } from '../random';
import { PI, radius, squaredRadius, TINY, tan } from './common';

export function julia(x: f64, y: f64): Point {
  return atAngle(Math.sqrt(radius(x, y)), atan2(x, y) / 2 + PI * Math.trunc(2 * random()));
}

export function julian(x: f64, y: f64, order: f64, distance: f64): Point {
  const root = Math.trunc(Math.abs(order) * random());
  const angle = (atan2(y, x) + 2 * PI * root) / order;
  return atAngle(pow(squaredRadius(x, y), distance / order / 2), angle);
}

/** As `julian`, with every other root mirrored. */
export function juliascope(x: f64, y: f64, order: f64, distance: f64): Point {
  const root = Math.trunc(Math.abs(order) * random());
  const odd = root - 2 * Math.floor(root / 2);
  const angle = ((1 - 2 * odd) * atan2(y, x) + 2 * PI * root) / order;
  return atAngle(pow(squaredRadius(x, y), distance / order / 2), angle);
}

export function noise(x: f64, y: f64): Point {
  const k = random();
  const angle = 2 * PI * random();
  return point(k * x * cos(angle), k * y * sin(angle));
}

export function blur(_x: f64, _y: f64): Point {
  return atAngle(random(), 2 * PI * random());
}

export function gaussianBlur(_x: f64, _y: f64): Point {
  return atAngle(bell(), 2 * PI * random());
}

/** Blurs along the radius at 0, and round the origin at 1. Its weight sets how far. */
export function radialBlur(x: f64, y: f64, weight: f64, spin: f64): Point {
  const amount = weight * bell();
  const turn = amount * sin((spin * PI) / 2);
  const along = (cos(turn) + amount * cos((spin * PI) / 2) - 1) / weight;
  const across = sin(turn) / weight;
  return point(along * x - across * y, along * y + across * x);
}

export function pie(_x: f64, _y: f64, slices: f64, rotation: f64, thickness: f64): Point {
  const slice = Math.trunc(random() * slices + 0.5);
  return atAngle(random(), rotation + (2 * PI * (slice + random() * thickness)) / slices);
}

export function arch(_x: f64, _y: f64, weight: f64): Point {
  const angle = random() * PI * weight;
  const s = sin(angle);
  return point(s, (s * s) / cos(angle));
}

export function square(_x: f64, _y: f64): Point {
  return point(random() - 0.5, random() - 0.5);
}

export function rays(x: f64, y: f64, weight: f64): Point {
  const k = (weight * tan(random() * PI * weight)) / (squaredRadius(x, y) + TINY);
  return point(k * cos(x), k * sin(y));
}

export function blade(x: f64, y: f64, weight: f64): Point {
  const angle = random() * radius(x, y) * weight;
  const s = sin(angle);
  const c = cos(angle);
  return point(x * (c + s), x * (c - s));
}

export function twintrian(x: f64, y: f64, weight: f64): Point {
  const angle = random() * radius(x, y) * weight;
  const s = sin(angle);
  const t = log(s * s) * Math.LOG10E + cos(angle);
  return point(x * t, x * (t - PI * s));
}

/** The paper's stand-in for a normal variate. */
function bell(): f64 {
  return random() + random() + random() + random() - 2;
}
