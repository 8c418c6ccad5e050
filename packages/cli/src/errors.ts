import { codeOf, explain } from '@fic/node/files';

export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

/** The command line itself is wrong. */
export class UsageError extends Error {
  readonly code = 'bad-option';
}

export const exitCodeOf = (error: unknown): number =>
  codeOf(error) === 'bad-option' ? EXIT_USAGE : EXIT_FAILED;

/** The flag for an option of the libraries. */
export const flagOf = (option: string): string =>
  option === 'overwrite' ? '--force' : `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/** A library's words, with flags for the options that it has in backticks. */
export const withFlags = (text: string): string => text.replace(/`(\w+)`/g, (_, option) => flagOf(option));

export const messageOf = (error: unknown): string => explain(error, withFlags);
