// The variations that draw random numbers: to choose a root, or to scatter the point.
import { atAngle, atan2, cos, exp, log, Point, point, pow, sin } from '../math';
import { random } from '../random';
import { openWedges, PI, radius, squaredRadius, TINY, tan } from './common';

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

/** flam3's one variation that comes before the sum. */
export function preBlur(x: f64, y: f64): Point {
  return gaussianBlur(x, y);
}

/** Gielis's superformula. */
export function superShape(
  x: f64,
  y: f64,
  scatter: f64,
  m: f64,
  n1: f64,
  n2: f64,
  n3: f64,
  holes: f64,
): Point {
  const r = radius(x, y);
  const angle = (m * atan2(y, x) + PI) / 4;
  const edge = pow(pow(Math.abs(cos(angle)), n2) + pow(Math.abs(sin(angle)), n3), -1 / n1);
  const k = ((scatter * random() + (1 - scatter) * r - holes) * edge) / r;
  return point(k * x, k * y);
}

export function flower(x: f64, y: f64, petals: f64, holes: f64): Point {
  const k = ((random() - holes) * cos(petals * atan2(y, x))) / radius(x, y);
  return point(k * x, k * y);
}

export function conic(x: f64, y: f64, eccentricity: f64, holes: f64): Point {
  const k = ((random() - holes) * eccentricity) / (radius(x, y) + eccentricity * x);
  return point(k * x, k * y);
}

export function parabola(x: f64, y: f64, height: f64, width: f64): Point {
  const r = radius(x, y);
  return point(height * sin(r) * sin(r) * random(), width * cos(r) * random());
}

/** Shrinks each unit square by half, and sends three points in four out to a border round it. */
export function boarders(x: f64, y: f64): Point {
  const u = x - Math.floor(x + 0.5);
  const v = y - Math.floor(y + 0.5);
  const k = random() < 0.75 ? 0.25 / Math.max(Math.abs(u), Math.abs(v)) - 0.5 : -0.5;
  return point(x + k * u, y + k * v);
}

/** One of the values of z to the power (real + imaginary i) / order. */
export function cpow(x: f64, y: f64, real: f64, imaginary: f64, order: f64): Point {
  const logR = log(squaredRadius(x, y)) / 2;
  const angle = atan2(y, x);
  const root = 2 * PI * Math.floor(order * random());
  return atAngle(
    exp((real * logR - imaginary * angle) / order),
    (real * angle + imaginary * logR + root) / order,
  );
}

/** `wedge`, after `julian`. */
export function wedgeJulia(x: f64, y: f64, gap: f64, count: f64, order: f64, distance: f64): Point {
  const angle = (atan2(y, x) + 2 * PI * Math.trunc(Math.abs(order) * random())) / order;
  return atAngle(pow(squaredRadius(x, y), distance / order / 2), openWedges(angle, gap, count));
}

/** Brings what is outside a rectangle to the origin if `zero` is set, and else to a band within its edge. */
export function crop(
  x: f64,
  y: f64,
  left: f64,
  top: f64,
  right: f64,
  bottom: f64,
  band: f64,
  zero: f64,
): Point {
  if (zero !== 0 && ((x - left) * (x - right) > 0 || (y - top) * (y - bottom) > 0)) return point(0, 0);
  return point(
    cropSide(x, Math.min(left, right), Math.max(left, right), band),
    cropSide(y, Math.min(top, bottom), Math.max(top, bottom), band),
  );
}

function cropSide(x: f64, least: f64, most: f64, band: f64): f64 {
  if (x >= least && x <= most) return x;
  const depth = (random() * Math.min(1, Math.max(-1, band)) * (most - least)) / 2;
  return x < least ? least + depth : most - depth;
}

/** The conjugate of √z or of its reciprocal, by chance. Points within the unit circle go to the left half. */
export function glynnia(x: f64, y: f64): Point {
  const r = radius(x, y);
  const side: f64 = r < 1 ? -1 : 1;
  const d = r + x;
  if (random() > 0.5) return point(side * Math.sqrt(d / 2), -y / Math.sqrt(2 * d));
  const k = 1 / Math.sqrt(r * squaredRadius(d, y));
  return point(side * k * d, k * y);
}

/** The paper's stand-in for a normal variate. */
function bell(): f64 {
  return random() + random() + random() + random() - 2;
}
