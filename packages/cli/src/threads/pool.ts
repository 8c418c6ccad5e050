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

/** Threads for one library's jobs. */
export class Pool<Name extends LibraryName> {
  private workers?: Promise<Piscina<Task, Outcome>>;
  private size = 0;

  constructor(
    private readonly library: Name,
    private readonly maxThreads: number,
  ) {}

  /**
   * Resolves, once every thread has loaded the library, with options to spread into a call of it. The first
   * demand that needs workers sets their number. A lone job runs on this thread, which costs no start-up.
   */
  async start({ jobs = Infinity, offThread = false, warm }: Demand = {}): Promise<Work<Name>> {
    const threads = Math.max(1, Math.min(this.maxThreads, jobs));
    if (!this.workers && threads === 1 && !offThread) {
      if (warm) await warmUp();
      return { threads };
    }
    this.workers ??= this.spawn(threads, warm);
    const workers = await this.workers;
    return { threads: this.size, run: (job) => this.run(workers, job) };
  }

  /** Ends the threads, in the middle of a job if need be. */
  async close(): Promise<void> {
    await this.workers?.then((workers) => workers.destroy());
  }

  private async spawn(threads: number, warm?: boolean): Promise<Piscina<Task, Outcome>> {
    this.size = threads;
    const { Piscina } = await import('piscina');
    const workers = new Piscina<Task, Outcome>({
      filename: new URL('./worker.js', import.meta.url).href,
      minThreads: threads,
      maxThreads: threads,
      recordTiming: false,
      // The codec's garbage is typed arrays. A small nursery frees them sooner, which saves 15 MB a thread.
      resourceLimits: this.library === 'codec' ? { maxYoungGenerationSizeMb: 3 } : undefined,
    });
    await Promise.all(Array.from({ length: threads }, () => workers.run({ library: this.library, warm })));
    return workers;
  }

  private async run(workers: Piscina<Task, Outcome>, job: JobOf<Name>): Promise<ResultOf<Name>> {
    const outcome = await workers.run({ library: this.library, job });
    if ('result' in outcome) return outcome.result as ResultOf<Name>;
    const error = Object.assign(new Error(), outcome.error);
    const exported = (await loadLibrary(this.library))[error.name];
    throw typeof exported === 'function' ? Object.setPrototypeOf(error, exported.prototype) : error;
  }
}

/** Lends `use` a pool, which starts no thread until it is asked to. */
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
