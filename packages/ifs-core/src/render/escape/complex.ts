import type { ComplexName } from '../../systems/names.js';
import type { Look } from '../../systems/system.js';
import type { View } from '../common/options.js';
import type { Probe } from './probe.js';

interface ComplexPicture {
  view: View;
  look: Look;
  basins: number;
  /** The default limit of iterations, when the view is `zoom` times smaller than the whole. */
  depth: (zoom: number) => number;
  probe: (depth: number) => Probe;
}

/** Far beyond 2, where |z| squares so cleanly at each step that a fraction of a step can be read from it. */
const ESCAPED = 256 ** 2;

/** Iterates z ↦ z² + c from 0, until z escapes. */
const mandelbrot: ComplexPicture['probe'] = (depth) => (cx, cy, result) => {
  result.stays = true;
  result.count = result.basin = 0;
  const q = (cx - 0.25) ** 2 + cy * cy;
  const inCardioidOrDisc = q * (q + cx - 0.25) <= (cy * cy) / 4 || (cx + 1) ** 2 + cy * cy <= 1 / 16;
  if (inCardioidOrDisc) return;
  let x = 0;
  let y = 0;
  let n = 0;
  // A point that has passed 2 in time is followed the rest of the way out.
  for (let size = 0; size <= ESCAPED && (n < depth || size > 4); n++) {
    const u = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = u;
    size = x * x + y * y;
  }
  result.stays = x * x + y * y <= ESCAPED;
  if (!result.stays)
    result.count = Math.max(1, n + 1 - Math.log2(Math.log(x * x + y * y) / Math.log(ESCAPED)));
};

/** A step this short, squared, ends Newton's method. */
const CONVERGED = 1e-6;

/** Iterates z ↦ z − (z³ − 1) / 3z², until z reaches a cube root of 1. */
const newton: ComplexPicture['probe'] = (depth) => (x, y, result) => {
  for (let n = 1; n <= depth; n++) {
    const size = (x * x + y * y) ** 2;
    const dx = ((x * x - y * y) / size - x) / 3;
    const dy = ((-2 * x * y) / size - y) / 3;
    x += dx;
    y += dy;
    const step = dx * dx + dy * dy;
    if (!(step < CONVERGED)) continue;
    result.stays = false;
    result.count = Math.max(1, n + 1 - Math.min(1, Math.log2(Math.log(step) / Math.log(CONVERGED))));
    result.basin = x > 0 ? 0 : y > 0 ? 1 : 2;
    return;
  }
  result.stays = true;
  result.count = result.basin = 0;
};

export const COMPLEX: Record<ComplexName, ComplexPicture> = {
  mandelbrot: {
    view: [-2.25, -1.25, 0.85, 1.25],
    look: { palette: 'ember' },
    basins: 1,
    depth: (zoom) => Math.round(400 + 150 * Math.max(0, Math.log2(zoom))),
    probe: mandelbrot,
  },
  newton: {
    view: [-2, -1.5, 2, 1.5],
    look: { palette: 'spectrum', colour: 'map' },
    basins: 3,
    depth: (zoom) => Math.round(100 + 4 * Math.abs(Math.log2(zoom))),
    probe: newton,
  },
};
