import { clamp } from '../../numbers.js';
import type { Curve, Tone } from '../flame.js';

/** A tone curve is looked up at this many evenly spaced levels, and is straight between them. */
const CURVE_STEPS = 1024;

/** For red, green and blue, the table of what the curves make of a level from 0 to 1. */
export function curveTables({ curves }: Tone): Float64Array[] | undefined {
  const [overall, ...channels] = curves?.map(spline) ?? [];
  return (
    curves &&
    channels.map((own) => new Float64Array(CURVE_STEPS + 2).map((_, i) => own(overall(i / CURVE_STEPS))))
  );
}

/** The natural cubic spline through a curve's points. It is level beyond them, and stays from 0 to 1. */
export function spline(points: Curve): (x: number) => number {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const last = points.length - 1;
  const slope = (i: number): number => (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
  // The second derivatives solve a tridiagonal system, by the Thomas algorithm.
  const [upper, bends] = [xs.map(() => 0), xs.map(() => 0)];
  for (let i = 1; i < last; i++) {
    const [before, after] = [xs[i] - xs[i - 1], xs[i + 1] - xs[i]];
    const pivot = 2 * (before + after) - before * upper[i - 1];
    upper[i] = after / pivot;
    bends[i] = (6 * (slope(i) - slope(i - 1)) - before * bends[i - 1]) / pivot;
  }
  for (let i = last - 1; i > 0; i--) bends[i] -= upper[i] * bends[i + 1];
  return (x) => {
    const i = clamp(
      xs.findLastIndex((knot) => knot <= x),
      0,
      last - 1,
    );
    const step = xs[i + 1] - xs[i];
    const t = clamp((x - xs[i]) / step, 0, 1);
    const sag = (step * step * t * (1 - t) * ((2 - t) * bends[i] + (1 + t) * bends[i + 1])) / 6;
    return clamp(ys[i] + t * (ys[i + 1] - ys[i]) - sag, 0, 1);
  };
}

export function lookUp(table: Float64Array, level: number): number {
  const place = clamp(level, 0, 1) * CURVE_STEPS;
  const below = Math.floor(place);
  return table[below] + (place - below) * (table[below + 1] - table[below]);
}
