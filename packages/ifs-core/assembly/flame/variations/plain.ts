// The variations that depend on the point alone. As in the paper, θ is measured from the y axis, so that
// sin θ = x / r and cos θ = y / r.
import { atAngle, atan2, cos, exp, log, Point, point, pow, sin } from '../math';
import { PI, radius, semiMajorAxis, squaredRadius, TINY, tan } from './common';

export function linear(x: f64, y: f64): Point {
  return point(x, y);
}

export function sinusoidal(x: f64, y: f64): Point {
  return point(sin(x), sin(y));
}

export function spherical(x: f64, y: f64): Point {
  const k = 1 / (squaredRadius(x, y) + TINY);
  return point(k * x, k * y);
}

export function swirl(x: f64, y: f64): Point {
  const s = sin(squaredRadius(x, y));
  const c = cos(squaredRadius(x, y));
  return point(x * s - y * c, x * c + y * s);
}

export function horseshoe(x: f64, y: f64): Point {
  const k = 1 / (radius(x, y) + TINY);
  return point(k * (x - y) * (x + y), k * 2 * x * y);
}

export function polar(x: f64, y: f64): Point {
  return point(atan2(x, y) / PI, radius(x, y) - 1);
}

export function handkerchief(x: f64, y: f64): Point {
  const r = radius(x, y);
  const theta = atan2(x, y);
  return point(r * sin(theta + r), r * cos(theta - r));
}

export function heart(x: f64, y: f64): Point {
  const r = radius(x, y);
  return atAngle(r, r * atan2(x, y) - PI / 2);
}

export function disc(x: f64, y: f64): Point {
  return atAngle(atan2(x, y) / PI, PI * (0.5 - radius(x, y)));
}

export function spiral(x: f64, y: f64): Point {
  const r = radius(x, y) + TINY;
  return point((y / r + sin(r)) / r, (x / r - cos(r)) / r);
}

export function hyperbolic(x: f64, y: f64): Point {
  return point(x / (squaredRadius(x, y) + TINY), y);
}

export function diamond(x: f64, y: f64): Point {
  const r = radius(x, y);
  return point((x / r) * cos(r), (y / r) * sin(r));
}

export function ex(x: f64, y: f64): Point {
  const r = radius(x, y);
  const theta = atan2(x, y);
  const s = sin(theta + r);
  const c = cos(theta - r);
  return point(r * (s * s * s + c * c * c), r * (s * s * s - c * c * c));
}

export function bent(x: f64, y: f64): Point {
  return point(x < 0 ? 2 * x : x, y < 0 ? y / 2 : y);
}

/** It swaps x and y, which `eyefish` was added to mend. */
export function fisheye(x: f64, y: f64): Point {
  const k = 2 / (radius(x, y) + 1);
  return point(k * y, k * x);
}

export function exponential(x: f64, y: f64): Point {
  return atAngle(exp(x - 1), PI * y);
}

export function power(x: f64, y: f64): Point {
  const r = radius(x, y);
  const k = pow(r, x / r) / r;
  return point(k * y, k * x);
}

export function cosine(x: f64, y: f64): Point {
  const e = exp(y);
  return point((cos(PI * x) * (e + 1 / e)) / 2, (-sin(PI * x) * (e - 1 / e)) / 2);
}

export function eyefish(x: f64, y: f64): Point {
  const k = 2 / (radius(x, y) + 1);
  return point(k * x, k * y);
}

export function bubble(x: f64, y: f64): Point {
  const k = 4 / (squaredRadius(x, y) + 4);
  return point(k * x, k * y);
}

export function cylinder(x: f64, y: f64): Point {
  return point(sin(x), y);
}

export function tangent(x: f64, y: f64): Point {
  return point(sin(x) / cos(y), tan(y));
}

export function cross(x: f64, y: f64): Point {
  const difference = x * x - y * y;
  const k = 1 / Math.sqrt(difference * difference + TINY);
  return point(k * x, k * y);
}

export function butterfly(x: f64, y: f64): Point {
  const k = 4 * Math.sqrt(Math.abs(x * y) / (3 * PI * (x * x + 4 * y * y + TINY)));
  return point(k * x, 2 * k * y);
}

/** Elliptic coordinates, wound into a disc. */
export function edisc(x: f64, y: f64): Point {
  const axis = semiMajorAxis(x, y);
  const u = log(axis + Math.sqrt(axis - 1));
  const cosine = Math.min(1, Math.max(-1, x / axis));
  const e = exp(atan2(Math.sqrt(1 - cosine * cosine), cosine));
  // The divisor is about cosh π, which makes it the unit disc.
  const k = 0.5 / 11.57034632;
  return point(k * (e + 1 / e) * cos(u), k * (y > 0 ? e - 1 / e : 1 / e - e) * sin(u));
}

/** Elliptic coordinates. */
export function elliptic(x: f64, y: f64): Point {
  const axis = semiMajorAxis(x, y);
  const sine = x / axis;
  const height = log(axis + Math.sqrt(axis - 1));
  return point(
    (2 / PI) * atan2(sine, Math.sqrt(Math.max(0, 1 - sine * sine))),
    (2 / PI) * (y > 0 ? height : -height),
  );
}

/** Takes bipolar coordinates back to the plane. */
export function foci(x: f64, y: f64): Point {
  const e = exp(x);
  const k = 1 / ((e + 1 / e) / 2 - cos(y));
  return point((k * (e - 1 / e)) / 2, k * sin(y));
}

export function polar2(x: f64, y: f64): Point {
  return point(atan2(x, y) / PI, log(squaredRadius(x, y)) / (2 * PI));
}

export function unpolar(x: f64, y: f64): Point {
  return atAngle(exp(y) / (2 * PI), PI / 2 - x);
}

export function hemisphere(x: f64, y: f64): Point {
  const k = 1 / Math.sqrt(squaredRadius(x, y) + 1);
  return point(k * x, k * y);
}

/** Inversion in a sphere. The reader refuses a flame whose points may reach it from off the plane. */
export function spherical3D(x: f64, y: f64): Point {
  return spherical(x, y);
}
