import { range } from '../numbers.js';
import { Random } from '../random.js';
import { contracting, Descent, type Row, type Trial } from './descent.js';
import { Guesser } from './guess.js';
import { Judge } from './judge.js';
import { MOST_SAMPLES, type Target } from './target.js';

export interface Candidate {
  rows: Row[];
  /** The overlap of its attractor with the shape, from 0 to 1. */
  score: number;
}

/** A fraction of a second of the search. */
export interface FitJob {
  kind: 'fit';
  target: Target;
  maps: number;
  seed: number;
  stream: number;
  /** Where to go on from. Without it the search starts afresh. */
  parent?: Candidate;
  /** Whether to tune the parent, and not look for other maps. */
  polish: boolean;
}

/** Maps that one job may guess and walk downhill. */
const EFFORT = 900;
/** Samples for each map in a quick descent, its steps, and the steps that a promising one gets on top. */
const QUICK = { samples: 32, steps: 8, moreSteps: 16 };
/** A trial is promising if its first steps bring it within this factor of the current error. */
const PROMISING = 2;
/** A trial that is worse by less than this factor is still taken, which lets the search leave a dip. */
const TOLERATED = 1.1;
/** Failed trials for each map, after which the search starts afresh. */
const PATIENCE = 12;
const FINALISTS = 3;

export function runFitJob(job: FitJob): Candidate {
  const random = new Random(job.seed, job.stream);
  const judge = new Judge(job.target);
  if (job.polish && job.parent) return polish(job.parent, job.target, judge, random);
  const careful = new Descent(job.target, job.maps, MOST_SAMPLES / 2);
  const finalists = explore(job, random)
    .sort((a, b) => a.error - b.error)
    .slice(0, FINALISTS);
  return bestOf(
    finalists.map((trial) => {
      const { rows } = careful.run(trial.rows, QUICK.moreSteps);
      return { rows, score: judge.score(rows) };
    }),
  );
}

export const bestOf = (candidates: readonly Candidate[]): Candidate =>
  candidates.reduce((best, candidate) => (candidate.score > best.score ? candidate : best));

/** Iterated local search on the collage error: guess some maps anew, walk downhill, keep what is better. */
function explore({ target, maps, parent }: FitJob, random: Random): Trial[] {
  const guesser = new Guesser(target, random);
  const descent = new Descent(target, maps, QUICK.samples * Math.max(4, maps));
  const begin = (rows: Row[]): Trial => descent.run(guesser.complete(rows, maps), QUICK.moreSteps);
  let current = begin(parent?.rows ?? []);
  const bests = [current];
  for (let trials = EFFORT / maps, failures = 0; trials > 0; trials--) {
    const dropped = range(1 + random.below(Math.min(maps, 3))).map(() => random.below(maps));
    const kept = current.rows.filter((_, i) => !dropped.includes(i));
    let trial = descent.run(guesser.complete(kept, maps), QUICK.steps);
    if (trial.error < PROMISING * current.error) trial = descent.run(trial.rows, QUICK.moreSteps);
    if (trial.error < TOLERATED * current.error) current = trial;
    const record = bests[bests.length - 1].error;
    if (trial.error < record) bests[bests.length - 1] = trial;
    failures = trial.error * TOLERATED < record ? 0 : failures + 1;
    if (failures < PATIENCE * maps) continue;
    current = begin([]);
    bests.push(current);
    failures = 0;
  }
  return bests;
}

const POLISH_STEPS = 120;
/** The least and the most that one nudge moves a map's image, in pixels. */
const NUDGE = { least: 0.2, most: 6 };

/** Climbs the overlap itself by random nudges, since the best collage need not have the best attractor. */
function polish(parent: Candidate, { side }: Target, judge: Judge, random: Random): Candidate {
  let best = parent;
  let nudge: { map: number; by: number[] } | undefined;
  for (let step = 0; step < POLISH_STEPS; step++) {
    const size = NUDGE.least * (NUDGE.most / NUDGE.least) ** random.between(0, 1);
    const { map, by } = nudge ?? {
      map: random.below(best.rows.length),
      by: range(6).map((i) => (random.normal() * size) / (i < 4 ? side / 4 : 2)),
    };
    const rows = best.rows.with(map, contracting(best.rows[map].map((value, i) => value + by[i])));
    const score = judge.score(rows);
    // A nudge that helped is tried again.
    nudge = score > best.score ? { map, by } : undefined;
    if (nudge) best = { rows, score };
  }
  return best;
}
