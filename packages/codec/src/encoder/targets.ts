// Finds the step that meets a goal. Quick encodes of a sample of the picture find the neighbourhood and the slope
// there, so that one or two real encodes are usually enough.
import type { Bytes } from '@fic/ifs-core/internal';
import { DEFAULT_QUALITY } from '../defaults.js';
import type { Picture } from '../picture.js';
import { stage, type Work } from '../work.js';
import { PROBE } from './efforts.js';
import { encodeLossy, type FileSettings } from './file.js';
import type { Goal } from './goals.js';
import { stepFor } from './quality.js';
import { slopeOf, solve } from './solve.js';

/** Targets may go past both ends of the quality scale. */
const STEPS = [0.25, 1000];
/** Only tiny or very plain pictures, whose curves are staircases, need more than three. */
const MAX_ENCODES = 12;

const SAMPLE_PIXELS = 2 ** 19;

/** Evenly spaced bands of the picture, joined: a third of it, or fewer for a large one. */
function sampleOf(picture: Picture, rows: number): Picture {
  const { width, height, channels } = picture;
  const every = Math.max(3, (width * height) / SAMPLE_PIXELS);
  const bands = Math.round(height / rows / every);
  if (bands < 2) return picture;
  const bandLength = rows * width * channels;
  const data = new Uint8Array(bands * bandLength);
  for (let band = 0; band < bands; band++) {
    const from = Math.floor(((band + 0.5) * (height - rows)) / bands) * width * channels;
    data.set(picture.data.subarray(from, from + bandLength), band * bandLength);
  }
  return { width, height: bands * rows, channels, data };
}

/** The encode that meets the goal most narrowly or, at a surplus below 0, the one that comes nearest. */
export async function encodeToGoal(
  picture: Picture,
  goal: Goal,
  settings: FileSettings,
  work: Work,
): Promise<{ bytes: Bytes; step: number; surplus: number }> {
  const { direction, window } = goal;
  const range = STEPS.map((step) => direction * Math.log(step)).sort((a, b) => a - b) as [number, number];
  const attempt = async (shown: Picture, how: FileSettings, x: number, watched: Work) => {
    const step = Math.exp(direction * x);
    const bytes = await encodeLossy(shown, step, how, watched);
    return { x, step, bytes, surplus: await goal.surplus(bytes, shown) };
  };

  const sample = sampleOf(picture, goal.band);
  const quick = settings.block ? settings : { ...settings, efforts: PROBE };
  const probe = async (x: number) => {
    const { surplus } = await attempt(sample, quick, x, stage(work, 0, 0));
    return { x, surplus: surplus + (settings.block ? 0 : goal.probeHandicap) };
  };
  const start = direction * Math.log(goal.firstStep ?? stepFor(DEFAULT_QUALITY, settings.tune));
  const probes = await solve(probe, { window, range, start, slope: goal.slope, maxTrials: goal.probes });
  const slope = slopeOf(probes, goal.slope);
  const nearest = probes[probes.length - 1];

  // Each encode fills half of what is left of the progress bar.
  let left = 1;
  const encode = (x: number) => {
    left /= 2;
    return attempt(picture, settings, x, stage(work, 1 - 2 * left, 1 - left));
  };
  const guess = nearest.x + (window / 2 - nearest.surplus) / slope;
  const trials = await solve(encode, { window, range, start: guess, slope, maxTrials: MAX_ENCODES });
  if (trials.every(({ x, surplus }) => surplus < 0 && x < range[1])) trials.push(await encode(range[1]));

  work.onProgress?.(1);
  trials.sort((a, b) => a.surplus - b.surplus);
  return trials.find(({ surplus }) => surplus >= 0) ?? trials[trials.length - 1];
}
