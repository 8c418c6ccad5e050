import { attractorOf } from '../attractor/attractor.js';
import { contractionOf } from '../attractor/contraction.js';
import { checkWhole } from '../errors.js';
import { findFixedPoint } from '../fixed-point.js';
import { isSimilitude, meanRatio } from '../maps/affine.js';
import { distance } from '../maps/vector.js';
import { clamp, largest, sum } from '../numbers.js';
import { checkSystem, mayFollow, type System } from '../systems/system.js';
import { pressure } from './affinity.js';
import { countInDepth } from './deep-count.js';
import { countOnGrids } from './grid-count.js';
import { type Span, spanOf } from './span.js';

/** Each map's ratio, taken from its determinant, which evens out rounded coefficients. */
const ratiosOf = (system: System): number[] => system.maps.map(meanRatio);

/** Where `isBelow` stops holding, between 0 and `high`. */
function bisect(isBelow: (value: number) => boolean, high: number, tolerance: number): number {
  let low = 0;
  while (high - low > tolerance * Math.max(1, high)) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/**
 * The D that solves Moran's equation Σ rᵢᴰ = 1, or `null` unless every map is a contracting similitude of the line,
 * plane or space that the attractor spans. It is the attractor's dimension if the maps do not overlap, and an upper
 * bound if they do.
 */
export function similarityDimension(system: System): number | null {
  return contractionOf(system) === 'none' ? null : solveMoran(spanOf(system).system);
}

function solveMoran(system: System): number | null {
  const ratios = ratiosOf(system);
  if (!system.maps.every(isSimilitude) || largest(ratios) >= 1 - 1e-9) return null;
  const grows = (power: number): boolean =>
    growth(
      system,
      ratios.map((ratio) => ratio ** power),
    ) >
    1 + 1e-14;
  return Number(bisect(grows, Math.log(ratios.length) / -Math.log(largest(ratios)), 1e-13).toFixed(12));
}

/** How the sum of sizes over all chains grows with their length. Under a table of moves it is an eigenvalue. */
function growth(system: System, sizes: number[]): number {
  if (!system.moves) return sum(sizes);
  // Adding the vector itself keeps the power method from going round a cycle of moves.
  const spread = (shares: number[]): number[] =>
    shares.map(
      (own, next) =>
        own +
        sizes[next] *
          shares.reduce((total, share, last) => (mayFollow(system, last, next) ? total + share : total), 0),
    );
  const step = (shares: number[]): number[] => {
    const next = spread(shares);
    const total = sum(next);
    return next.map((share) => share / total);
  };
  const maxIterations = Math.ceil(2e6 / sizes.length ** 2);
  const { value } = findFixedPoint(
    sizes.map(() => 1 / sizes.length),
    step,
    { distance, tolerance: 1e-14, maxIterations },
  );
  return sum(spread(value)) - 1;
}

/**
 * Falconer's dimension for any affine maps, to three places and at most that of the attractor's span. It bounds the
 * box dimension, and equals it for almost all translations. `null` if the system contracts only on average.
 */
export function affinityDimension(system: System): number | null {
  if (attractorOf(system).contraction === 'average') return null;
  const span = spanOf(system);
  return Number(upperBound(span, span.dimension).toFixed(3));
}

/** The affinity dimension, or `most` if that is less. */
function upperBound(span: Span, most: number): number {
  const similarity = solveMoran(span.system);
  if (similarity !== null) return Math.min(similarity, most);
  return pressure(span, most) >= 0 ? most : bisect((s) => pressure(span, s) > 0, most, 2e-4);
}

const DEFAULT_BOXES = 100_000;
/** Following one point into the depths costs as much as this many boxes of a grid. */
const BOXES_A_SAMPLE = 1000;

/**
 * The slope of log N against log 1/ε, where N boxes of side ε meet the attractor. More `boxes` make it surer: 5,000
 * is quick enough to follow a drag. The result is capped at the affinity dimension, an upper bound.
 */
export function boxDimension(system: System, boxes = DEFAULT_BOXES): number {
  checkSystem(system);
  checkWhole('the number of boxes', boxes, 1000, 1e7);
  const span = spanOf(system);
  const counted =
    clamp(slope(countSimilitudes(span, boxes) ?? countOnGrids(system, boxes)), 0, span.dimension) + 0;
  return attractorOf(system).contraction === 'average' ? counted : upperBound(span, counted);
}

function countSimilitudes({ system }: Span, boxes: number): number[] | undefined {
  const similarity = system.moves ? null : solveMoran(system);
  if (!similarity) return undefined;
  const ratios = ratiosOf(system);
  const masses = ratios.map((ratio) => ratio ** similarity);
  return countInDepth(system, ratios, masses, Math.ceil(boxes / BOXES_A_SAMPLE));
}

/** The least-squares slope of values at 0, 1, 2, … */
function slope(values: readonly number[]): number {
  const offsets = values.map((_, i) => i - (values.length - 1) / 2);
  return sum(offsets.map((offset, i) => offset * values[i])) / sum(offsets.map((offset) => offset ** 2));
}
