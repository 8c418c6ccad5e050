// The best collage need not have the best attractor, and a map that contracts by 0.95 magnifies its error
// twenty times. So the last steps are taken on the attractor itself, with all the maps at once.

import type { Random } from '../random.js';
import { logUniform } from './chance.js';
import { Equations } from './equations.js';
import { Mismatch, type Steering } from './mismatch.js';
import type { Row } from './row.js';
import { Sketch } from './sketch.js';
import type { Target } from './target.js';

export interface Candidate {
  rows: Row[];
  /** The overlap of its attractor with the shape, from 0 to 1. */
  score: number;
}

export const bestOf = (candidates: readonly Candidate[]): Candidate =>
  candidates.reduce((best, candidate) => (candidate.score > best.score ? candidate : best));

export interface PolishSettings extends Steering {
  /** It ends after this many steps, or after `patience` that gain next to nothing. */
  steps: number;
  patience: number;
}

/** No one setting suits every shape, so each polish draws its own, and the best overlap wins. */
export const randomSettings = (random: Random, steps: number, patience = 3): PolishSettings => ({
  tolerance: logUniform(random, 1, 6),
  detail: logUniform(random, 0.1, 1),
  steps,
  patience,
});

/** Holds a step back, as a share of all the pull on its map. */
const DAMPING = 0.005;
const STRIDE = { afterGain: 1.25, afterLoss: 0.4, most: 3 };
const LEAST_GAIN = 0.001;

export class Polisher {
  private readonly sketch: Sketch;
  private readonly equations: Equations;

  /** The overlap of a `rendered` attractor is the one that will be reported. */
  constructor(
    private readonly target: Target,
    maps: number,
    private readonly drawing: 'sketched' | 'rendered' = 'sketched',
  ) {
    this.sketch = new Sketch(target.width, target.height, maps);
    this.equations = new Equations(maps);
  }

  polish(start: Row[], settings: PolishSettings): Candidate {
    const { target, sketch, equations } = this;
    let best = { rows: start, score: -1 };
    let [rows, stride, last] = [start, 1, 0];
    for (let step = 0, idle = 0; step < settings.steps && idle < settings.patience; step++) {
      sketch.draw(rows);
      if (this.drawing === 'rendered' && sketch.lost === 0) sketch.trimToRendering(rows);
      const mismatch = new Mismatch(target, sketch, rows);
      mismatch.steer(equations, settings);
      const score = mismatch.overlap;
      idle = score > best.score + LEAST_GAIN ? 0 : idle + 1;
      if (score > best.score) best = { rows, score };
      stride = Math.min(STRIDE.most, stride * (score > last ? STRIDE.afterGain : STRIDE.afterLoss));
      last = score;
      rows = equations.step(rows, target.span / 5, DAMPING, stride);
    }
    return best;
  }
}
