// Finds the step that meets a goal.
import type { Bytes } from '@fic/ifs-core/internal';
import type { PictureEncoder } from './coder.js';
import type { Picture } from './picture.js';
import { type Goal, rangeOf } from './rate/goal.js';
import { solve } from './rate/solve.js';
import { stage, type Work } from './work.js';

/** Only tiny or very plain pictures, whose curves are staircases, need more than three. */
const MAX_ENCODES = 12;

/** The encode that meets the goal most narrowly or, at a surplus below 0, the one that comes nearest. */
export async function encodeToGoal(
  picture: Picture,
  encoder: PictureEncoder,
  goal: Goal,
  work: Work,
): Promise<{ bytes: Bytes; step: number; surplus: number }> {
  const { direction } = goal;
  const range = rangeOf(goal);
  const { step: first, slope, window = goal.window } = await encoder.aim(goal, stage(work, 0, 0));

  // Each encode fills half of what is left of the progress bar.
  let left = 1;
  const attempt = async (x: number) => {
    left /= 2;
    const step = Math.exp(direction * x);
    const bytes = await encoder.encode(step, stage(work, 1 - 2 * left, 1 - left));
    return { x, step, bytes, surplus: await goal.surplus(bytes, picture) };
  };
  const start = direction * Math.log(first);
  const trials = await solve(attempt, { window, range, start, slope, maxTrials: MAX_ENCODES });
  if (trials.every(({ x, surplus }) => surplus < 0 && x < range[1])) trials.push(await attempt(range[1]));

  work.onProgress?.(1);
  trials.sort((a, b) => a.surplus - b.surplus);
  return trials.find(({ surplus }) => surplus >= 0) ?? trials[trials.length - 1];
}
