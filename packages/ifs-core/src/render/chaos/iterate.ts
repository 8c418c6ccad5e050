// Plays a game over all threads, and counts its points.
import { Trail } from '../../attractor/game.js';
import { clamp, range } from '../../numbers.js';
import { Random } from '../../random.js';
import { mapConcurrently, runnerFor, type Work } from '../../work.js';
import { type Growth, growerOf } from './growth.js';
import { addHistograms, countPoints, type Grid, type Histogram, trim } from './histogram.js';
import { kernelPlotter, type Plotter } from './kernel.js';
import { playRun, RUN, type Scatter, scatterRun } from './scatter.js';

/** A game and where its points are counted. */
export interface Iteration {
  source: Scatter | Growth;
  grid: Grid;
  seed: number;
  /** Whether to keep what colouring by map needs. */
  tinted: boolean;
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
  const threads = clamp(
    work.threads ?? 1,
    1,
    Math.floor(MOST_WORDS / (iteration.tinted ? 2 * cells : cells)),
  );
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
  const { source, grid, seed, tinted, from, to } = job;
  const plotter = kernelPlotter(source, grid, tinted);
  for (let run = from / RUN; run * RUN < to; run++) {
    plotter.plot(run, Math.min(RUN, to - run * RUN), new Random(seed, run));
  }
  return plotter.finish();
}

/** The chaos game in plain TypeScript, which the tests hold the kernel to: play, move to the canvas, count. */
export function plainPlotter(source: Scatter | Growth, grid: Grid, tinted: boolean): Plotter {
  const counts = new Uint32Array(grid.columns * grid.rows * (tinted ? 2 : 1));
  const trail = new Trail(RUN);
  const grow = 'levels' in source ? growerOf(source) : undefined;
  return {
    plot(run, length, random) {
      playRun(source, run, length, random, trail);
      grow?.(random, trail);
      scatterRun(source, random, trail);
      countPoints(counts, grid, tinted, trail);
    },
    finish: () => trim(counts, grid, tinted ? 2 : 1),
  };
}
