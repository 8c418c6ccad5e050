// What an output cannot hold is known from its size alone, and is best said before the work.

import { DEFAULT_MAX_PIXELS, FicError } from '@fic/codec';
import { ImageError } from '../errors.js';
import type { Size } from '../pixels/samples.js';

const LONGEST_SIDES: Record<string, number | undefined> = {
  jpg: 65500,
  jpeg: 65500,
  webp: 16383,
  avif: 16384,
  gif: 65535,
};

/** Refuses a size that a type of file cannot hold. */
export function checkImageSize(type: string, { width, height }: Size): void {
  const longest = LONGEST_SIDES[type] ?? Infinity;
  if (Math.max(width, height) <= longest) return;
  const remedy = type === 'gif' ? 'make it smaller' : 'write a .png';
  throw new ImageError(
    'output-limit',
    `${width}×${height} is over .${type}'s limit of ${longest} pixels a side; ${remedy}`,
  );
}

/** An animated GIF or WebP is put together in memory, so the pixel limit holds for all its frames together. */
export function checkAnimationSize(
  type: string,
  size: Size,
  frames: number,
  maxPixels = DEFAULT_MAX_PIXELS,
): void {
  checkImageSize(type, size);
  if (frames * size.width * size.height <= maxPixels) return;
  const animation = `an animation of ${frames} ${frames === 1 ? 'frame' : 'frames'} of ${size.width}×${size.height}`;
  throw new FicError('too-large', `${animation} is over the limit of ${maxPixels} pixels`);
}
