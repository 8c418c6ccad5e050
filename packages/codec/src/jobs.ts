import { lossyTask } from './adaptive/encoder/tile.js';
import { classicTask } from './classic/encoder/tile.js';
import { DECODERS } from './decoders.js';
import { FicError } from './errors.js';
import { losslessTask } from './lossless/file.js';
import { attractorTask, finishTask } from './tiles/tasks.js';
import type { Job, Task } from './work.js';
import { detailTask } from './zoom/detail.js';
import { patchTask } from './zoom/patch.js';
import { thumbnailTask } from './zoom/thumbnail.js';

const tasks = (): Task<unknown, unknown>[] => [
  lossyTask,
  classicTask,
  losslessTask,
  ...DECODERS.flatMap((decoder) =>
    [attractorTask, finishTask, detailTask, patchTask, thumbnailTask].map((of) => of(decoder)),
  ),
];

/** Does a job that `encode` or `decode` handed to their `run` option. Call it from a worker. */
export function runJob({ task, input }: Job): unknown {
  const found = tasks().find(({ name }) => name === task);
  if (!found) throw new FicError('bad-option', `"${task}" is not a job of this codec`);
  return found.perform(input);
}
