import type { Picture } from '../picture.js';
import type { Problem } from './solve.js';

/** A target, put so that its surplus rises with `direction × log(step)`. */
export interface Goal {
  kind: 'size' | 'psnr' | 'score';
  target: number;
  direction: 1 | -1;
  /** A surplus from 0 to this is a hit. */
  window: number;
  /** About how fast the surplus rises, for a photograph. */
  slope: number;
  /** `shown` is the picture that `bytes` hold: the whole, or a sample of its rows. */
  surplus(bytes: Uint8Array, shown: Picture): Promise<number>;
  refusal(bestSurplus: number): string;
}

/** Keeps the logarithm of what a score lacks finite for a perfect picture. */
export const TOP_SCORE = 100.001;

/** Targets may go past both ends of the quality scale. */
const STEPS = [0.25, 1000];

/** Where `direction × log(step)` may lie. */
export const rangeOf = ({ direction }: Goal): Problem['range'] =>
  STEPS.map((step) => direction * Math.log(step)).sort((a, b) => a - b) as Problem['range'];
