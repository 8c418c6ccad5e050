// Variations that are functions of z = x + iy.
import * as real from '../math';
import { atAngle, atan2, Point, point } from '../math';
import { PI, quotient, squaredRadius } from './common';

/** z / (1 + c₁z + c₂z²). */
export function curl(x: f64, y: f64, c1: f64, c2: f64): Point {
  return quotient(x, y, 1 + c1 * x + c2 * (x * x - y * y), c1 * y + 2 * c2 * x * y);
}

/** (Az + B) / (Cz + D). */
// biome-ignore format: four pairs
export function mobius(
  x: f64, y: f64, reA: f64, imA: f64, reB: f64, imB: f64, reC: f64, imC: f64, reD: f64, imD: f64,
): Point {
  return quotient(
    reA * x - imA * y + reB, reA * y + imA * x + imB,
    reC * x - imC * y + reD, reC * y + imC * x + imD,
  );
}

/** Bipolar coordinates about −1 and 1. The second is periodic, and is shifted within −1 to 1. */
export function bipolar(x: f64, y: f64, shift: f64): Point {
  const angle = atan2(2 * y, squaredRadius(x, y) - 1) / PI - shift;
  return point(
    real.log(squaredRadius(x + 1, y) / squaredRadius(x - 1, y)) / (2 * PI),
    angle - 2 * Math.floor((angle + 1) / 2),
  );
}

/** z to the power (1 + e^iβ) / 2, as in Escher's "Print Gallery". */
export function escher(x: f64, y: f64, beta: f64): Point {
  const c = (1 + real.cos(beta)) / 2;
  const d = real.sin(beta) / 2;
  const logR = real.log(squaredRadius(x, y)) / 2;
  const angle = atan2(y, x);
  return atAngle(real.exp(c * logR - d * angle), c * angle + d * logR);
}

export function exp(x: f64, y: f64): Point {
  return atAngle(real.exp(x), y);
}

export function log(x: f64, y: f64): Point {
  return point(real.log(squaredRadius(x, y)) / 2, atan2(y, x));
}

export function sin(x: f64, y: f64): Point {
  return point(real.sin(x) * realCosh(y), real.cos(x) * realSinh(y));
}

export function cos(x: f64, y: f64): Point {
  return point(real.cos(x) * realCosh(y), -real.sin(x) * realSinh(y));
}

export function tan(x: f64, y: f64): Point {
  const k = 1 / (real.cos(2 * x) + realCosh(2 * y));
  return point(k * real.sin(2 * x), k * realSinh(2 * y));
}

export function sec(x: f64, y: f64): Point {
  return quotient(1, 0, real.cos(x) * realCosh(y), -real.sin(x) * realSinh(y));
}

export function csc(x: f64, y: f64): Point {
  return quotient(1, 0, real.sin(x) * realCosh(y), real.cos(x) * realSinh(y));
}

export function cot(x: f64, y: f64): Point {
  const k = 1 / (realCosh(2 * y) - real.cos(2 * x));
  return point(k * real.sin(2 * x), -k * realSinh(2 * y));
}

export function sinh(x: f64, y: f64): Point {
  return point(realSinh(x) * real.cos(y), realCosh(x) * real.sin(y));
}

export function cosh(x: f64, y: f64): Point {
  return point(realCosh(x) * real.cos(y), realSinh(x) * real.sin(y));
}

export function tanh(x: f64, y: f64): Point {
  const k = 1 / (real.cos(2 * y) + realCosh(2 * x));
  return point(k * realSinh(2 * x), k * real.sin(2 * y));
}

export function sech(x: f64, y: f64): Point {
  return quotient(1, 0, realCosh(x) * real.cos(y), realSinh(x) * real.sin(y));
}

export function csch(x: f64, y: f64): Point {
  return quotient(1, 0, realSinh(x) * real.cos(y), realCosh(x) * real.sin(y));
}

/** The conjugate of coth z, which is what flam3 draws. */
export function coth(x: f64, y: f64): Point {
  const k = 1 / (realCosh(2 * x) - real.cos(2 * y));
  return point(k * realSinh(2 * x), k * real.sin(2 * y));
}

function realSinh(x: f64): f64 {
  const e = real.exp(x);
  return (e - 1 / e) / 2;
}

function realCosh(x: f64): f64 {
  const e = real.exp(x);
  return (e + 1 / e) / 2;
}
