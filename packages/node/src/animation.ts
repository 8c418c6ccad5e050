// The start and each iteration of a decode, as the frames of an animation.
import { type Decoded, type DecodeOptions, decode, type Header, iterations, type Picture } from '@fic/codec';
import { toSrgb } from '@fic/images';
import type { Size } from './compression.js';

/** Where frames go. */
export interface Animation {
  /** Refuses what could not be written. */
  prepare(size: Size, frames: number): Promise<void>;
  add(frame: Picture): Promise<void>;
  finish(): Promise<void>;
}

/** A lower bound on the decoder's iterations. Where the header does not give one, one pixel is decoded to find it. */
async function leastIterations(bytes: Uint8Array, header: Header, options: DecodeOptions): Promise<number> {
  const { start, crop, maxPixels } = options;
  if (header.iterations > 0 && options.iterations !== undefined) return options.iterations;
  if (!start && !crop) return header.iterations;
  const { x, y, width, height } = crop ?? { x: 0, y: 0, ...header };
  const middle = { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2), width: 1, height: 1 };
  return (await decode(bytes, { start, crop: middle, filter: false, maxPixels })).iterations;
}

/** Refuses, before the picture is decoded, an animation that is sure to be too large. */
export async function checkAnimation(
  animation: Animation,
  file: { bytes: Uint8Array; header: Header },
  size: Size,
  options: DecodeOptions,
): Promise<void> {
  const frames = 1 + (await leastIterations(file.bytes, file.header, options));
  await animation.prepare(size, frames);
}

export async function animate(
  animation: Animation,
  bytes: Uint8Array,
  last: Decoded,
  options: DecodeOptions,
): Promise<void> {
  await animation.prepare(last, last.iterations + 1);
  const metadata = { icc: last.metadata?.icc };
  for await (const frame of iterations(bytes, options))
    await animation.add(await toSrgb({ ...frame, metadata }));
  await animation.finish();
}
