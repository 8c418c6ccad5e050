// From the caller's options to what the classic encoder does.
import type { Form, MapRules } from '../../container/layout.js';
import { MAX_DOMAIN_STEP, MAX_LOG, MIN_LOG } from '../../container/version-3.js';
import { FicError } from '../../errors.js';
import { checkChoice, checkNumber } from '../../options.js';
import { CONTRAST_UNIT } from '../blocks.js';
import { MAX_CONTRAST } from '../constants.js';
import type { Search } from './matcher.js';
import type { PlaneSettings } from './plane.js';

/** Each of these implies `coder: 'classic'`. */
export interface ClassicOptions {
  /**
   * One side for all range blocks, each with its least-error map; or the least and the largest side in a quadtree.
   * Sides are powers of two from 2 to 64. The default is `[2, 64]`.
   */
  block?: number | readonly [least: number, largest: number];
  /** The lattice that domains lie on, from 1 to 64. By default it is 4, and a pruned quadtree's near domains have 2. */
  domainStep?: number;
  /** The default is 8. */
  isometries?: 1 | 8;
  /** From 0.1 to 2. Contrasts are eighths of this. The default is 1, or 15/16 in the offset form. */
  maxContrast?: number;
  /** The default is `saupe`, or `full` for one size of block. */
  search?: Search;
  /** In place of `quality`: split a block while its RMS collage error is over this, in levels. */
  tolerance?: number;
  /** The default is `mean`. */
  form?: Form;
}

export interface ClassicSettings extends Omit<PlaneSettings, 'step'> {
  /** For alpha. */
  effort: number;
}

/** From effort 1. */
const EFFORTS: Pick<PlaneSettings, 'candidates' | 'radius' | 'passes'>[] = [
  { candidates: 32, radius: 0, passes: 1 },
  { candidates: 32, radius: 1, passes: 2 },
  { candidates: 96, radius: 1, passes: 2 },
  { candidates: 192, radius: 2, passes: 2 },
  { candidates: 320, radius: 2, passes: 3 },
  { candidates: 640, radius: 3, passes: 3 },
  { candidates: 1280, radius: 3, passes: 3 },
  { candidates: 2560, radius: 4, passes: 4 },
  { candidates: 5120, radius: 5, passes: 5 },
];

/** Half the lattice for near domains saves 3%. For far ones it saves under 1%, and makes four times the search. */
const [NEAR_STEP, FAR_STEP] = [2, 4];
/** With contrasts under 1, the offset form is a contraction. */
export const MAX_CONTRASTS: Record<Form, number> = { mean: 1, offset: 15 / 16 };

function logsOf(block: NonNullable<ClassicOptions['block']>): number[] {
  const logs = (typeof block === 'number' ? [block, block] : Array.from(block)).map((side) =>
    typeof side === 'number' ? Math.log2(side) : Number.NaN,
  );
  if (
    logs.length === 2 &&
    logs.every(Number.isInteger) &&
    MIN_LOG <= logs[0] &&
    logs[0] <= logs[1] &&
    logs[1] <= MAX_LOG
  )
    return logs;
  const given = typeof block === 'number' ? block : JSON.stringify(block);
  throw new FicError(
    'bad-option',
    `block must be 2, 4, 8, 16, 32 or 64, or a range of them such as [4, 32], not ${given}`,
  );
}

export function classicSettings(
  options: ClassicOptions & { effort: number; maps: boolean },
): ClassicSettings {
  const { block = [1 << MIN_LOG, 1 << MAX_LOG], domainStep, isometries = 8, form = 'mean' } = options;
  const { tolerance, effort, maps } = options;
  checkNumber('domainStep', domainStep, { least: 1, most: MAX_DOMAIN_STEP, whole: true });
  checkNumber('maxContrast', options.maxContrast, { least: 0.1, most: 2 });
  checkNumber('tolerance', tolerance, { least: 0, most: 255 });
  checkChoice('isometries', isometries, [1, 8]);
  checkChoice('search', options.search, ['full', 'saupe', 'fisher']);
  checkChoice('form', form, ['mean', 'offset']);

  const [minLog, maxLog] = logsOf(block);
  const { maxContrast = MAX_CONTRASTS[form], search = minLog === maxLog ? 'full' : 'saupe' } = options;
  const prunes = minLog < maxLog && tolerance === undefined;
  const rules: MapRules = {
    form,
    minLog,
    maxLog,
    isometries,
    nearStep: domainStep ?? (prunes ? NEAR_STEP : FAR_STEP),
    farStep: domainStep ?? FAR_STEP,
    contrastStep: Math.min(Math.floor((maxContrast * CONTRAST_UNIT) / MAX_CONTRAST), 255),
  };
  const { candidates, radius, passes } = EFFORTS[effort - 1];
  const common = { rules, maps, effort, search, candidates, prunes, tolerance };
  // The textbook's methods go by the collage error alone. So does the offset form, whose bound rests on it.
  if (!prunes) return { ...common, radius: -1, passes: 1 };
  return { ...common, radius, passes: form === 'offset' ? 1 : passes };
}

/** The step that goes with a tolerance, in levels. Rounding the mean of a 4×4 block then uses about a fifth of it. */
export const stepForTolerance = (tolerance: number): number => Math.max(3 * tolerance, 1);
