import type { WorkOptions } from '@fic/ifs-core';
import { mapConcurrently } from '@fic/ifs-core/internal';
import { checkNumber } from './options.js';

/** A piece of the codec's work, to be passed to `runJob` on any thread. What it holds is not part of the API. */
export interface Job {
  readonly task: string;
  readonly input: unknown;
}

export type Work = WorkOptions<Job, unknown>;

/** Long work, which yields wherever it can be paused. */
export type Steps<Result> = Generator<void, Result, void>;

/** A function that can run on another thread: its input and output are cloneable, and jobs.ts lists it. */
export interface Task<Input, Output> {
  name: string;
  perform(input: Input): Output;
  /** The same, for a task that may take too long to be done in one go on the calling thread. */
  steps?(input: Input): Steps<Output>;
}

export function runToEnd<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function pausableTask<Input, Output>(
  name: string,
  steps: (input: Input) => Steps<Output>,
): Task<Input, Output> {
  return { name, steps, perform: (input) => runToEnd(steps(input)) };
}

export function checkThreads({ threads }: Work): void {
  checkNumber('threads', threads, { least: 1, whole: true });
}

/** Performs a task for each item. An input is made only when its turn comes, which bounds memory. */
export async function performAll<Item, Input, Output>(
  task: Task<Input, Output>,
  items: readonly Item[],
  inputFor: (item: Item) => Input,
  work: Work,
): Promise<Output[]> {
  const { run, signal } = work;
  checkThreads(work);
  if (!run)
    return mapConcurrently(items, (item) => performHere(task, inputFor(item), signal), {
      ...work,
      threads: 1,
    });
  const results = mapConcurrently(
    items,
    (item) => run({ task: task.name, input: inputFor(item) }) as Promise<Output>,
    work,
  );
  return signal ? unlessAborted(results, signal) : results;
}

/** A job that is running elsewhere cannot be stopped from here, but it need not be waited for. */
function unlessAborted<Result>(promise: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** How long the calling thread works before the event loop gets a turn, in milliseconds. */
const TURN = 25;

async function performHere<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  signal?: AbortSignal,
): Promise<Output> {
  await pause(signal);
  if (!task.steps) return task.perform(input);
  const steps = task.steps(input);
  for (let resumed = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - resumed < TURN) continue;
    await pause(signal);
    resumed = performance.now();
  }
}

/** Gives the event loop a turn. A timer would do, but it takes a millisecond in Node, and four in a browser. */
async function pause(signal?: AbortSignal): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  await new Promise<void>((resolve) => {
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
  signal?.throwIfAborted();
}

/** The same work, with its progress reported as the stretch from `from` to `to` of the whole. */
export function stage(work: Work, from: number, to: number): Work {
  return { ...work, onProgress: (done) => work.onProgress?.(from + done * (to - from)) };
}

/** The same way of running work, for a side task whose progress is not shown. */
export const quietly = ({ run, threads, signal }: Work): Work => ({ run, threads, signal });
