// Finds the step that gives a size or a PSNR. Quick encodes of a sample of the picture find the neighbourhood and
// the slope there, so that one or two real encodes are usually enough.
import { decode } from '../decode.js';
import { FicError } from '../errors.js';
import { psnr } from '../metrics/difference.js';
import type { Picture } from '../picture.js';
import { stage, type Work } from '../work.js';
import { PROBE } from './efforts.js';
import { encodeFile } from './file.js';
import { DEFAULT_QUALITY, stepFor } from './quality.js';
import { slopeOf, solve } from './solve.js';
import type { Settings } from './tile.js';

/** Targets may go past both ends of the quality scale. */
const STEPS = [0.5, 1000];
const MAX_PROBES = 3;
/** Only tiny or very plain pictures, whose curves are staircases, need more than three. */
const MAX_ENCODES = 12;

/** A target, put so that its surplus rises with `direction × log(step)`. */
interface Goal {
  direction: 1 | -1;
  window: number;
  slope: number;
  /** How much more surplus a real encode has than a probe, for a typical photograph. */
  probeHandicap: number;
  /** `shown` is the picture that `bytes` hold: the whole, or the sample. */
  surplus(bytes: Uint8Array, shown: Picture): Promise<number>;
  refusal(bestSurplus: number): string;
}

/** At most `size` bytes, and at least 97% of that. */
export function sizeGoal(picture: Picture, size: number): Goal {
  return {
    direction: 1,
    window: -Math.log(0.97),
    slope: 1.15,
    probeHandicap: 0.16,
    surplus: async (bytes, shown) => Math.log((size * shown.height) / (bytes.length * picture.height)),
    refusal: (surplus) =>
      `${size} bytes is out of reach: the smallest file is ${Math.round(size / Math.exp(surplus))} bytes`,
  };
}

/** At least `decibels`, and at most 0.3 dB more. */
export function psnrGoal(decibels: number, work: Work): Goal {
  const quietly = { run: work.run, threads: work.threads, signal: work.signal, maxPixels: Infinity };
  return {
    direction: -1,
    window: 0.3,
    slope: 6,
    probeHandicap: 0.15,
    surplus: async (bytes, shown) => Math.min(psnr(shown, await decode(bytes, quietly)) - decibels, 100),
    refusal: (surplus) =>
      `${decibels} dB is out of reach: the best lossy file has ${(decibels + surplus).toFixed(1)} dB, and a lossless one is exact`,
  };
}

const BAND = 32;
const SAMPLE_PIXELS = 2 ** 19;

/** Evenly spaced bands of the picture, joined: a third of it, or fewer for a large one. */
function sampleOf(picture: Picture): Picture {
  const { width, height, channels } = picture;
  const every = Math.max(3, (width * height) / SAMPLE_PIXELS);
  const bands = Math.round(height / BAND / every);
  if (bands < 2) return picture;
  const bandLength = BAND * width * channels;
  const data = new Uint8Array(bands * bandLength);
  for (let band = 0; band < bands; band++) {
    const from = Math.floor(((band + 0.5) * (height - BAND)) / bands) * width * channels;
    data.set(picture.data.subarray(from, from + bandLength), band * bandLength);
  }
  return { width, height: bands * BAND, channels, data };
}

export async function encodeToGoal(
  picture: Picture,
  goal: Goal,
  settings: Settings,
  work: Work,
): Promise<{ bytes: Uint8Array; step: number }> {
  const { direction, window } = goal;
  const range = STEPS.map((step) => direction * Math.log(step)).sort((a, b) => a - b) as [number, number];
  const attempt = async (shown: Picture, how: Settings, x: number, watched: Work) => {
    const step = Math.exp(direction * x);
    const bytes = await encodeFile(shown, { ...how, step }, watched);
    return { x, step, bytes, surplus: await goal.surplus(bytes, shown) };
  };

  const sample = sampleOf(picture);
  const quick = settings.block ? settings : { ...settings, effort: PROBE, maps: false };
  const probe = async (x: number) => {
    const { surplus } = await attempt(sample, quick, x, stage(work, 0, 0));
    return { x, surplus: surplus + (settings.block ? 0 : goal.probeHandicap) };
  };
  const start = direction * Math.log(stepFor(DEFAULT_QUALITY));
  const probes = await solve(probe, { window, range, start, slope: goal.slope, maxTrials: MAX_PROBES });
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

  const [best] = trials.filter(({ surplus }) => surplus >= 0).sort((a, b) => a.surplus - b.surplus);
  if (!best)
    throw new FicError('unreachable-target', goal.refusal(Math.max(...trials.map(({ surplus }) => surplus))));
  work.onProgress?.(1);
  return best;
}
