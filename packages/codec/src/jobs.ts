import { attractorTask } from './decoder/attractor.js';
import { finishTask } from './decoder/finish.js';
import { exactTask, lossyTask } from './encoder/tile.js';
import { FicError } from './errors.js';
import type { Job, Task } from './work.js';
import { detailTask } from './zoom/detail.js';
import { patchTask } from './zoom/patch.js';

const TASKS: Task<unknown, unknown>[] = [
  lossyTask,
  exactTask,
  attractorTask,
  finishTask,
  detailTask,
  patchTask,
];

/** Does a job that `encode` or `decode` handed to their `run` option. Call it from a worker. */
export function runJob({ task, input }: Job): unknown {
  const found = TASKS.find(({ name }) => name === task);
  if (!found) throw new FicError('bad-option', `"${task}" is not a job of this codec`);
  return found.perform(input);
}
