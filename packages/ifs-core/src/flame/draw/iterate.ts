// Shares a flame's points among threads.
import { range, sum } from '../../numbers.js';
import { type JobResult, mapConcurrently, type WorkOptions } from '../../work.js';
import { HIT_WORDS, type Iteration, kernelGame, RUN, type Span } from './game.js';
import { Accumulator, type Histogram } from './histogram.js';

/** A share of a flame's points. It can be cloned; what it holds is private to this release. */
export interface FlameJob {
  kind: 'flame';
}

export type FlameWork = WorkOptions<FlameJob, JobResult>;

interface Share extends FlameJob, Iteration, Span {
  /** Whether to give back the hits, for the caller to add up, or else a histogram of them. */
  listed: boolean;
}

type Counted = { lost: number } & ({ hits: Uint32Array } | { histogram: Histogram });

/** A job is long enough to be worth a histogram of its own, and short enough to show progress. */
const JOB_POINTS = { most: 2 ** 26, leastACell: 16 };
/** Each thread has a histogram of its own only while they are this small, each and together. */
const PRIVATE_CELLS = { each: 2 ** 23, together: 2 ** 26 };

/** A list takes up to 40 MB while it is made, and one thread adds them all up, so more threads would only cost memory. */
const MOST_LISTING = 8;

/** Plays `points` points into `total`, and resolves with how many of them flew off or turned NaN. */
export async function iterate(
  iteration: Iteration,
  points: number,
  total: Accumulator,
  work: FlameWork,
): Promise<number> {
  const { run, threads = 1 } = work;
  const spansOf = (length: number): Span[] =>
    range(Math.ceil(points / length)).map((i) => ({
      from: i * length,
      to: Math.min(points, (i + 1) * length),
    }));
  if (!run) {
    const game = kernelGame(iteration);
    const play = (span: Span): number => game(span, (hits) => total.addHits(hits));
    return sum(await mapConcurrently(spansOf(4 * RUN), play, { ...work, threads: 1 }));
  }
  const cells = iteration.grid.columns * iteration.grid.rows;
  const listed = cells > Math.min(PRIVATE_CELLS.each, PRIVATE_CELLS.together / threads);
  const rounds = Math.ceil(points / threads / Math.max(JOB_POINTS.most, JOB_POINTS.leastACell * cells));
  const send = async (span: Span): Promise<number> => {
    const share: Share = { kind: 'flame', ...iteration, ...span, listed };
    const counted = (await run(share)) as Counted;
    if ('hits' in counted) total.addHits(counted.hits);
    else total.addHistogram(counted.histogram);
    return counted.lost;
  };
  const runs = listed ? 1 : Math.ceil(points / threads / rounds / RUN);
  return sum(
    await mapConcurrently(spansOf(runs * RUN), send, {
      ...work,
      threads: listed ? Math.min(threads, MOST_LISTING) : threads,
    }),
  );
}

/** Does one job. A worker thread calls this with each job that `run` sends it. */
export function runJob(job: FlameJob): JobResult {
  const share = job as Share;
  return share.listed ? listHits(share) : countHits(share);
}

function listHits(share: Share): Counted {
  const all = new Uint32Array(HIT_WORDS * (share.to - share.from));
  let length = 0;
  const lost = kernelGame(share)(share, (hits) => {
    all.set(hits, length);
    length += hits.length;
  });
  return { lost, hits: all.slice(0, length) };
}

function countHits(share: Share): Counted {
  const sums = new Accumulator();
  sums.clear(share.flame, share.grid);
  const lost = kernelGame(share)(share, (hits) => sums.addHits(hits));
  const { words, carried } = sums.histogram;
  // A copy can be handed to another thread, where a view of the kernel's memory would take all of that along.
  return { lost, histogram: { words: words.slice(), carried } };
}
