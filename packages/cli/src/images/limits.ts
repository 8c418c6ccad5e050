import { extname } from 'node:path';
import { checkAnimationSize as checkAnimation, checkImageSize as checkImage } from '@fic/images';
import { FileError } from '../errors.js';
import { outputName } from '../io/output.js';

interface Size {
  width: number;
  height: number;
}

const typeOf = (path: string): string => extname(path).slice(1).toLowerCase();

function naming(path: string, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw new FileError(outputName(path), error);
  }
}

/** Refuses a size that a type of file cannot hold. The path's extension names the type, unless it is given. */
export const checkImageSize = (path: string, size: Size, type = typeOf(path)): void =>
  naming(path, () => checkImage(type, size));

export const checkAnimationSize = (path: string, size: Size, frames: number, maxPixels?: number): void =>
  naming(path, () => checkAnimation(typeOf(path), size, frames, maxPixels));
