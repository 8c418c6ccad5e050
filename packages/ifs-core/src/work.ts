import { IfsError } from './errors.js';

/** Runs one job, wherever it likes: in a loop, a thread pool or a Web Worker. Jobs and results are cloneable. */
export type JobRunner<Job, Result> = (job: Job) => Result | Promise<Result>;

/** How long work is run and watched. None of this changes its result. */
export interface WorkOptions<Job, Result> {
  /** Hands a job to the library's `runJob` elsewhere. By default jobs run on the calling thread. */
  run?: JobRunner<Job, Result>;
  /** How many jobs `run` is given at once. The default is 1. */
  threads?: number;
  /** Stops the work between jobs, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with the share of the work that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

/** A share of some long work. It can be cloned; what it holds is private to this release. */
export interface Job {
  kind: 'chaos' | 'fit' | 'escape';
}
/** What `runJob` gives back. It can be cloned too. */
export type JobResult = object;
/** How this library's long work is run and watched. */
export type Work = WorkOptions<Job, JobResult>;

export function checkThreads({ threads = 1 }: { threads?: number }): void {
  if (!Number.isInteger(threads) || threads < 1)
    throw new IfsError('bad-option', `threads must be a whole number of 1 or more, not ${threads}`);
}

/** Runs jobs of one kind through the caller's `run`, or else by `here` on this thread. */
export const runnerFor =
  <Share extends Job, Result extends JobResult>(here: (job: Share) => Result, { run }: Work) =>
  async (job: Share): Promise<Result> =>
    run ? ((await run(job)) as Result) : here(job);

/** Calls `task` for each item, at most `threads` at once, so that only those hold memory. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  task: (item: Item, index: number) => Result | Promise<Result>,
  { threads = 1, signal, onProgress }: Omit<WorkOptions<never, never>, 'run'>,
): Promise<Result[]> {
  const results = new Array<Result>(items.length);
  let started = 0;
  let finished = 0;
  const lane = async (): Promise<void> => {
    while (started < items.length) {
      const index = started++;
      try {
        signal?.throwIfAborted();
        results[index] = await task(items[index], index);
      } catch (error) {
        started = items.length;
        throw error;
      }
      finished++;
      onProgress?.(finished / items.length);
    }
  };
  await Promise.all(Array.from({ length: Math.max(1, Math.min(threads, items.length)) }, lane));
  signal?.throwIfAborted();
  return results;
}
