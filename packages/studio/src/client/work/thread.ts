import { type Remote, wrap } from 'comlink';
import type { Api } from '../../worker/api.js';

export type WorkerApi = Remote<Api>;

export interface Thread {
  worker: Worker;
  api: WorkerApi;
}

let script: Promise<string> | undefined;

/** Cancelling work ends its worker, so workers start often. From a copy in memory they need no server. */
async function fetchScript(): Promise<string> {
  const response = await fetch('worker.js').catch(() => undefined);
  if (response?.ok)
    return URL.createObjectURL(new Blob([await response.text()], { type: 'text/javascript' }));
  script = undefined;
  throw new Error('worker.js did not load; the page must come from a web server, such as fic studio');
}

export async function startThread(): Promise<Thread> {
  script ??= fetchScript();
  const worker = new Worker(await script);
  return { worker, api: wrap<Api>(worker) };
}
