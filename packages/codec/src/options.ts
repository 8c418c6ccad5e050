import { FicError } from './errors.js';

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
