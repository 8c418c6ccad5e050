import { range } from '../numbers.js';
import { Random } from '../random.js';
import { pick } from './chance.js';
import { complete, vary } from './likeness.js';
import { type Cover, coverByOwnMaps } from './own-maps.js';
import { bestOf, type Candidate, Polisher, randomSettings } from './polish.js';
import type { Row } from './row.js';
import { symmetriesOf } from './symmetry.js';
import { inCells, inPixels, type Target } from './target.js';

export type Role = 'cover' | 'restart' | 'mutate' | 'polish' | 'finish';

/** A fraction of a second of the search. Its maps, and those of its result, are maps of the picture's pixels. */
export interface FitJob {
  kind: 'fit';
  role: Role;
  target: Target;
  /** The same shape in fewer cells, for quick trials. */
  rough: Target;
  maps: number;
  seed: number;
  stream: number;
  /** The maps to go on from. */
  rows: Row[];
}

export interface FitResult extends Candidate {
  /** The copies that were chosen to cover the shape, as they were before polishing. */
  cover?: Cover;
}

/** Systems that a job tries on the rough shape, if each needs two new maps. */
const TRIALS = 8;
const STEPS = { quick: 12, thorough: 24 };

export function runFitJob(job: FitJob): FitResult {
  const { target } = job;
  const { rows, score, cover } = ROLES[job.role](
    { ...job, rows: inCells(target, job.rows) },
    new Random(job.seed, job.stream),
  );
  return {
    rows: inPixels(target, rows),
    score,
    cover: cover && { ...cover, rows: inPixels(target, cover.rows) },
  };
}

const ROLES: Record<Role, (job: FitJob, random: Random) => FitResult> = {
  cover({ target, maps, rows }, random) {
    const cover = coverByOwnMaps(target, maps, rows, random);
    return {
      ...new Polisher(target, maps).polish(cover.rows, randomSettings(random, STEPS.quick)),
      cover,
    };
  },

  restart(job, random) {
    const { target, maps } = job;
    const symmetries = symmetriesOf(target).filter((powers) => powers.length <= maps);
    // The higher a symmetry's order, the fewer searches its systems take, and so the more of them can be tried.
    const symmetry = pick(random, [undefined, ...symmetries, symmetries.at(-1)]);
    const order = symmetry?.length ?? 1;
    const trials = Math.ceil((2 * TRIALS) / (Math.floor(maps / order) + (maps % order)));
    return bestTrial(
      job,
      random,
      range(Math.min(trials, TRIALS)).map(() => complete(target, [], maps, random, symmetry)),
    );
  },

  mutate: (job, random) =>
    bestTrial(
      job,
      random,
      range(TRIALS).map(() => vary(job.target, job.rows, random)),
    ),

  polish: ({ target, maps, rows }, random) =>
    new Polisher(target, maps).polish(rows, randomSettings(random, STEPS.thorough, 4)),

  finish: ({ target, maps, rows }, random) =>
    new Polisher(target, maps, 'rendered').polish(rows, randomSettings(random, STEPS.thorough)),
};

/** Tries some systems on the rough shape, and polishes the best of them on the true one. */
function bestTrial({ target, rough, maps }: FitJob, random: Random, systems: Row[][]): Candidate {
  const polisher = new Polisher(rough, maps);
  const { rows } = bestOf(
    systems.map((trial) =>
      polisher.polish(inCells(rough, inPixels(target, trial)), randomSettings(random, STEPS.quick)),
    ),
  );
  return new Polisher(target, maps).polish(
    inCells(target, inPixels(rough, rows)),
    randomSettings(random, STEPS.quick),
  );
}
