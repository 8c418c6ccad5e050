import type { WorkOptions } from '@fic/ifs-core';
import { mapConcurrently } from '@fic/ifs-core/internal';
import { checkNumber } from './options.js';

/** A piece of the codec's work, to be passed to `runJob` on any thread. What it holds is not part of the API. */
export interface Job {
  readonly task: string;
  readonly input: unknown;
}

export type Work = WorkOptions<Job, unknown>;

/** A function that can run on another thread: its input and output are cloneable, and jobs.ts lists it. */
export interface Task<Input, Output> {
  name: string;
  perform(input: Input): Output;
}

export function checkThreads({ threads }: Work): void {
  checkNumber('threads', threads, { least: 1, whole: true });
}

/** Performs a task for each item. An input is made only when its turn comes, which bounds memory. */
export function performAll<Item, Input, Output>(
  task: Task<Input, Output>,
  items: readonly Item[],
  inputFor: (item: Item) => Input,
  work: Work,
): Promise<Output[]> {
  const { run } = work;
  checkThreads(work);
  if (!run)
    return mapConcurrently(items, (item) => pause(work).then(() => task.perform(inputFor(item))), {
      ...work,
      threads: 1,
    });
  return mapConcurrently(
    items,
    (item) => run({ task: task.name, input: inputFor(item) }) as Promise<Output>,
    work,
  );
}

/** On the calling thread, whatever would abort the signal can run only if the event loop gets a turn. */
async function pause({ signal }: Work): Promise<void> {
  if (!signal) return;
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
}

/** The same work, with its progress reported as the stretch from `from` to `to` of the whole. */
export function stage(work: Work, from: number, to: number): Work {
  return { ...work, onProgress: (done) => work.onProgress?.(from + done * (to - from)) };
}
