// Choosing, among many copies of the shape, the few that cover it best.
import { type Criteria, climb, reach, type Sampling, spill } from './copy.js';
import type { Row } from './row.js';
import { SAMPLES, type Target } from './target.js';

/** A map, and how well it accounts for each sample. One that spills is trusted less, so a better one can take over. */
export interface Copy {
  row: Row;
  credit: Float32Array;
}

/** The grid makes even an exact copy spill this much. */
const ROUNDING = 0.004;
/** A copy settles towards the samples to which the others give less credit than this. */
const SETTLING = { credit: 0.6, samples: 768, steps: 10 };

const denseSampling = (criteria: Criteria): Sampling => ({
  ...criteria,
  spillSamples: SAMPLES / 4,
  reachSamples: SAMPLES,
});

export function copyOf(target: Target, row: Row, criteria: Criteria): Copy {
  const [credit, sampling] = [new Float32Array(SAMPLES), denseSampling(criteria)];
  reach(target, row, target.samples, sampling, undefined, credit);
  const trust = Math.exp(-criteria.strictness * Math.max(0, spill(target, row, sampling) - ROUNDING));
  for (let i = 0; i < SAMPLES; i++) credit[i] *= trust;
  return { row, credit };
}

function creditOf(copies: readonly Copy[]): Float32Array {
  const best = new Float32Array(SAMPLES);
  for (const { credit } of copies) for (let i = 0; i < SAMPLES; i++) best[i] = Math.max(best[i], credit[i]);
  return best;
}

/** How much of the shape the copies account for, from 0 to 1. */
export const coverageOf = (copies: readonly Copy[]): number =>
  creditOf(copies).reduce((a, b) => a + b) / SAMPLES;

/** The copy of the pool that adds most to those that are kept. */
export function mostUseful(kept: readonly Copy[], pool: readonly Copy[]): Copy {
  const given = creditOf(kept);
  const gains = pool.map(({ credit }) => {
    let gain = 0;
    // This ranks as max(credit, given) would, without a branch.
    for (let i = 0; i < SAMPLES; i++) gain += Math.abs(credit[i] - given[i]) + credit[i];
    return gain;
  });
  return pool[gains.indexOf(Math.max(...gains))];
}

/** The index of the copy that would be missed least. */
export function leastUseful(copies: readonly Copy[]): number {
  const coverages = copies.map((_, i) => coverageOf(copies.toSpliced(i, 1)));
  return coverages.indexOf(Math.max(...coverages));
}

/** Adds the most useful copy until there are `count`, and then exchanges each for a better one. */
export function choose(pool: readonly Copy[], count: number, start: readonly Copy[] = []): Copy[] {
  const chosen = [...start];
  while (chosen.length < count) chosen.push(mostUseful(chosen, pool));
  for (let i = 0; i < 2 * count; i++) chosen[i % count] = mostUseful(chosen.toSpliced(i % count, 1), pool);
  return chosen;
}

/** The samples that have less credit than `enough`, or all if there are none. */
export function uncoveredBy(target: Target, copies: readonly Copy[], enough: number): Float64Array {
  const credit = creditOf(copies);
  const uncovered = target.samples.filter((_, i) => credit[i >> 1] < enough);
  return uncovered.length > 0 ? uncovered : target.samples;
}

/** Lets each copy in turn climb towards what the others leave uncovered, now that it knows its neighbours. */
export function settle(target: Target, copies: readonly Copy[], criteria: Criteria): Copy[] {
  let settled = [...copies];
  for (let i = 0; i < settled.length; i++) {
    const uncovered = uncoveredBy(target, settled.toSpliced(i, 1), SETTLING.credit);
    const { row } = climb(
      target,
      settled[i].row,
      uncovered,
      { ...denseSampling(criteria), reachSamples: SETTLING.samples },
      SETTLING.steps,
    );
    const other = settled.with(i, copyOf(target, row, criteria));
    if (coverageOf(other) > coverageOf(settled)) settled = other;
  }
  return settled;
}
