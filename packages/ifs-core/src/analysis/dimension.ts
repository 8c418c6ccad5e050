import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { type Cloud, cloudLimit, emptyCloud, limitCloud, STRIDE } from '../attractor/cloud.js';
import { checkWhole } from '../errors.js';
import { findFixedPoint } from '../fixed-point.js';
import { isSimilitude } from '../maps/affine.js';
import { determinant } from '../maps/matrix.js';
import { distance } from '../maps/vector.js';
import { clamp, largest, range, sum } from '../numbers.js';
import { dimensionOf, mayFollow, type System } from '../systems/system.js';

/** Each map's ratio, taken from its determinant, which evens out rounded coefficients. */
const ratiosOf = (system: System): number[] =>
  system.maps.map(({ matrix }) => Math.abs(determinant(matrix)) ** (1 / dimensionOf(system)));

/**
 * The D that solves Moran's equation Σ rᵢᴰ = 1, or `null` unless every map is a contracting similitude. It is
 * the attractor's dimension if the maps do not overlap, and an upper bound if they do.
 */
export function similarityDimension(system: System): number | null {
  const ratios = ratiosOf(system);
  if (!system.maps.every(isSimilitude) || largest(ratios) >= 1 - 1e-9) return null;
  let [low, high] = [0, Math.log(ratios.length) / -Math.log(largest(ratios))];
  while (high - low > 1e-13 * Math.max(1, high)) {
    const middle = (low + high) / 2;
    if (
      growth(
        system,
        ratios.map((ratio) => ratio ** middle),
      ) >
      1 + 1e-14
    )
      low = middle;
    else high = middle;
  }
  return Number(low.toFixed(12));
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

/** The finest grid has at least this many boxes on the attractor, unless it is this many boxes across. */
const DEFAULT_BOXES = 100_000;
const FINEST = 2 ** 24;

/**
 * The slope of log N against log 1/ε, where N boxes of side ε meet the attractor. More `boxes` reach finer
 * scales: 5,000 is quick enough to follow a drag.
 */
export function boxDimension(system: System, boxes = DEFAULT_BOXES): number {
  checkWhole('the number of boxes', boxes, 1000, 1e7);
  const attractor = attractorOf(system);
  const { min, max } = attractor.box;
  // Boxes that tile the bounds exactly lose least at the edges.
  const side = 1.001 * Math.max(sizeOf(attractor) / 2, ...max.map((high, axis) => high - min[axis]));
  const limit = Math.min(10 * boxes, cloudLimit(attractor));
  let across = 64;
  let cloud = limitCloud(attractor, side / across, limit);
  while (cloud.size < boxes && across < FINEST && cloud.spacing === side / across) {
    across *= cloud.size < boxes / 32 ? 4 : 2;
    cloud = limitCloud(attractor, side / across, limit);
  }
  const levels = Math.max(2, Math.round(Math.log2(side / cloud.spacing) / 2.5));
  const counts = range(levels + 1).map(() => {
    const coarser = emptyCloud(attractor, 2 * cloud.spacing, false);
    cloud = pour(cloud, coarser);
    return Math.log2(cloud.size);
  });
  return clamp(-slope(counts), 0, dimensionOf(system)) + 0;
}

function pour({ points, size }: Cloud, into: Cloud): Cloud {
  for (let at = 0; at < STRIDE * size; at += STRIDE) into.add(points[at], points[at + 1], points[at + 2]);
  return into;
}

/** The least-squares slope of values at 0, 1, 2, … */
function slope(values: readonly number[]): number {
  const offsets = values.map((_, i) => i - (values.length - 1) / 2);
  return sum(offsets.map((offset, i) => offset * values[i])) / sum(offsets.map((offset) => offset ** 2));
}
