import type { FicErrorCode } from '@fic/codec';
import type { ImageErrorCode } from '@fic/images';

/**
 * One of the codec's codes or an image file's; the system's, such as `ENOENT`; or one of these:
 * - `exists`: the output is there already, and may not be replaced.
 * - `no-folder`: the output's folder is not there.
 * - `failed`: anything else. The `cause` says what.
 */
export type FileErrorCode = FicErrorCode | ImageErrorCode | `E${string}` | 'exists' | 'no-folder' | 'failed';

/** What `fic/node` rejects with. The message names the file, the cause and any remedy. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly code: FileErrorCode;

  constructor(
    /** The file at fault, unless it was given as bytes or the fault is in the options. */
    readonly path: string | undefined,
    cause: unknown,
  ) {
    super(path === undefined ? explain(cause) : `${path}: ${explain(cause)}`, { cause });
    this.code = (codeOf(cause) || 'failed') as FileErrorCode;
  }
}

/** A cause for a `FileError`. The `option` that would help stands in the message in backticks. */
export const refusal = (code: FileErrorCode, message: string, option?: string): Error =>
  Object.assign(new Error(message), { code, option });

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file of that name is in the way',
  EFBIG: 'the file would be over the size that the system allows',
  EISDIR: 'is a folder, not a file',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is not a folder',
  EPERM: 'permission denied',
  EPIPE: 'the pipe was closed',
  EROFS: 'the disk is read-only',
};

export const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

/** The cause in plain words, with any remedy. `spell` may reword the options that the remedy has in backticks. */
export function explain(error: unknown, spell = (text: string) => text): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof FileError)
    return `${error.path === undefined ? '' : `${error.path}: `}${explain(error.cause, spell)}`;
  if (error.name === 'FicError' && codeOf(error) === 'too-large')
    return spell(`${error.message}; raise it with \`maxPixels\``);
  if ('option' in error && error.option) return spell(error.message);
  return SYSTEM_ERRORS[codeOf(error)] ?? error.message;
}

/** Runs `work`, and puts the file's name on any error that does not have one yet. */
export async function blaming<T>(path: string | undefined, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(path, error);
  }
}
