import { extname } from 'node:path';
import { checkImageSize as checkSize } from '@fic/images';
import { FileError } from '@fic/node/files';
import { outputName } from '../io/output.js';

/** Refuses a size that the type of file, which the path's extension names, cannot hold. */
export function checkImageSize(path: string, size: { width: number; height: number }): void {
  try {
    checkSize(extname(path).slice(1).toLowerCase(), size);
  } catch (error) {
    throw new FileError(outputName(path), error);
  }
}
