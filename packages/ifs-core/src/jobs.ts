import { type FitJob, runFitJob } from './fit/job.js';
import { type ChaosJob, runChaosJob } from './render/chaos/iterate.js';
import { type EscapeJob, runEscapeJob } from './render/escape/escape.js';
import type { Job, JobResult } from './work.js';

/** Does one job. A worker thread calls this with each job that `run` sends it. */
export function runJob(job: Job): JobResult {
  switch (job.kind) {
    case 'chaos':
      return runChaosJob(job as ChaosJob);
    case 'fit':
      return runFitJob(job as FitJob);
    case 'escape':
      return runEscapeJob(job as EscapeJob);
  }
}
