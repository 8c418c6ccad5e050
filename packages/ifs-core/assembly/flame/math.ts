// Elementary functions, good to about 1e-10. Each looks up a nearby value and corrects it by a short series,
// with no branch that depends on the data. The twin of each is the function of the same name in `Math`.

/** x and y. */
export type Point = v128;

export function point(x: f64, y: f64): Point {
  return f64x2(x, y);
}

/** Adding this to a number rounds it, and leaves the whole number in the low word. */
export const ROUNDER: f64 = 6755399441055744;

/** The cosine and sine of a turn and a quarter, in 512 steps to the turn. */
const CIRCLE = memory.data(640 * 16, 16);
/** From −1 to 1 in steps of 1/32. */
const ARCTANGENTS = memory.data(128 * 8, 8);
/** From 1 to 2 in 256 steps of equal ratio. */
const ROOTS = memory.data(256 * 8, 8);
/** The logarithm and the reciprocal of the middle of each of 256 equal steps from 1 to 2. */
const LOGARITHMS = memory.data(256 * 16, 16);

for (let i = 0; i < 640; i++) {
  const angle = (i * Math.PI) / 256;
  v128.store(CIRCLE + 16 * i, f64x2(Math.cos(angle), Math.sin(angle)));
}
for (let i = 0; i <= 64; i++) store<f64>(ARCTANGENTS + 8 * i, Math.atan(<f64>i / 32 - 1));
for (let i = 0; i < 256; i++) {
  store<f64>(ROOTS + 8 * i, Math.exp((i * Math.LN2) / 256));
  const middle = 1 + (i + 0.5) / 256;
  v128.store(LOGARITHMS + 16 * i, f64x2(Math.log(middle), 1 / middle));
}

export function lowWord(rounded: f64): i32 {
  return <i32>reinterpret<i64>(rounded);
}

/** The point at a distance from the origin, and at an angle from the x axis. */
export function atAngle(r: f64, angle: f64): Point {
  const steps = angle * (256 / Math.PI);
  const d = (steps - nearest(steps)) * (Math.PI / 256);
  const at = CIRCLE + ((lowWord(steps + ROUNDER) & 511) << 4);
  const along = f64x2.mul(v128.load(at), f64x2.splat(r * (1 - 0.5 * d * d)));
  const across = f64x2.mul(v128.load(at, 128 * 16), f64x2.splat(r * d * (1 - d * d * (1.0 / 6))));
  return f64x2.add(along, across);
}

export function cos(x: f64): f64 {
  return f64x2.extract_lane(inline.always(atAngle(1, x)), 0);
}

export function sin(x: f64): f64 {
  return f64x2.extract_lane(inline.always(atAngle(1, x)), 1);
}

export function atan2(y: f64, x: f64): f64 {
  const up = abs(y);
  const across = abs(x) + 1e-300;
  // The tangent of the angle from the first quadrant's diagonal.
  const t = (up - across) / (up + across);
  const rounded = t * 32 + ROUNDER;
  const near = (rounded - ROUNDER) * (1.0 / 32);
  const d = (t - near) / (1 + t * near);
  const known = load<f64>(ARCTANGENTS + (((lowWord(rounded) + 32) & 127) << 3));
  const fromUp = Math.PI / 4 - known - d * (1 - d * d * (1.0 / 3 - d * d * 0.2));
  return copysign(Math.PI / 2 - copysign(fromUp, x), y);
}

export function exp(x: f64): f64 {
  if (!(abs(x) < 700)) return Math.exp(x);
  const steps = x * (256 / Math.LN2);
  const rounded = steps + ROUNDER;
  const d = (steps - (rounded - ROUNDER)) * (Math.LN2 / 256);
  const near = lowWord(rounded);
  const known = reinterpret<f64>(load<i64>(ROOTS + ((near & 255) << 3)) + ((<i64>(near >> 8)) << 52));
  return known * (1 + d * (1 + d * (0.5 + d * (1.0 / 6))));
}

export function log(x: f64): f64 {
  const bits = reinterpret<u64>(x);
  const exponent = <i32>(bits >> 52);
  if (<u32>(exponent - 1) >= 2046) return Math.log(x);
  const at = LOGARITHMS + ((<i32>(bits >> 44) & 255) << 4);
  const d = reinterpret<f64>((bits & 0xfffffffffffff) | 0x3ff0000000000000) * load<f64>(at, 8) - 1;
  return (exponent - 1023) * Math.LN2 + load<f64>(at) + d * (1 - d * (0.5 - d * (1.0 / 3)));
}

/** For a base that is not negative. */
export function pow(base: f64, exponent: f64): f64 {
  return inline.always(exp(exponent * inline.always(log(base))));
}
