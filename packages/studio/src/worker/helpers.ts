// Long work is spread over helpers: workers that this one starts, and that end when it does.
import * as codec from '@fic/codec';
import * as ifs from '@fic/ifs-core';
import * as flame from '@fic/ifs-core/flame';
import { type Remote, wrap } from 'comlink';
import { THREADS } from '../shared/threads.js';

export const HELPER_NAME = 'helper';

/** All that a helper does. */
export const helperApi = { codec: codec.runJob, ifs: ifs.runJob, flame: flame.runJob };

type Helper = Remote<typeof helperApi>;

/** Helpers that have had nothing to do for this long give their memory back. */
const IDLE_MS = 10_000;

const idle: { worker: Worker; helper: Helper }[] = [];
let idleTimer: number | undefined;

function spawn(): (typeof idle)[number] {
  const worker = new Worker(location.href, { name: HELPER_NAME });
  return { worker, helper: wrap<typeof helperApi>(worker) };
}

function terminateIdle(): void {
  for (const { worker } of idle.splice(0)) worker.terminate();
}

async function withHelper<T>(work: (helper: Helper) => Promise<T>): Promise<T> {
  const acquired = idle.pop() ?? spawn();
  try {
    return await work(acquired.helper);
  } finally {
    idle.push(acquired);
    clearTimeout(idleTimer);
    idleTimer = self.setTimeout(terminateIdle, IDLE_MS);
  }
}

function spread<Job, Result>(
  run: (helper: Helper, job: Job) => Promise<Result>,
): ifs.WorkOptions<Job, Result> {
  return THREADS > 1 ? { threads: THREADS, run: (job) => withHelper((helper) => run(helper, job)) } : {};
}

export const codecWork = spread((helper, job: codec.Job) => helper.codec(job));
export const ifsWork = spread<ifs.Job, ifs.JobResult>((helper, job) => helper.ifs(job));
export const flameWork = spread<flame.FlameJob, ifs.JobResult>((helper, job) => helper.flame(job));
