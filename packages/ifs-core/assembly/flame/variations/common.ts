import { cos, sin } from '../math';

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
