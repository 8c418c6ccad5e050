// From 8-bit sRGB to linear light, and from there to the XYB space in which SSIMULACRA 2 measures.
import { alphaOf, MAX_SPAN } from './rows';

/** Bytes in a row of floats, with room for the blur to reach past its end. */
export const PLANE: usize = 4 * (MAX_SPAN + 16);

/** By level. One entry past 255 lets `blended` interpolate anywhere. */
const LINEAR = heap.alloc(4 * 257);
for (let level = 0; level <= 256; level++) {
  const v = f64(level) / 255;
  store<f32>(LINEAR + 4 * level, f32(v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
}

let background: f32 = 0;

/** The sRGB grey, from 0 to 1, that shows through alpha. */
export function setBackground(grey: f32): void {
  background = 255 * grey;
}

function linear(level: u32): f32 {
  return load<f32>(LINEAR + 4 * level);
}

function blended(level: u32, alpha: i32): f32 {
  const mixed = background + (f32(level) - background) * (f32(alpha) / 255);
  const below = u32(mixed);
  return linear(below) + (mixed - f32(below)) * (linear(below + 1) - linear(below));
}

/** Turns a row of pixels into three planes of linear red, green and blue. */
export function linearise(pixel: usize, channels: i32, width: i32, rgb: usize): void {
  const step = channels < 3 ? 0 : 1;
  for (const end = rgb + 4 * width; rgb < end; rgb += 4, pixel += channels) {
    const red = load<u8>(pixel);
    const green = load<u8>(pixel + step);
    const blue = load<u8>(pixel + 2 * step);
    const alpha = inline.always(alphaOf(pixel, channels));
    if (alpha === 255) {
      store<f32>(rgb, linear(red));
      store<f32>(rgb, linear(green), PLANE);
      store<f32>(rgb, linear(blue), 2 * PLANE);
    } else {
      store<f32>(rgb, blended(red, alpha));
      store<f32>(rgb, blended(green, alpha), PLANE);
      store<f32>(rgb, blended(blue, alpha), 2 * PLANE);
    }
  }
}

const BIAS: f32 = 0.0037930733;
const ROOT_OF_BIAS: f32 = 0.1559542;

/** One kind of cone's response, before its cube root. */
function mix(rgb: usize, red: f32, green: f32, blue: f32, width: i32, to: usize): void {
  for (let at: usize = 0; at < usize(4 * width); at += 16) {
    const r = f32x4.mul(v128.load(rgb + at), f32x4.splat(red));
    const g = f32x4.mul(v128.load(rgb + at, PLANE), f32x4.splat(green));
    const b = f32x4.mul(v128.load(rgb + at, 2 * PLANE), f32x4.splat(blue));
    v128.store(to + at, f32x4.add(f32x4.add(r, g), f32x4.add(b, f32x4.splat(BIAS))));
  }
}

/** A third of a float's bits is within 4% of its cube root. A step of Halley's and one of Newton's do the rest. */
function takeCubeRoots(at: usize, width: i32): void {
  for (const end = at + 4 * width; at < end; at += 16) {
    const v = v128.load(at);
    const guess = i32x4.add(i32x4.mul(i32x4.shr_u(v, 16), i32x4.splat(0x5555)), i32x4.splat(0x2a517d47));
    const cube = f32x4.mul(f32x4.mul(guess, guess), guess);
    const sum = f32x4.add(cube, v);
    const near = f32x4.div(f32x4.mul(guess, f32x4.add(sum, v)), f32x4.add(sum, cube));
    const thrice = f32x4.add(f32x4.add(near, near), f32x4.div(v, f32x4.mul(near, near)));
    v128.store(at, f32x4.mul(thrice, f32x4.splat(1.0 / 3)));
  }
}

/** Turns three planes of linear RGB into three of X, Y and B. */
export function toXyb(rgb: usize, width: i32, xyb: usize): void {
  mix(rgb, 0.3, 0.622, 0.078, width, xyb);
  mix(rgb, 0.23, 0.692, 0.078, width, xyb + PLANE);
  mix(rgb, 0.2434226892, 0.2047674442, 0.5518098665, width, xyb + 2 * PLANE);
  for (let cone = 0; cone < 3; cone++) takeCubeRoots(xyb + cone * PLANE, width);
  for (const end = xyb + 4 * width; xyb < end; xyb += 16) {
    const long = v128.load(xyb);
    const medium = v128.load(xyb, PLANE);
    const short = v128.load(xyb, 2 * PLANE);
    const mean = f32x4.mul(f32x4.add(long, medium), f32x4.splat(0.5));
    v128.store(xyb, f32x4.add(f32x4.mul(f32x4.sub(long, medium), f32x4.splat(7)), f32x4.splat(0.42)));
    v128.store(xyb, f32x4.add(mean, f32x4.splat(0.01 - ROOT_OF_BIAS)), PLANE);
    v128.store(xyb, f32x4.add(f32x4.sub(short, mean), f32x4.splat(0.55)), 2 * PLANE);
  }
}
