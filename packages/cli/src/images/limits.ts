// What an output cannot hold is known from its size alone, and is best said before the work.
import { extname } from 'node:path';
import { DEFAULT_MAX_PIXELS, FicError } from '@fic/codec';
import { FileError } from '../errors.js';
import { outputName } from '../io/output.js';
import { plural } from '../terminal/text.js';

interface Size {
  width: number;
  height: number;
}

const LONGEST_SIDES: Record<string, number | undefined> = {
  jpg: 65500,
  jpeg: 65500,
  webp: 16383,
  avif: 16384,
  gif: 65535,
};

/** Refuses a size that a type of file cannot hold. The path's extension names the type, unless it is given. */
export function checkImageSize(
  path: string,
  { width, height }: Size,
  type = extname(path).slice(1).toLowerCase(),
): void {
  const longest = LONGEST_SIDES[type] ?? Infinity;
  if (Math.max(width, height) <= longest) return;
  const remedy = type === 'gif' ? 'make it smaller' : 'write a .png';
  throw new FileError(
    outputName(path),
    `${width}×${height} is over .${type}'s limit of ${longest} pixels a side; ${remedy}`,
  );
}

/** A GIF is put together in memory, so the pixel limit holds for all its frames together. */
export function checkAnimationSize(
  path: string,
  size: Size,
  frames: number,
  maxPixels = DEFAULT_MAX_PIXELS,
): void {
  checkImageSize(path, size);
  if (frames * size.width * size.height <= maxPixels) return;
  const animation = `an animation of ${plural(frames, 'frame')} of ${size.width}×${size.height}`;
  throw new FileError(
    path,
    new FicError('too-large', `${animation} is over the limit of ${maxPixels} pixels`),
  );
}
