import { type Candidate, type FitJob, runFitJob } from './fit/search.js';
import { type ChaosJob, runChaosJob } from './render/chaos.js';
import { type EscapeJob, type Fates, runEscapeJob } from './render/escape.js';
import type { Histogram } from './render/histogram.js';
import type { WorkOptions } from './work.js';

interface Kinds {
  chaos: { job: ChaosJob; result: Histogram };
  fit: { job: FitJob; result: Candidate };
  escape: { job: EscapeJob; result: Fates };
}

/** A share of some long work. It can be cloned; what it holds is private to this release. */
export type Job = Kinds[keyof Kinds]['job'];
/** What `runJob` gives back. It can be cloned too. */
export type JobResult = Kinds[keyof Kinds]['result'];
/** How this library's long work is run and watched. */
export type Work = WorkOptions<Job, JobResult>;

/** Does one job. A worker thread calls this with each job that `run` sends it. */
export function runJob(job: Job): JobResult {
  switch (job.kind) {
    case 'chaos':
      return runChaosJob(job);
    case 'fit':
      return runFitJob(job);
    case 'escape':
      return runEscapeJob(job);
  }
}

type Runner<Kind extends keyof Kinds> = (job: Kinds[Kind]['job']) => Promise<Kinds[Kind]['result']>;

/** The caller's `run`, which gives each kind of job its own kind of result. */
export const runnerFor =
  <Kind extends keyof Kinds>({ run = runJob }: Work): Runner<Kind> =>
  async (job) =>
    (await run(job)) as Kinds[Kind]['result'];
