import type { Coefficients, Variation } from './flame.js';

/**
 * The 49 variations of Draves and Reckase's "The Fractal Flame Algorithm" in the paper's order, and two more.
 * Their formulas are in assembly/flame/variations.
 */
export const VARIATIONS: readonly string[] = `
  linear sinusoidal spherical swirl horseshoe polar handkerchief heart disc spiral hyperbolic diamond ex
  julia bent waves fisheye popcorn exponential power cosine rings fan blob pdj fan2 rings2 eyefish bubble
  cylinder perspective noise julian juliascope blur gaussian_blur radial_blur pie ngon curl rectangles arch
  tangent square rays blade secant twintrian cross secant2 mobius`
  .trim()
  .split(/\s+/);

/** Each variation's parameters, with their defaults. A file writes `blob_high`, and so on. */
export const PARAMETERS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  blob: { high: 1, low: 0, waves: 1 },
  pdj: { a: 0, b: 0, c: 0, d: 0 },
  fan2: { x: 0, y: 0 },
  rings2: { val: 0 },
  perspective: { angle: 0, dist: 0 },
  julian: { power: 1, dist: 1 },
  juliascope: { power: 1, dist: 1 },
  radial_blur: { angle: 0 },
  pie: { slices: 6, rotation: 0, thickness: 0.5 },
  ngon: { power: 3, sides: 5, corners: 2, circle: 1 },
  curl: { c1: 1, c2: 0 },
  rectangles: { x: 1, y: 1 },
  mobius: { re_a: 0, im_a: 0, re_b: 0, im_b: 0, re_c: 0, im_c: 0, re_d: 0, im_d: 0 },
};

/** These change their shape with their weight, as well as their size. */
const SHAPED_BY_WEIGHT = ['radial_blur', 'arch', 'rays', 'blade', 'secant', 'secant2', 'twintrian'];

/** What a variation's formula takes after x and y. Four of the oldest borrow their transform's coefficients. */
export function argumentsOf(
  { name, weight, parameters }: Variation,
  [, b, c, , e, f]: Coefficients,
): readonly number[] {
  const borrowed: Record<string, number[]> = {
    waves: [b, c, e, f],
    popcorn: [c, f],
    rings: [c],
    fan: [c, f],
  };
  return borrowed[name] ?? (SHAPED_BY_WEIGHT.includes(name) ? [weight, ...parameters] : parameters);
}
