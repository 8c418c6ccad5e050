// A map's copy of the shape is good if it does not spill over the shape, and reaches much that is still uncovered.
// Spill alone would reward a map that collapses, and reach alone one that hardly moves.
import { Equations } from './equations.js';
import { type Row, softInverse } from './row.js';
import { cellAt, type Target } from './target.js';

/** A point this close to a cell's centre is on the cell. */
const ON_CELL = 0.75;

/** A copy that is about this many cells thick counts as a line. */
const THINNEST = 2;
/** A point that is less near than this hardly pulls, and is spared the arithmetic. */
const FAINT = 0.1;

/** The parameters of a copy's merit. */
export interface Criteria {
  /** A gap of this many cells starts to count as a miss. */
  tolerance: number;
  /** How much spill counts against reach. */
  strictness: number;
}

/** Those, and how many samples measure the spill and the reach. */
export interface Sampling extends Criteria {
  spillSamples: number;
  reachSamples: number;
}

/** How far the copy lies off the shape, as a mean in tolerances. */
export function spill(target: Target, row: Row, sampling: Sampling, equations?: Equations): number {
  const { width, height, nearest, samples } = target;
  const { tolerance, spillSamples: count } = sampling;
  const [a, b, c, d, e, f] = row;
  let total = 0;
  for (let i = 0; i < 2 * count; i += 2) {
    const x = samples[i];
    const y = samples[i + 1];
    const u = a * x + b * y + e;
    const v = c * x + d * y + f;
    const at = 2 * cellAt(width, height, u, v);
    const dx = u - nearest[at];
    const dy = v - nearest[at + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length <= ON_CELL) continue;
    const gap = (length - ON_CELL) / tolerance;
    const softened = Math.sqrt(1 + gap * gap);
    total += softened - 1;
    if (!equations) continue;
    equations.addGradient(0, x, y, dx / length, dy / length);
    equations.add(length - ON_CELL / 2, sampling.strictness / (count * softened));
  }
  return total / count;
}

/**
 * The share of the `wanted` points that the copy reaches; `each` is reported how well, point by point. Looking up
 * the points' preimages spares drawing the copy.
 */
export function reach(
  target: Target,
  row: Row,
  wanted: Float64Array,
  sampling: Sampling,
  equations?: Equations,
  each?: Float32Array,
): number {
  const { width, height, nearest, span } = target;
  const { tolerance } = sampling;
  const count = Math.min(sampling.reachSamples, wanted.length / 2);
  const [a, b, c, d, e, f] = row;
  const [p, q, r, s, t, w] = softInverse(row, THINNEST / span);
  // Never quite 0, so that it has a logarithm.
  let total = 1e-9;
  for (let i = 0; i < count; i++) {
    const u = wanted[2 * i];
    const v = wanted[2 * i + 1];
    const at = 2 * cellAt(width, height, p * u + q * v + t, r * u + s * v + w);
    const x = nearest[at];
    const y = nearest[at + 1];
    const dx = a * x + b * y + e - u;
    const dy = c * x + d * y + f - v;
    const length = Math.sqrt(dx * dx + dy * dy);
    const gap = Math.max(0, length - ON_CELL) / tolerance;
    const near = 1 / (1 + 0.5 * gap * gap);
    total += near * near;
    if (each) each[i] = near * near;
    if (!equations || gap === 0 || near < FAINT) continue;
    equations.addGradient(0, x, y, dx / length, dy / length);
    equations.add(length - ON_CELL / 2, 2 * near * near * near);
  }
  // The merit takes the logarithm of the reach.
  equations?.scale(1 / total);
  return total / count;
}

export interface Trial {
  row: Row;
  merit: number;
}

/** Holds a step back, as a share of all the pull on the map. */
const DAMPING = 0.03;
/** The nearest cell is nearer than the right one, so a plain step falls short. */
const STRIDE = 1.3;

/** Climbs the merit, log reach − strictness × spill, by Gauss–Newton steps. It gives the best map on the way. */
export function climb(
  target: Target,
  start: Row,
  wanted: Float64Array,
  sampling: Sampling,
  steps: number,
): Trial {
  const equations = new Equations(1);
  let best = { row: start, merit: -Infinity };
  for (let row = start, step = 0; step < steps; step++) {
    const gain = Math.log(reach(target, row, wanted, sampling, equations));
    const merit = gain - sampling.strictness * spill(target, row, sampling, equations);
    if (merit > best.merit) best = { row, merit };
    [row] = equations.step([row], target.span / 5, DAMPING, STRIDE);
  }
  return best;
}
