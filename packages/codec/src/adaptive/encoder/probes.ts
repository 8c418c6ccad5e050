// Quick encodes of a sample of the picture find a target's neighbourhood and the slope there, so that one or two real
// encodes are usually enough.
import { DEFAULT_QUALITY } from '../../defaults.js';
import type { Picture } from '../../picture.js';
import { type Goal, rangeOf, TOP_SCORE } from '../../rate/goal.js';
import { stepFor } from '../../rate/quality.js';
import { slopeOf, solve } from '../../rate/solve.js';
import type { Work } from '../../work.js';
import { PROBE } from './efforts.js';
import { encodeLossy, type FileSettings } from './file.js';
import { QUALITIES } from './quality.js';

interface Probing {
  /** The rows of each band of the sample. */
  band: number;
  probes: number;
  /** How much more surplus a real encode has than a probe, for a typical photograph. */
  bias: number;
}

const PROBING: Record<Goal['kind'], Probing> = {
  size: { band: 32, probes: 3, bias: 0.08 },
  psnr: { band: 32, probes: 3, bias: 0.7 },
  // The score looks at the picture a thirty-second of its size too, which narrow bands would spoil.
  score: { band: 256, probes: 1, bias: 0.11 },
};

/** A photograph scores about 70 at this step. */
const STEP_AT_70 = 14;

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

export async function probeFor(
  picture: Picture,
  goal: Goal,
  settings: FileSettings,
  work: Work,
): Promise<{ step: number; slope: number }> {
  const { direction, window } = goal;
  const { band, probes: maxTrials, bias } = PROBING[goal.kind];
  const sample = sampleOf(picture, band);
  const quick = { ...settings, efforts: PROBE };
  const probe = async (x: number) => {
    const bytes = await encodeLossy(sample, Math.exp(direction * x), quick, work);
    return { x, surplus: (await goal.surplus(bytes, sample)) + bias };
  };
  const first =
    goal.kind === 'score'
      ? STEP_AT_70 * ((TOP_SCORE - goal.target) / 30) ** (1 / goal.slope)
      : stepFor(DEFAULT_QUALITY, QUALITIES[settings.tune]);
  const start = direction * Math.log(first);
  const probes = await solve(probe, { window, range: rangeOf(goal), start, slope: goal.slope, maxTrials });
  const slope = slopeOf(probes, goal.slope);
  const nearest = probes[probes.length - 1];
  return { step: Math.exp(direction * (nearest.x + (window / 2 - nearest.surplus) / slope)), slope };
}
