// Variations that cut the plane into pieces, and move each piece.
import { atan2, cos, exp, Point, point, sin } from '../math';
import { PI, radius, remainder, squaredRadius } from './common';

export function rectangles(x: f64, y: f64, width: f64, height: f64): Point {
  return point(mirrorInStrip(x, width), mirrorInStrip(y, height));
}

export function bent2(x: f64, y: f64, across: f64, down: f64): Point {
  return point(x < 0 ? across * x : x, y < 0 ? down * y : y);
}

/** Moves square cells apart, and interleaves those of the four quadrants. */
export function cell(x: f64, y: f64, size: f64): Point {
  return point(interleave(x, size), -interleave(y, size));
}

/** Turns the disc about (left, −top) whose radius is its weight, and pushes the rest away from it. */
export function lazysusan(
  x: f64,
  y: f64,
  weight: f64,
  left: f64,
  top: f64,
  spin: f64,
  space: f64,
  twist: f64,
): Point {
  const r = radius(x - left, y + top);
  const angle = atan2(y + top, x - left) + (r < weight ? spin + twist * (weight - r) : 0);
  const moved = r < weight ? r : r + space;
  return point(moved * cos(angle) + left / weight, moved * sin(angle) - top / weight);
}

/** Turns the disc whose radius is its weight inside out. */
export function loonie(x: f64, y: f64, weight: f64): Point {
  const ratio = (weight * weight) / squaredRadius(x, y);
  const k = ratio > 1 ? Math.sqrt(ratio - 1) : 1;
  return point(k * x, k * y);
}

export function modulus(x: f64, y: f64, across: f64, down: f64): Point {
  return point(wrap(x, across), wrap(y, down));
}

/** Mirrors what lies within a damped wave about the x axis. */
export function oscilloscope(x: f64, y: f64, gap: f64, frequency: f64, amplitude: f64, damping: f64): Point {
  const edge = amplitude * exp(-damping * Math.abs(x)) * cos(2 * PI * frequency * x) + gap;
  return point(x, Math.abs(y) <= edge ? -y : y);
}

export function separation(x: f64, y: f64, xGap: f64, xInside: f64, yGap: f64, yInside: f64): Point {
  return point(
    (x > 0 ? 1 : -1) * radius(x, xGap) - x * xInside,
    (y > 0 ? 1 : -1) * radius(y, yGap) - y * yInside,
  );
}

export function split(x: f64, y: f64, xFrequency: f64, yFrequency: f64): Point {
  return point(cos(PI * yFrequency * y) >= 0 ? x : -x, cos(PI * xFrequency * x) >= 0 ? y : -y);
}

export function splits(x: f64, y: f64, across: f64, down: f64): Point {
  return point(x >= 0 ? x + across : x - across, y >= 0 ? y + down : y - down);
}

export function stripes(x: f64, y: f64, space: f64, warp: f64): Point {
  const offset = x - Math.floor(x + 0.5);
  return point(x - space * offset, y + warp * offset * offset);
}

/** Bubble wrap: a twisted `bubble` in each square cell. */
export function bwraps(x: f64, y: f64, size: f64, space: f64, gain: f64, inner: f64, outer: f64): Point {
  const edge = size / (2 * (1 + space * space));
  const u = x - size * (Math.floor(x / size) + 0.5);
  const v = y - size * (Math.floor(y / size) + 0.5);
  if (size === 0 || squaredRadius(u, v) > edge * edge) return point(x, y);
  const zoom = (gain * gain) / (edge + 1e-6) + 1e-6;
  const reach = zoom * edge;
  const widest = reach > 2 ? 1 : reach / ((reach * reach) / 4 + 1);
  const k = reach / widest / ((zoom * zoom * squaredRadius(u, v)) / 4 + 1);
  const twist = inner + ((outer - inner) * k * k * squaredRadius(u, v)) / (edge * edge);
  const s = k * sin(twist);
  const c = k * cos(twist);
  return point(x - u + c * u + s * v, y - v - s * u + c * v);
}

function mirrorInStrip(x: f64, width: f64): f64 {
  return width === 0 ? x : (2 * Math.floor(x / width) + 1) * width - x;
}

function interleave(x: f64, size: f64): f64 {
  const index = Math.floor(x / size);
  return x + size * ((index >= 0 ? 2 * index : -2 * index - 1) - index);
}

/** Brings x to within `reach` of 0, by steps of twice that. */
function wrap(x: f64, reach: f64): f64 {
  if (x > reach) return remainder(x + reach, 2 * reach) - reach;
  return x < -reach ? reach - remainder(reach - x, 2 * reach) : x;
}
