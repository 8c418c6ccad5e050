import { checkOptions, type OptionKinds } from '../arguments.js';
import { checkChoice, checkRange, checkWhole } from '../errors.js';
import { type Fraction, fractionOf, toDouble } from './fraction.js';

/** r·x·(1 − x), r·min(x, 1 − x), or the line of slope r through (1/2, 1/2). */
export type IntervalMap = 'logistic' | 'tent' | 'linear';

export interface CobwebOptions {
  /** The default is `logistic`. */
  map?: IntervalMap;
  /** r. By default 3.741 for the logistic map, 1.8 for the tent and −0.8 for the line. */
  parameter?: number;
  /** The orbit's first point. The default is 0.1. */
  from?: number;
  /** The default is 60. */
  steps?: number;
}

const OPTIONS: OptionKinds<CobwebOptions> = {
  map: 'string',
  parameter: 'number',
  from: 'number',
  steps: 'number',
};

/** Whether orbits that start close to a fixed point go to it, leave it, or do neither for sure. */
export type Stability = 'attracting' | 'repelling' | 'neutral';

/** An orbit of a map of the line, and the map's fixed points. */
export interface Cobweb extends Required<CobwebOptions> {
  /** The start and each step after it. */
  orbit: number[];
  /** Whether the orbit ran off towards infinity, and so was cut short. */
  escaped: boolean;
  /** The points that the orbit goes round for ever, once it has come back to one exactly. */
  cycle?: number[];
  /** Given if rounding has grown to show: the steps after this many are only like those of the true orbit. */
  sureSteps?: number;
  fixedPoints: { x: number; slope: number; stability: Stability }[];
}

interface Family {
  formula: (r: number) => string;
  parameter: number;
  at: (r: number, x: number) => number;
  /** The same in whole numbers, for r = p/q: the image of x/one, in parts of `one`. */
  exactly: (r: Fraction, x: bigint, one: bigint) => Fraction;
  /** How much the map magnifies an error at x. */
  gain: (r: number, x: number) => number;
  /** Each fixed point with the slope there. Where a whole stretch is fixed, its ends stand for it. */
  fixed: (r: number) => number[][];
}

export const FAMILIES: Record<IntervalMap, Family> = {
  logistic: {
    formula: (r) => `${r} x (1 − x)`,
    parameter: 3.741,
    at: (r, x) => r * x * (1 - x),
    exactly: ([p, q], x, one) => [p * x * (one - x), q * one],
    gain: (r, x) => Math.abs(r * (1 - 2 * x)),
    fixed: (r) => [[0, r], ...(r === 0 || r === 1 ? [] : [[1 - 1 / r, 2 - r]])],
  },
  tent: {
    formula: (r) => `${r} min(x, 1 − x)`,
    parameter: 1.8,
    at: (r, x) => r * Math.min(x, 1 - x),
    exactly: ([p, q], x, one) => [p * (2n * x < one ? x : one - x), q],
    gain: Math.abs,
    fixed: (r) => [[0, r], ...(r >= 1 || r < -1 ? [[r / (1 + r), -r]] : [])],
  },
  linear: {
    formula: (r) => `${r} (x − ½) + ½`,
    parameter: -0.8,
    at: (r, x) => r * (x - 0.5) + 0.5,
    exactly: ([p, q], x, one) => [p * (2n * x - one) + q * one, 2n * q],
    gain: Math.abs,
    fixed: (r) => [[0.5, r]],
  },
};

const FAR = 1e6;
const MOST_STEPS = 100_000;

const stabilityOf = (slope: number): Stability =>
  Math.abs(slope) < 1 ? 'attracting' : Math.abs(slope) > 1 ? 'repelling' : 'neutral';

/** Iterates a map of the line. `cobwebSvg` draws the result. */
export function cobweb(options: CobwebOptions = {}): Cobweb {
  checkOptions('cobweb', options, OPTIONS);
  const map = checkChoice('the map', options.map ?? 'logistic', ['logistic', 'tent', 'linear']);
  const family = FAMILIES[map];
  const parameter = checkRange('the parameter', options.parameter ?? family.parameter, -FAR, FAR);
  const from = checkRange('the start', options.from ?? 0.1, -FAR, FAR);
  const steps = checkWhole('the number of steps', options.steps ?? 60, 0, MOST_STEPS);
  const path = follow(family, parameter, from, steps);
  const fixedPoints = family
    .fixed(parameter)
    .map(([x, slope]) => ({ x, slope, stability: stabilityOf(slope) }))
    .sort((a, b) => a.x - b.x);
  return { map, parameter, from, steps, ...path, escaped: path.orbit.length <= steps, fixedPoints };
}

/** The bits that a point keeps, and how many of them must be right. */
const BITS = { kept: 4096, shown: 60 };

/**
 * A chaotic map loses a bit or so at each step, and doubles have 53: the tent at 2 would take every orbit to 0. So
 * points are whole numbers of very small parts, which hold the start exactly.
 */
function follow(
  family: Family,
  parameter: number,
  from: number,
  steps: number,
): Pick<Cobweb, 'orbit' | 'cycle' | 'sureSteps'> {
  const [r, start] = [parameter, from].map(fractionOf);
  const one = (start[1] * r[1]) << BigInt(BITS.kept);
  const path: ReturnType<typeof follow> = { orbit: [from] };
  const visits = new Map<number, { step: number; x: bigint }>();
  let x = (start[0] * one) / start[1];
  // In bits. It is none until a division leaves a remainder.
  let error = -Infinity;
  for (let step = 0, value = from; ; step++) {
    if (error === -Infinity && !path.cycle) {
      const earlier = visits.get(value);
      if (earlier?.x === x) path.cycle = path.orbit.slice(earlier.step, step);
      visits.set(value, { step, x });
    }
    if (step === steps) return path;
    const [numerator, denominator] = family.exactly(r, x, one);
    x = numerator / denominator;
    if (error > -Infinity || x * denominator !== numerator)
      error = Math.max(0, error + Math.log2(family.gain(parameter, value)));
    if (error > BITS.kept - BITS.shown) path.sureSteps ??= step;
    value = toDouble([x, one]);
    if (Math.abs(value) > FAR) return path;
    path.orbit.push(value);
  }
}
