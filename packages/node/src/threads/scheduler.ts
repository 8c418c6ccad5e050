import { Budget } from './budget.js';
import type { Load } from './demand.js';
import { mostPixels } from './machine.js';
import { Pool, type Work } from './pool.js';

/** Sixteen tiles a thread keep every thread busy while the next picture is read. */
const PIXELS_PER_THREAD = 2 ** 22;

/** One file's turn. */
export interface Turn {
  /** Waits for room in memory, and starts the threads that the work now needs. */
  admit(load: Load): Promise<void>;
  /** Waits for those threads. Resolves with options to spread into a call of the codec. */
  work(): Promise<Work<'codec'>>;
}

export interface TurnOptions {
  /** The most threads for this file. With 1, it stays on the calling thread. */
  threads?: number;
  signal?: AbortSignal;
}

interface Settings {
  threads?: number;
  /** Uses a worker even for one job at a time, so that the calling thread stays free. */
  offThread?: boolean;
  /** How long a thread with nothing to do is kept. */
  idleMs?: number;
}

/**
 * Shares threads and memory among all the files that are being converted. A thread starts only when there is a
 * job for it, and the work so far has cost as much as starting it: so tiny pictures start none unless they are many.
 */
export class Scheduler {
  private readonly pool: Pool<'codec'>;
  private readonly files: Budget;
  private readonly pixels: Budget;
  private jobs = 0;
  private cost = 0;

  constructor(private readonly settings: Settings = {}) {
    this.pool = new Pool('codec', settings.threads, settings.idleMs);
    this.files = new Budget(this.threads);
    this.pixels = new Budget(this.threads * PIXELS_PER_THREAD, mostPixels());
  }

  /** The most threads that will start, which is also how many files are open at once. */
  get threads(): number {
    return this.pool.maxThreads;
  }

  /** Runs `convert` when its turn has come. */
  async inTurn<T>(convert: (turn: Turn) => Promise<T>, options: TurnOptions = {}): Promise<T> {
    const { threads = Infinity } = options;
    // A signal of its own, as Node warns of one that more than ten calls listen to.
    const signal = options.signal && AbortSignal.any([options.signal]);
    const releases = [await this.files.reserve(1, signal)];
    let starting: Promise<Work<'codec'>> = Promise.resolve({});
    const admit = async ({ pixels, jobs, cost, warm }: Load): Promise<void> => {
      releases.push(await this.pixels.reserve(pixels, signal));
      if (threads === 1) return;
      const share = Math.min(jobs, threads);
      this.jobs += share;
      this.cost += cost;
      releases.push(() => {
        this.jobs -= share;
      });
      const { offThread } = this.settings;
      starting = this.pool.start({ jobs: Math.min(this.jobs, Math.ceil(this.cost)), offThread, warm });
      // If they fail to start, `work` says so.
      starting.catch(() => {});
    };
    const work = async (): Promise<Work<'codec'>> => {
      const started = await starting;
      return { ...started, signal, threads: Math.min(started.threads ?? 1, threads) };
    };
    try {
      return await convert({ admit, work });
    } finally {
      for (const release of releases) release();
    }
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
