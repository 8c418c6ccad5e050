/** One try at a target. `surplus` is how far the result is on the right side of it, and rises with `x`. */
export interface Trial {
  x: number;
  surplus: number;
}

export interface Problem {
  /** A surplus from 0 to this is a hit. */
  window: number;
  range: [least: number, most: number];
  start: number;
  /** About how fast the surplus rises with x. */
  slope: number;
  maxTrials: number;
}

/** Seeks a hit by secants, kept between the nearest misses on either side. Returns every trial, in order. */
export async function solve<T extends Trial>(
  attempt: (x: number) => Promise<T>,
  problem: Problem,
): Promise<T[]> {
  const { window, range, maxTrials } = problem;
  const trials: T[] = [];
  let [under, over] = [-Infinity, Infinity];
  let x = problem.start;
  while (trials.length < maxTrials) {
    x = Math.min(Math.max(x, range[0]), range[1]);
    if (x <= under || x >= over) break;
    const trial = await attempt(x);
    trials.push(trial);
    if (trial.surplus >= 0 && trial.surplus <= window) break;
    if (trial.surplus < 0) under = x;
    else over = x;
    x += (window / 2 - trial.surplus) / slopeOf(trials, problem.slope);
    if (!(x > under && x < over)) x = (Math.max(under, range[0]) + Math.min(over, range[1])) / 2;
  }
  return trials;
}

/** The slope between the last two trials, unless it is too far from `expected` to be more than noise. */
export function slopeOf(trials: Trial[], expected: number): number {
  if (trials.length < 2) return expected;
  const [a, b] = trials.slice(-2);
  const slope = (b.surplus - a.surplus) / (b.x - a.x);
  return Number.isFinite(slope) ? Math.min(Math.max(slope, expected / 8), 4 * expected) : expected;
}
