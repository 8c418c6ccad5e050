import { clamp, range } from '../../numbers.js';
import { Random } from '../../random.js';
import { type JobResult, mapConcurrently, type WorkOptions } from '../../work.js';
import type { Flame } from '../flame.js';
import { type Film, MOST_CELLS } from './film.js';
import { kernelGame, RUN } from './game.js';
import { addHistogram, type Histogram } from './histogram.js';

/** A share of a flame's points. It can be cloned; what it holds is private to this release. */
export interface FlameJob {
  kind: 'flame';
}

export type FlameWork = WorkOptions<FlameJob, JobResult>;

interface Exposure {
  flame: Flame;
  film: Film;
  seed: number;
}

/** The game's points from `from`, which starts a run, up to `to`. */
interface Share extends FlameJob, Exposure {
  from: number;
  to: number;
}

/** A job is long enough to repay its histogram, and short enough to show progress. */
const JOB_POINTS = { most: 2 ** 26, leastACell: 16 };

/** Plays the game over all threads, and adds up what they count. */
export async function expose(exposure: Exposure, points: number, work: FlameWork): Promise<Histogram> {
  const cells = exposure.film.columns * exposure.film.rows;
  // Each job has a histogram of its own.
  const threads = clamp(work.threads ?? 1, 1, Math.floor((2 * MOST_CELLS) / cells));
  const rounds = Math.ceil(points / threads / Math.max(JOB_POINTS.most, JOB_POINTS.leastACell * cells));
  const length = RUN * Math.ceil(points / threads / rounds / RUN);
  const { run = runJob } = work;
  const sums: Histogram[] = [];
  const playShare = async (i: number): Promise<void> => {
    const share: Share = {
      kind: 'flame',
      ...exposure,
      from: i * length,
      to: Math.min(points, (i + 1) * length),
    };
    const part = (await run(share)) as Histogram;
    sums[0] = sums.length > 0 ? addHistogram(sums[0], part) : part;
  };
  await mapConcurrently(range(Math.ceil(points / length)), playShare, { ...work, threads });
  return sums[0];
}

/** Does one job. A worker thread calls this with each job that `run` sends it. */
export function runJob(job: FlameJob): JobResult {
  const { flame, film, seed, from, to } = job as Share;
  const { histogram, play } = kernelGame(flame, film);
  // Each run has random numbers of its own, so it is the same in any job.
  for (let start = from; start < to; start += RUN)
    play(Math.min(RUN, to - start), new Random(seed, start / RUN));
  return histogram;
}
