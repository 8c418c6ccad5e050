import { argumentChecks } from '@fic/ifs-core/internal';
import { FicError } from './errors.js';

export const { checkOptions } = /* @__PURE__ */ argumentChecks(
  (message) => new FicError('bad-option', message),
);

/** What every function takes that reads a file. */
export const LIMIT_OPTIONS = { maxPixels: 'number' } as const;

interface Range {
  least: number;
  most?: number;
  whole?: boolean;
}

/** Refuses an option that is given and is not a number in range. */
export function checkNumber(
  name: string,
  value: number | undefined,
  { least, most = Infinity, whole }: Range,
): void {
  if (value === undefined) return;
  if (Number.isFinite(value) && value >= least && value <= most && (!whole || Number.isInteger(value)))
    return;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  throw new FicError('bad-option', `${name} must be a ${whole ? 'whole ' : ''}number ${range}, not ${value}`);
}

/** Refuses an option that is given and is none of its choices. */
export function checkChoice<Value>(name: string, value: Value | undefined, choices: readonly Value[]): void {
  if (value === undefined || choices.includes(value)) return;
  const list = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  throw new FicError('bad-option', `${name} must be ${list}, not ${value}`);
}
