import type { WorkOptions } from '@fic/ifs-core';
import type { Piscina } from 'piscina';
import {
  type JobOf,
  type LibraryName,
  loadLibrary,
  type Outcome,
  type ResultOf,
  type Task,
} from './libraries.js';
import { mostThreads } from './machine.js';
import { warmUp } from './warm-up.js';

export type Work<Name extends LibraryName> = WorkOptions<JobOf<Name>, ResultOf<Name>>;

export interface Demand {
  /** The most jobs that will run at once. No more threads start than that. */
  jobs?: number;
  /** Use a worker even for one job at a time, so that this thread stays free to catch Ctrl-C. */
  offThread?: boolean;
  /** Each thread warms up the codec's encoder. */
  warm?: boolean;
}

/** Threads for one library's jobs. They start as they are asked for, and while idle they let the process end. */
export class Pool<Name extends LibraryName> {
  readonly maxThreads: number;
  private workers?: Promise<Piscina<Task, Outcome>>;
  private ready?: Promise<unknown>;

  constructor(
    private readonly library: Name,
    threads = Infinity,
    private readonly idleMs = Infinity,
  ) {
    this.maxThreads = Math.min(threads, mostThreads());
  }

  /**
   * Resolves, once every thread has loaded the library, with options to spread into a call of it. While no thread
   * has started, a lone job runs on this one, which costs no start-up.
   */
  async start({ jobs = Infinity, offThread = false, warm }: Demand = {}): Promise<Work<Name>> {
    const threads = Math.max(1, Math.min(this.maxThreads, jobs));
    if (threads === 1 && !offThread && !(await this.workers)?.threads.length) {
      if (warm) await warmUp();
      return { threads };
    }
    this.workers ??= this.createWorkers();
    const workers = await this.workers;
    if (workers.threads.length < threads) {
      // piscina starts a thread for each task that finds none free, up to this limit.
      workers.options.maxThreads = threads;
      const task = { library: this.library, warm };
      this.ready = Promise.all(Array.from({ length: threads }, () => workers.run(task)));
    }
    await this.ready;
    return { threads: workers.options.maxThreads, run: (job) => this.run(workers, job) };
  }

  /** Ends the threads, in the middle of a job if need be. */
  async close(): Promise<void> {
    await this.workers?.then((workers) => workers.destroy());
  }

  private async createWorkers(): Promise<Piscina<Task, Outcome>> {
    const { Piscina } = await import('piscina');
    return new Piscina<Task, Outcome>({
      // The build puts a worker beside each script that holds this code.
      filename: new URL('./worker.js', import.meta.url).href,
      // The program's own flags, such as --input-type or --inspect, are not meant for these threads.
      execArgv: [],
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: this.idleMs,
      recordTiming: false,
      // The codec's garbage is typed arrays. A small nursery frees them sooner, which saves 15 MB a thread.
      resourceLimits: this.library === 'codec' ? { maxYoungGenerationSizeMb: 3 } : undefined,
    });
  }

  private async run(workers: Piscina<Task, Outcome>, job: JobOf<Name>): Promise<ResultOf<Name>> {
    const outcome = await workers.run({ library: this.library, job });
    if ('result' in outcome) return outcome.result as ResultOf<Name>;
    const error = Object.assign(new Error(), outcome.error);
    const exported = (await loadLibrary(this.library))[error.name];
    throw typeof exported === 'function' ? Object.setPrototypeOf(error, exported.prototype) : error;
  }
}

/** Gives `use` a pool, and closes it afterwards. */
export async function withPool<Name extends LibraryName, T>(
  library: Name,
  threads: number,
  use: (pool: Pool<Name>) => Promise<T>,
): Promise<T> {
  const pool = new Pool(library, threads);
  try {
    return await use(pool);
  } finally {
    await pool.close();
  }
}
