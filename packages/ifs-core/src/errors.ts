/**
 * - `syntax`: text is not a system, an address or a rule.
 * - `newer-version`: a JSON file needs a later release.
 * - `bad-system`, `bad-option`: a value is missing or out of range.
 * - `unknown-name`: no preset or entry has that name.
 * - `diverges`: the system has no attractor.
 * - `not-contractive`: the work needs maps that contract, and not only on average.
 * - `singular`: the work needs the inverse of a map that has none.
 * - `empty`: there is nothing in the view, or no shape in the picture.
 * - `too-large`: the input is over one of `LIMITS`.
 */
export type IfsErrorCode =
  | 'syntax'
  | 'newer-version'
  | 'bad-system'
  | 'bad-option'
  | 'unknown-name'
  | 'diverges'
  | 'not-contractive'
  | 'singular'
  | 'empty'
  | 'too-large';

/** What this library throws for anything wrong with its input. */
export class IfsError extends Error {
  override readonly name = 'IfsError';

  constructor(
    readonly code: IfsErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function checkRange(what: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new IfsError('bad-option', `${what} must be from ${least} to ${most}, not ${value}`);
}

export function checkWhole(what: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new IfsError('bad-option', `${what} must be a whole number from ${least} to ${most}, not ${value}`);
}

export function checkChoice<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new IfsError(
    'bad-option',
    `${what} must be one of ${choices.join(', ')}, not ${quote(String(value))}`,
  );
}

const LONGEST_QUOTE = 60;

/** Someone's text as it may stand in a message: short, and with no control characters. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${short.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, '\uFFFD')}"`;
}
