import { checkChoice, checkRange, checkWhole } from '../errors.js';
import { orbit } from '../fixed-point.js';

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

/** Whether orbits that start close to a fixed point go to it, leave it, or do neither for sure. */
export type Stability = 'attracting' | 'repelling' | 'neutral';

/** An orbit of a map of the line, and the map's fixed points. */
export interface Cobweb extends Required<CobwebOptions> {
  /** The start and each step after it. */
  orbit: number[];
  /** Whether the orbit ran off towards infinity, and so was cut short. */
  escaped: boolean;
  fixedPoints: { x: number; slope: number; stability: Stability }[];
}

interface Family {
  formula: (r: number) => string;
  parameter: number;
  at: (r: number, x: number) => number;
  /** Each fixed point with the slope there. Where a whole stretch is fixed, its ends stand for it. */
  fixed: (r: number) => number[][];
}

export const FAMILIES: Record<IntervalMap, Family> = {
  logistic: {
    formula: (r) => `${r} x (1 − x)`,
    parameter: 3.741,
    at: (r, x) => r * x * (1 - x),
    fixed: (r) => [[0, r], ...(r === 0 || r === 1 ? [] : [[1 - 1 / r, 2 - r]])],
  },
  tent: {
    formula: (r) => `${r} min(x, 1 − x)`,
    parameter: 1.8,
    at: (r, x) => r * Math.min(x, 1 - x),
    fixed: (r) => [[0, r], ...(r >= 1 || r < -1 ? [[r / (1 + r), -r]] : [])],
  },
  linear: {
    formula: (r) => `${r} (x − ½) + ½`,
    parameter: -0.8,
    at: (r, x) => r * (x - 0.5) + 0.5,
    fixed: (r) => [[0.5, r]],
  },
};

const FAR = 1e6;
const MOST_STEPS = 100_000;

const stabilityOf = (slope: number): Stability =>
  Math.abs(slope) < 1 ? 'attracting' : Math.abs(slope) > 1 ? 'repelling' : 'neutral';

/** Iterates a map of the line. `cobwebSvg` draws the result. */
export function cobweb(options: CobwebOptions = {}): Cobweb {
  const map = checkChoice('the map', options.map ?? 'logistic', ['logistic', 'tent', 'linear']);
  const family = FAMILIES[map];
  const parameter = checkRange('the parameter', options.parameter ?? family.parameter, -FAR, FAR);
  const from = checkRange('the start', options.from ?? 0.1, -FAR, FAR);
  const steps = checkWhole('the number of steps', options.steps ?? 60, 0, MOST_STEPS);
  const points = [from];
  for (const x of orbit(from, (value) => family.at(parameter, value))) {
    if (points.length > steps || Math.abs(x) > FAR) break;
    points.push(x);
  }
  const fixedPoints = family
    .fixed(parameter)
    .map(([x, slope]) => ({ x, slope, stability: stabilityOf(slope) }))
    .sort((a, b) => a.x - b.x);
  return { map, parameter, from, steps, orbit: points, escaped: points.length <= steps, fixedPoints };
}
