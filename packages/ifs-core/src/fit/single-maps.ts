// The search for single maps is successive halving: many guesses are scored on a few samples, and ever fewer on more.
import { range } from '../numbers.js';
import type { Random } from '../random.js';
import { type Criteria, climb, reach, type Sampling, spill, type Trial } from './copy.js';
import { guessByMoments, guessByTips } from './guess.js';
import type { Row } from './row.js';
import type { Target } from './target.js';

/** Copies compete only with others of their size. Scored coarsely, any large one would beat the best small one. */
const CLASSES = 6;
const classOf = (row: Row): number =>
  Math.min(
    CLASSES - 1,
    Math.floor(CLASSES * Math.sqrt((row[0] ** 2 + row[1] ** 2 + row[2] ** 2 + row[3] ** 2) / 2)),
  );

/** Each round's survivors in a class, their steps and samples, and how much of the coarse score's blur is left. */
const ROUNDS = [
  { survivors: 24, steps: 5, samples: 48, blur: 0.7 },
  { survivors: 8, steps: 7, samples: 96, blur: 0.3 },
  { survivors: 3, steps: 10, samples: 192, blur: 0 },
];

/** A guess is rough, so its coarse score tolerates this share of its copy's side, and forgives some of its spill. */
const COARSE = { blur: 0.02, leniency: 0.6, samples: 32 };
/** Most guesses spill so plainly that a few samples tell. */
const PRESCREEN = { samples: 8, margin: 1.5 };
const GUESSES = { batches: 24, byMoments: 48, byTips: 1000 };

/** The best of all the trials that it is given. */
class Shortlist {
  private trials: Trial[] = [];
  /** What a trial must beat. */
  bar = -Infinity;

  constructor(private readonly length: number) {}

  add(trial: Trial): void {
    if (trial.merit <= this.bar) return;
    if (this.trials.push(trial) < 2 * this.length) return;
    this.trials = firstOf(this.trials, this.length);
    this.bar = this.trials[this.length - 1].merit;
  }

  get best(): Trial[] {
    return firstOf(this.trials, this.length);
  }
}

const firstOf = (trials: Trial[], count: number): Trial[] =>
  trials.sort((a, b) => b.merit - a.merit).slice(0, count);

/** Maps of every size whose copies lie in the shape and reach some of the `uncovered` points. */
export function findSingleMaps(
  target: Target,
  uncovered: Float64Array,
  criteria: Criteria,
  random: Random,
  effort = 1,
): Row[] {
  const samplingFor = (size: number, blur: number, samples: number): Sampling => ({
    tolerance: criteria.tolerance + (blur * COARSE.blur * target.span * (size + 1)) / CLASSES,
    strictness: criteria.strictness * (1 - COARSE.leniency * blur),
    spillSamples: samples,
    reachSamples: 2 * samples,
  });
  const classes = range(CLASSES).map((size) => ({
    shortlist: new Shortlist(Math.ceil(effort * ROUNDS[0].survivors)),
    prescreen: samplingFor(size, 1, PRESCREEN.samples),
    coarse: samplingFor(size, 1, COARSE.samples),
    mostReach: 0.02,
  }));
  const take = (row: Row): void => {
    const own = classes[classOf(row)];
    const { shortlist, prescreen, coarse } = own;
    // With more spill than this, even the greatest reach so far would not make the list.
    const room = (Math.log(own.mostReach) - shortlist.bar) / coarse.strictness;
    if (spill(target, row, prescreen) > PRESCREEN.margin * room) return;
    const spilt = spill(target, row, coarse);
    if (spilt > room) return;
    const reached = reach(target, row, uncovered, coarse);
    own.mostReach = Math.max(own.mostReach, reached);
    shortlist.add({ row, merit: Math.log(reached) - coarse.strictness * spilt });
  };
  for (let i = 0; i < GUESSES.batches * effort; i++) {
    guessByMoments(target, uncovered, random, GUESSES.byMoments, take);
    guessByTips(target, uncovered, random, GUESSES.byTips, take);
  }
  return classes.flatMap(({ shortlist }, size) => {
    let trials = shortlist.best;
    for (const { survivors, steps, samples, blur } of ROUNDS) {
      const sampling = samplingFor(size, blur, samples);
      trials = firstOf(trials, Math.ceil(effort * survivors)).map(({ row }) =>
        climb(target, row, uncovered, sampling, steps),
      );
    }
    return trials.map(({ row }) => row);
  });
}
