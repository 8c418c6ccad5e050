// The controls that decide the file. They outlast a reload.
import type { EncodeOptions, Tune } from '@fic/codec';
import { DEFAULT_EFFORT, DEFAULT_QUALITY } from '@fic/codec/internal';
import { dismissErrors } from '../notices.js';
import { isOneOf, isWithin, keptSettings } from '../storage.js';

export const QUALITY = { min: 0, max: 100 };
export const EFFORT = { min: 1, max: 9 };
export const KILOBYTES = { min: 0.001, max: 1e6 };

export interface Settings {
  aim: 'quality' | 'size' | 'lossless';
  quality: number;
  /** The target size. Until one is chosen, it is taken from the file in sight. */
  kilobytes?: number;
  tune: Tune;
  effort: number;
}

export const settings = keptSettings<Settings>(
  'fic-encoder',
  { aim: 'quality', quality: DEFAULT_QUALITY, tune: 'perceptual', effort: DEFAULT_EFFORT },
  {
    aim: isOneOf(['quality', 'size', 'lossless']),
    quality: isWithin(QUALITY),
    kilobytes: isWithin(KILOBYTES),
    tune: isOneOf(['perceptual', 'psnr']),
    effort: isWithin(EFFORT),
  },
);

export function adjust(changes: Partial<Settings>): void {
  dismissErrors();
  settings.value = { ...settings.value, ...changes };
}

/** The target when there is no file to take one from. */
export const FIRST_KILOBYTES = 100;

/** Only what bears on the file, so that settings which give the same file give equal options. */
export function optionsOf(chosen: Settings): EncodeOptions {
  const { aim, quality, kilobytes = FIRST_KILOBYTES, tune, effort } = chosen;
  if (aim === 'lossless') return { lossless: true, effort };
  return { ...(aim === 'size' ? { targetSize: Math.round(1000 * kilobytes) } : { quality }), tune, effort };
}
