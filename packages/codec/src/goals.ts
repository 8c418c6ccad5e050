// The targets that an encode can be given.

import type { Metadata } from './container/chunks.js';
import { decode } from './decode.js';
import { psnr } from './metrics/difference.js';
import { ssimulacra2 } from './metrics/ssimulacra2.js';
import type { Picture } from './picture.js';
import { type Goal, TOP_SCORE } from './rate/goal.js';
import { quietly, type Work } from './work.js';

interface Targets extends Work {
  targetSize?: number;
  targetScore?: number;
  targetPsnr?: number;
  metadata?: Metadata;
}

export function goalOf(picture: Picture, options: Targets): Goal | undefined {
  const { targetSize, targetScore, targetPsnr, metadata = {} } = options;
  const decodeQuietly = (bytes: Uint8Array) => decode(bytes, { ...quietly(options), maxPixels: Infinity });
  if (targetSize) return sizeGoal(picture, targetSize, metadata);
  if (targetScore) return scoreGoal(targetScore, decodeQuietly);
  return targetPsnr ? psnrGoal(targetPsnr, decodeQuietly) : undefined;
}

/** At most `size` bytes, and at least 97% of that. */
function sizeGoal(picture: Picture, size: number, metadata: Metadata): Goal {
  const fixed = Object.values(metadata).reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0);
  // Metadata that leaves no room still has to give a finite miss.
  const room = Math.max(size - fixed, 1);
  return {
    kind: 'size',
    target: size,
    direction: 1,
    window: -Math.log(0.97),
    slope: 1,
    surplus: async (bytes, shown) =>
      Math.log((room * shown.height) / ((bytes.length - fixed) * picture.height)),
    refusal: (surplus) =>
      `${size} bytes is out of reach: the smallest file is ${fixed + Math.round(room / Math.exp(surplus))} bytes`,
  };
}

type Decode = (bytes: Uint8Array) => Promise<Picture>;

/** At least `decibels`, and at most 0.3 dB more. */
function psnrGoal(decibels: number, decodeQuietly: Decode): Goal {
  return {
    kind: 'psnr',
    target: decibels,
    direction: -1,
    window: 0.3,
    slope: 6,
    surplus: async (bytes, shown) => Math.min(psnr(shown, await decodeQuietly(bytes)) - decibels, 100),
    refusal: (surplus) =>
      `${decibels} dB is out of reach: the best lossy file has ${(decibels + surplus).toFixed(1)} dB, and a lossless one is exact`,
  };
}

/** What a score lacks of 100 grows as this power of the step. */
const SCORE_POWER = 0.8;

/** At least `score`, and at most 1 more. */
function scoreGoal(score: number, decodeQuietly: Decode): Goal {
  const lack = TOP_SCORE - score;
  return {
    kind: 'score',
    target: score,
    direction: -1,
    window: Math.log(lack / Math.max(lack - 1, lack / 2)),
    slope: SCORE_POWER,
    surplus: async (bytes, shown) =>
      Math.log(lack / (TOP_SCORE - ssimulacra2(shown, await decodeQuietly(bytes)))),
    refusal: (surplus) =>
      `a score of ${score} is out of reach: the best lossy file has ${(TOP_SCORE - lack / Math.exp(surplus)).toFixed(1)}, and a lossless one is exact`,
  };
}
