// Long work is spread over helpers: workers that this one starts, and that end when it does.
import * as codec from '@fic/codec';
import * as ifs from '@fic/ifs-core';
import { type Remote, wrap } from 'comlink';

export const HELPER_NAME = 'helper';

/** All that a helper does. */
export const helperApi = { codec: codec.runJob, ifs: ifs.runJob };

type Helper = Remote<typeof helperApi>;

/** One core is left to the page, and each helper has a heap of its own. */
const THREADS = Math.min(8, navigator.hardwareConcurrency - 1);

const idle: Helper[] = [];

async function withHelper<T>(work: (helper: Helper) => Promise<T>): Promise<T> {
  const helper = idle.pop() ?? wrap<typeof helperApi>(new Worker(location.href, { name: HELPER_NAME }));
  try {
    return await work(helper);
  } finally {
    idle.push(helper);
  }
}

function spread<Job, Result>(
  run: (helper: Helper, job: Job) => Promise<Result>,
): ifs.WorkOptions<Job, Result> {
  return THREADS > 1 ? { threads: THREADS, run: (job) => withHelper((helper) => run(helper, job)) } : {};
}

export const codecWork = spread((helper, job: codec.Job) => helper.codec(job));
export const ifsWork = spread<ifs.Job, ifs.JobResult>((helper, job) => helper.ifs(job));
