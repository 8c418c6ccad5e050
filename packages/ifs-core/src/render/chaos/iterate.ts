import { clamp, range } from '../../numbers.js';
import { Random } from '../../random.js';
import { mapConcurrently, runnerFor, type Work } from '../../work.js';
import type { CodeTree } from './code-tree.js';
import { addHistograms, type Grid, type Histogram } from './histogram.js';
import { kernelPlotter } from './kernel.js';
import { RUN, type Scatter } from './scatter.js';

/** A game and where its points are counted. */
export interface Iteration {
  source: Scatter | CodeTree;
  grid: Grid;
  seed: number;
  /** Whether to keep what colouring by map needs. */
  byMap: boolean;
}

/** The game's points from `from`, which starts a run, up to `to`. */
export interface ChaosJob extends Iteration {
  kind: 'chaos';
  from: number;
  to: number;
}

/** A job is long enough to be worth its own histogram, and short enough to show progress: about a second. */
const JOB_POINTS = { least: 2 ** 18, most: 2 ** 27 };
/** Jobs at once are held to this many words, since each has a histogram of its own. */
const MOST_WORDS = 2 ** 26;

export async function iterate(iteration: Iteration, points: number, work: Work): Promise<Histogram> {
  const { grid, source } = iteration;
  const cells = grid.columns * grid.rows;
  const threads = clamp(work.threads ?? 1, 1, Math.floor(MOST_WORDS / (iteration.byMap ? 2 * cells : cells)));
  const cost = 'levels' in source ? source.cost : 1;
  const rounds = Math.ceil((points * cost) / threads / Math.max(JOB_POINTS.most, 8 * cells));
  const share = RUN * Math.ceil(Math.max(JOB_POINTS.least / cost, points / threads / rounds) / RUN);
  const run = runnerFor(runChaosJob, work);
  const sums: Histogram[] = [];
  const playShare = async (i: number): Promise<void> => {
    const part = await run({
      kind: 'chaos',
      ...iteration,
      from: i * share,
      to: Math.min(points, (i + 1) * share),
    });
    sums[0] = sums.length > 0 ? addHistograms(sums[0], part) : part;
  };
  await mapConcurrently(range(Math.ceil(points / share)), playShare, { ...work, threads });
  return sums[0];
}

export function runChaosJob(job: ChaosJob): Histogram {
  const { source, grid, seed, byMap, from, to } = job;
  const plotter = kernelPlotter(source, grid, byMap);
  for (let run = from / RUN; run * RUN < to; run++) {
    plotter.plot(run, Math.min(RUN, to - run * RUN), new Random(seed, run));
  }
  return plotter.finish();
}
