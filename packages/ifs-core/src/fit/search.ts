// The search goes in rounds of jobs. A round's jobs do not depend on the number of threads, and so neither does
// the result.
import { range } from '../numbers.js';
import type { Shape } from '../shapes/shape.js';
import { mapConcurrently, runnerFor, type Work } from '../work.js';
import { type FitResult, runFitJob } from './job.js';
import { bestOf, type Candidate } from './polish.js';
import { type Plan, Population } from './population.js';
import type { Row } from './row.js';
import { prepareTarget, type Target } from './target.js';

export interface Search extends Work {
  maps: number;
  seed: number;
  seconds?: number;
  onImprove(best: Candidate): void;
}

/** The most cells across the shape: for quick trials, for the search, and for the last polish. */
const SPAN = { rough: 110, working: 320, fine: 1100 };
const MOST_ROUNDS = 24;
/** Rounds without progress that end the search. By the clock, only found maps end it early. */
const PATIENCE = { found: 1, otherwise: 6 };
const FINISHES = 2;
/** The share of the time, and of the progress shown, that is left for the last polish. */
const FINISHING = 0.15;

/** The best maps of the shape's pixels. */
export async function search(shape: Shape, options: Search): Promise<Row[]> {
  const { maps, seed, seconds, signal, threads, onProgress } = options;
  const started = performance.now();
  const run = runnerFor(runFitJob, options);
  const [rough, working] = [prepareTarget(shape, SPAN.rough, 1), prepareTarget(shape, SPAN.working)];
  const population = new Population();
  let [streams, reported, round] = [0, -1, 0];
  const timeUsed = (): number =>
    seconds === undefined ? 0 : (performance.now() - started) / (1000 * seconds);
  const isOver = (share: number): boolean => signal?.aborted || (reported >= 0 && timeUsed() >= share);

  async function play(
    plans: Plan[],
    target: Target,
    until: number,
  ): Promise<{ plan: Plan; result: FitResult }[]> {
    const first = streams;
    streams += plans.length;
    const attempt = async (plan: Plan, i: number) => {
      if (isOver(until)) return [];
      const { role, rows } = plan;
      const result = await run({ kind: 'fit', role, rows, target, rough, maps, seed, stream: first + i });
      if (result.score > reported) options.onImprove(result);
      reported = Math.max(reported, result.score);
      onProgress?.(Math.min(1, seconds === undefined ? ((1 - FINISHING) * round) / MOST_ROUNDS : timeUsed()));
      return [{ plan, result }];
    };
    return (await mapConcurrently(plans, attempt, { threads })).flat();
  }

  while (!isOver(1 - FINISHING)) {
    population.enter(await play(population.plans(), working, 1 - FINISHING));
    round++;
    if (population.found && population.idle >= PATIENCE.found) break;
    if (seconds === undefined && (round >= MOST_ROUNDS || population.idle >= PATIENCE.otherwise)) break;
  }
  const [best] = population.elites;
  if (!best) throw signal?.reason;
  const finishes = range(FINISHES).map((): Plan => ({ role: 'finish', rows: best.rows }));
  const finished = isOver(1) ? [] : await play(finishes, prepareTarget(shape, SPAN.fine), 1);
  onProgress?.(1);
  return (finished.length > 0 ? bestOf(finished.map(({ result }) => result)) : best).rows;
}
