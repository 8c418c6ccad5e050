import { extname } from 'node:path';
import { checkImageSize as checkSize } from '@fic/images';
import { FileError } from '@fic/node/files';
import { outputName } from '../io/output.js';

/** Refuses a size that a type of file cannot hold. The path's extension names the type, unless it is given. */
export function checkImageSize(
  path: string,
  size: { width: number; height: number },
  type = extname(path).slice(1).toLowerCase(),
): void {
  try {
    checkSize(type, size);
  } catch (error) {
    throw new FileError(outputName(path), error);
  }
}
