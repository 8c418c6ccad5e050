// The start and each iteration of a decode, as the frames of a GIF.
import { type Decoded, type DecodeOptions, decode, type Header, iterations, readMetadata } from '@fic/codec';
import { checkAnimationSize, type Tagged, toGif, toSrgb } from '@fic/images';
import { blaming } from './files/errors.js';
import type { Destination } from './files/write.js';

/** No more than the decoder will take. Where the header cannot say how many, one tile is asked. */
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
  gif: Destination,
  file: { bytes: Uint8Array; header: Header },
  size: { width: number; height: number },
  options: DecodeOptions,
): Promise<void> {
  const frames = 1 + (await leastIterations(file.bytes, file.header, options));
  await blaming(gif.name, () => checkAnimationSize('gif', size, frames, options.maxPixels));
}

export async function animate(
  gif: Destination,
  bytes: Uint8Array,
  last: Decoded,
  options: DecodeOptions,
): Promise<void> {
  const { maxPixels } = options;
  await blaming(gif.name, () => checkAnimationSize('gif', last, last.iterations + 1, maxPixels));
  const metadata = readMetadata(bytes, { maxPixels });
  const frames: Tagged[] = [];
  for await (const frame of iterations(bytes, options)) frames.push(await toSrgb({ ...frame, metadata }));
  await blaming(gif.name, async () => gif.write(await toGif(frames)));
}
