// The controls that decide the file. They outlast a reload.
import type { Coder, EncodeOptions, Tune } from '@fic/codec';
import { DEFAULT_EFFORT, DEFAULT_QUALITY } from '@fic/codec/internal';
import { dismissErrors } from '../notices.js';
import { isOneOf, isWithin, keptSettings } from '../storage.js';

export const QUALITY = { min: 0, max: 100 };
export const EFFORT = { min: 1, max: 9 };
export const KILOBYTES = { min: 0.001, max: 1e6 };
export const TOLERANCE = { min: 0, max: 255 };
export const CONTRAST = { min: 0.1, max: 2 };
export const BLOCK_SIDES = [2, 4, 8, 16, 32, 64];
export const DOMAIN_STEPS = Array.from({ length: 64 }, (_, i) => i + 1);

/** What each coder can aim for. */
export const AIMS = {
  adaptive: ['quality', 'size', 'lossless'],
  classic: ['quality', 'size', 'tolerance'],
} as const;

export type Aim = (typeof AIMS)[Coder][number];

/** The classic coder's flags. Those that are absent are left to it. */
interface ClassicSettings extends Pick<EncodeOptions, 'domainStep' | 'maxContrast' | 'search'> {
  leastBlock: number;
  largestBlock: number;
  isometries: 1 | 8;
  form: NonNullable<EncodeOptions['form']>;
}

export interface Settings extends ClassicSettings {
  coder: Coder;
  aim: Aim;
  quality: number;
  /** The target size. Until one is chosen, it is taken from the file in sight. */
  kilobytes?: number;
  tolerance: number;
  tune: Tune;
  effort: number;
}

export const CLASSIC_DEFAULTS: ClassicSettings = {
  leastBlock: 2,
  largestBlock: 64,
  domainStep: undefined,
  isometries: 8,
  maxContrast: undefined,
  search: undefined,
  form: 'mean',
};

export const settings = keptSettings<Settings>(
  'fic-encoder',
  {
    coder: 'adaptive',
    aim: 'quality',
    quality: DEFAULT_QUALITY,
    tolerance: 8,
    tune: 'perceptual',
    effort: DEFAULT_EFFORT,
    ...CLASSIC_DEFAULTS,
  },
  {
    coder: isOneOf(Object.keys(AIMS)),
    aim: isOneOf(Object.values(AIMS).flat()),
    quality: isWithin(QUALITY),
    kilobytes: isWithin(KILOBYTES),
    tolerance: isWithin(TOLERANCE),
    tune: isOneOf(['perceptual', 'psnr']),
    effort: isWithin(EFFORT),
    leastBlock: isOneOf(BLOCK_SIDES),
    largestBlock: isOneOf(BLOCK_SIDES),
    domainStep: isOneOf(DOMAIN_STEPS),
    isometries: isOneOf([1, 8]),
    maxContrast: isWithin(CONTRAST),
    search: isOneOf(['full', 'saupe', 'fisher']),
    form: isOneOf(['mean', 'offset']),
  },
);

/** An aim that the coder does not have gives way to a quality. */
export function adjust(changes: Partial<Settings>): void {
  const next = { ...settings.value, ...changes };
  dismissErrors();
  settings.value = isOneOf(AIMS[next.coder])(next.aim) ? next : { ...next, aim: 'quality' };
}

/** The target when there is no file to take one from. */
export const FIRST_KILOBYTES = 100;

/** Only what bears on the file, so that settings which give the same file give equal options. */
export function optionsOf(chosen: Settings): EncodeOptions {
  const { coder, aim, quality, kilobytes = FIRST_KILOBYTES, tolerance, tune, effort } = chosen;
  const goal = {
    quality: { quality },
    size: { targetSize: Math.round(1000 * kilobytes) },
    tolerance: { tolerance },
    lossless: { lossless: true },
  }[aim];
  if (coder === 'adaptive') return { ...goal, effort, ...(aim !== 'lossless' && { tune }) };
  const { leastBlock, largestBlock, domainStep, isometries, maxContrast, search, form } = chosen;
  return {
    coder,
    ...goal,
    effort,
    block: [leastBlock, largestBlock],
    domainStep,
    isometries,
    maxContrast,
    search,
    form,
  };
}
