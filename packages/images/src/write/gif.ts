import type { Picture } from '@fic/codec';
import { toRgba } from '../pixels/channels.js';
import { loadSharp } from '../pixels/sharp.js';

export interface Timing {
  frameMs?: number;
  /** The last frame is the result, so it stays longer before the loop starts again. */
  lastFrameMs?: number;
}

/** A looping GIF of frames of one size. */
export async function toGif(
  frames: Picture[],
  { frameMs = 500, lastFrameMs = 2000 }: Timing = {},
): Promise<Uint8Array> {
  const { width, height } = frames[0];
  const strip = new Uint8Array(width * height * 4 * frames.length);
  for (const [index, frame] of frames.entries()) strip.set(toRgba(frame).data, index * width * height * 4);
  const raw = { width, height: height * frames.length, channels: 4, pageHeight: height } as const;
  const delay = frames.map((_, index) => (index === frames.length - 1 ? lastFrameMs : frameMs));
  const sharp = await loadSharp();
  const gif = sharp(strip, { raw, limitInputPixels: false }).gif({
    delay,
    effort: 4,
    keepDuplicateFrames: true,
  });
  return gif.toBuffer();
}
