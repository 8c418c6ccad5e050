import { range, sum } from '../numbers.js';
import type { Shape } from '../shapes/shape.js';
import { copyOf } from './cover.js';
import type { Row } from './row.js';
import { inCells, prepareTarget, SAMPLES } from './target.js';

/** Copies with more than this much of the shape's area between them overlap plainly. */
const MOST_AREA = 1.2;
const SPAN = 160;
const STEPS = 30;
/** This share of the weight is dealt out equally, so that no map goes unplayed. */
const EQUAL_SHARE = 0.03;

/**
 * Weights by area crowd the chaos game where copies overlap, and starve the small maps that draw the edge. These
 * make its points likeliest to fall on the shape's samples, by expectation–maximisation. Nothing if area will do.
 */
export function evenWeights(shape: Shape, rows: readonly Row[]): number[] | undefined {
  if (sum(rows.map(([a, b, c, d]) => Math.abs(a * d - b * c))) <= MOST_AREA) return undefined;
  const target = prepareTarget(shape, SPAN);
  const densities = inCells(target, rows).map((row) => {
    const { credit } = copyOf(target, row, { tolerance: 0.5, strictness: 0 });
    const total = credit.reduce((a, b) => a + b);
    return credit.map((share) => share / total);
  });
  let weights = rows.map(() => 1 / rows.length);
  for (let step = 0; step < STEPS; step++) {
    const mixture = range(SAMPLES).map((i) => sum(weights.map((weight, map) => weight * densities[map][i])));
    weights = weights.map(
      (weight, map) => (weight * sum(mixture.map((all, i) => densities[map][i] / all))) / SAMPLES,
    );
  }
  return weights.map((weight) => (1 - EQUAL_SHARE) * weight + EQUAL_SHARE / rows.length);
}
