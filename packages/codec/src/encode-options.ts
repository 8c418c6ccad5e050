// What `encode` can be asked for, and which options go together.
import { type OptionKinds, WORK_OPTIONS } from '@fic/ifs-core/internal';
import type { ClassicOptions } from './classic/encoder/settings.js';
import type { MetadataLike } from './container/chunks.js';
import type { Coder, Tune } from './container/layout.js';
import { MAX_EFFORT } from './defaults.js';
import { FicError } from './errors.js';
import { checkChoice, checkNumber, checkOptions } from './options.js';
import type { Work } from './work.js';

/** Give at most one of `quality`, `targetSize`, `targetScore`, `targetPsnr`, `tolerance` and `lossless`. */
export interface EncodeOptions extends ClassicOptions, Work {
  /** `adaptive`, the default, makes the smaller files. In those of `classic`, the maps do all the work. */
  coder?: Coder;
  /** From 0 to 100. The default is `DEFAULT_QUALITY`. */
  quality?: number;
  /** In bytes. The file is no larger, and within 3% of it if the picture allows. */
  targetSize?: number;
  /** A SSIMULACRA 2 score. The picture is no worse, and within 1 of it if the picture allows. */
  targetScore?: number;
  /** In dB. The picture is no worse, and within 0.3 dB of it if the picture allows. */
  targetPsnr?: number;
  /** Keeps every sample exactly. Alpha always is. */
  lossless?: boolean;
  /** What to do well by. The default is `perceptual`, or `psnr` with `targetPsnr` or the classic coder. */
  tune?: Tune;
  /** From 1 (quickest) to 9 (smallest). The default is `DEFAULT_EFFORT`. */
  effort?: number;
  /** `false` leaves every block flat, to measure what maps gain. */
  maps?: boolean;
  /** Stored as it is, for `readMetadata`. It counts towards `targetSize`. The default is the picture's own. */
  metadata?: MetadataLike;
  /** Larger pictures are refused. The default is `DEFAULT_MAX_PIXELS`. */
  maxPixels?: number;
}

const CLASSIC_OPTIONS: OptionKinds<ClassicOptions> = {
  block: ['number', 'array'],
  domainStep: 'number',
  isometries: 'number',
  maxContrast: 'number',
  search: 'string',
  tolerance: 'number',
  form: 'string',
};

export const ENCODE_OPTIONS: OptionKinds<EncodeOptions> = {
  coder: 'string',
  quality: 'number',
  targetSize: 'number',
  targetScore: 'number',
  targetPsnr: 'number',
  lossless: 'boolean',
  tune: 'string',
  effort: 'number',
  maps: 'boolean',
  metadata: 'object',
  maxPixels: 'number',
  ...CLASSIC_OPTIONS,
  ...WORK_OPTIONS,
};

const AIMS = ['quality', 'targetSize', 'targetScore', 'targetPsnr', 'tolerance', 'lossless'];

const givenAmong = (names: string[], options: EncodeOptions): string[] =>
  names.filter((name) => (options[name as keyof EncodeOptions] ?? false) !== false);

/** The coder that the options name or imply. */
export const coderOf = (options: EncodeOptions): Coder =>
  options.coder ?? (givenAmong(Object.keys(CLASSIC_OPTIONS), options).length > 0 ? 'classic' : 'adaptive');

export function checkEncodeOptions(options: EncodeOptions): void {
  checkOptions('encode', options, ENCODE_OPTIONS);
  checkNumber('quality', options.quality, { least: 0, most: 100 });
  checkNumber('targetSize', options.targetSize, { least: 1 });
  checkNumber('targetScore', options.targetScore, { least: 1, most: 100 });
  checkNumber('targetPsnr', options.targetPsnr, { least: 1 });
  checkNumber('effort', options.effort, { least: 1, most: MAX_EFFORT, whole: true });
  checkChoice('tune', options.tune, ['perceptual', 'psnr']);
  checkChoice('coder', options.coder, ['adaptive', 'classic']);

  const refuse = (why: string): never => {
    throw new FicError('bad-option', why);
  };
  const aims = givenAmong(AIMS, options);
  if (aims.length > 1) refuse(`${aims[0]} and ${aims[1]} cannot be given together`);
  const [classicOnly] = givenAmong(Object.keys(CLASSIC_OPTIONS), options);
  if (options.coder === 'adaptive' && classicOnly)
    refuse(`${classicOnly} is for the classic coder, not the adaptive one`);
  if (coderOf(options) === 'adaptive') return;
  const classic = options.coder ? 'the classic coder' : `the classic coder, which ${classicOnly} implies,`;
  if (options.lossless) refuse(`${classic} cannot be lossless`);
  if (options.tune === 'perceptual')
    refuse(`${classic} minimises squared error, so tune cannot be perceptual`);
}
