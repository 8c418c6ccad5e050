export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** Something is wrong with one file. `cause` is an error, or the reason in words. */
export class FileError extends Error {
  constructor(file: string, cause: unknown) {
    super(`${file}: ${explain(cause)}`, { cause });
  }
}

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

/** The cause in plain words, with the remedy where there is one. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === 'FicError' && codeOf(error) === 'too-large') {
    return `${error.message}; raise it with --max-pixels`;
  }
  if ('option' in error && error.option)
    return error.message.replace(`\`${error.option}\``, `--${error.option}`);
  return SYSTEM_ERRORS[codeOf(error)] ?? error.message;
}

export function exitCodeOf(error: unknown): number {
  if (error instanceof FileError) return exitCodeOf(error.cause);
  return error instanceof UsageError || codeOf(error) === 'bad-option' ? EXIT_USAGE : EXIT_FAILED;
}

/** Runs `work`, and puts the file's name on any error that does not have one yet. */
export async function blaming<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(file, error);
  }
}
