import type { Picture } from '@fic/codec';
import type { Sharp } from 'sharp';
import { srgbProfile } from '../colour/icc-writer.js';
import { toRgba } from '../pixels/channels.js';
import { loadSharp } from '../pixels/sharp.js';
import { withWebpProfile } from './embed.js';

export interface Timing {
  frameMs?: number;
  /** Where the last frame is the result, it stays longer before the loop starts again. */
  lastFrameMs?: number;
}

/** A looping GIF of frames of one size. */
export async function toGif(frames: Picture[], timing?: Timing): Promise<Uint8Array> {
  const delay = delaysOf(frames, timing);
  return (await toPages(frames)).gif({ delay, effort: 4, keepDuplicateFrames: true }).toBuffer();
}

/** A looping, lossless WebP of sRGB frames of one size. */
export async function toAnimatedWebp(frames: Picture[], timing?: Timing): Promise<Uint8Array> {
  const delay = delaysOf(frames, timing);
  const file = await (await toPages(frames)).webp({ delay, lossless: true, effort: 0 }).toBuffer();
  return withWebpProfile(file, srgbProfile('rgb'));
}

const delaysOf = (frames: Picture[], { frameMs = 500, lastFrameMs = 2000 }: Timing = {}): number[] =>
  frames.map((_, index) => (index === frames.length - 1 ? lastFrameMs : frameMs));

/** sharp takes an animation as one tall picture. */
async function toPages(frames: Picture[]): Promise<Sharp> {
  const { width, height } = frames[0];
  const strip = new Uint8Array(width * height * 4 * frames.length);
  for (const [index, frame] of frames.entries()) strip.set(toRgba(frame).data, index * width * height * 4);
  const raw = { width, height: height * frames.length, channels: 4, pageHeight: height } as const;
  return (await loadSharp())(strip, { raw, limitInputPixels: false });
}
