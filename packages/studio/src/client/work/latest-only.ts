import { computed, signal } from '@preact/signals';
import { reportError } from '../notices.js';
import { startThread, type Thread, type WorkerApi } from './thread.js';

/** `superseded` tells a task of several steps that nobody needs the next one. */
type Task = (worker: WorkerApi, superseded: AbortSignal) => Promise<void>;

interface Options {
  /** Milliseconds that a request waits before it starts, in case another follows. */
  delay?: number;
  /**
   * Milliseconds that a superseded task may go on before its worker is ended. Quick tasks are best left to
   * finish: their results keep the page moving, and a new worker starts cold.
   */
  patience?: number;
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

const runners = signal<readonly LatestOnlyWorker[]>([]);

/** Whether any worker has something left to do. */
export const working = computed(() => runners.value.some((runner) => runner.busy.value));

/** A worker that cares only for the latest request. */
export class LatestOnlyWorker {
  readonly busy = signal(false);
  private thread?: Thread;
  private latest?: AbortController;
  private finished: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: Options = {}) {
    runners.value = [...runners.peek(), this];
  }

  run(task: Task, onError: (error: unknown) => void = reportError): void {
    this.latest?.abort();
    this.latest = new AbortController();
    const superseded = this.latest.signal;
    const { delay } = this.options;
    this.busy.value = true;
    this.finished = Promise.all([this.finished, delay && sleep(delay)])
      .then(() => this.perform(task, superseded))
      .catch((error) => superseded.aborted || onError(error))
      .finally(() => {
        if (!superseded.aborted) this.busy.value = false;
      });
  }

  cancel(): void {
    this.latest?.abort();
    this.busy.value = false;
  }

  /** Resolves once the latest request has been answered or cancelled. */
  async idle(): Promise<void> {
    while (this.busy.peek()) await this.finished;
  }

  private async perform(task: Task, superseded: AbortSignal): Promise<void> {
    if (superseded.aborted) return;
    this.thread ??= await startThread();
    if (superseded.aborted) return;
    const { worker, api } = this.thread;
    const { patience } = this.options;
    let timer: number | undefined;
    await new Promise<void>((resolve, reject) => {
      const end = (): void => {
        worker.terminate();
        this.thread = undefined;
        resolve();
      };
      superseded.onabort = patience ? () => (timer = window.setTimeout(end, patience)) : end;
      worker.onerror = (event) => {
        reject(new Error(event.message || 'a worker stopped, perhaps for want of memory'));
        end();
      };
      task(api, superseded).then(resolve, reject);
    }).finally(() => {
      superseded.onabort = null;
      clearTimeout(timer);
    });
  }
}
