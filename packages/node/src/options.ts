// The options that reading, encoding and decoding share.
import { FicError } from '@fic/codec';
import { argumentChecks, type OptionKinds } from '@fic/ifs-core/internal';
import type { ImageType } from '@fic/images';

export const { checkKind, checkOptions } = argumentChecks((message) => new FicError('bad-option', message));

/** How an image file is read. */
export interface ReadOptions {
  /** The page or frame to take, from 1. Without it, a file of several is refused. */
  page?: number;
  /** Converts to 8-bit sRGB. Otherwise a picture with colours outside sRGB keeps them, with its profile. */
  convert?: boolean;
  /** Keeps every sample as it is, and refuses a file whose samples 8 bits cannot hold, unless `convert` is given. */
  lossless?: boolean;
  /** Keeps EXIF and XMP, with any GPS position. */
  keepMetadata?: boolean;
  /** Keeps an RGB picture's profile even if sRGB holds its colours. */
  keepProfile?: boolean;
  /** Takes what can be read of a damaged file, with a note. */
  salvage?: boolean;
  /** Larger pictures are refused from their header. The default is 2²⁸. */
  maxPixels?: number;
}

export const READ_OPTIONS: OptionKinds<ReadOptions> = {
  page: 'number',
  convert: 'boolean',
  lossless: 'boolean',
  keepMetadata: 'boolean',
  keepProfile: 'boolean',
  salvage: 'boolean',
  maxPixels: 'number',
};

/** How an image file is made. */
export interface FormatOptions {
  /** The type of file, where no extension names it. The default is `png`. */
  format?: ImageType;
  /** Leaves out EXIF and XMP. A profile stays, as it says what the samples mean. */
  strip?: boolean;
  /** Converts a picture with a profile to sRGB. */
  convert?: boolean;
}

export const FORMAT_OPTIONS: OptionKinds<FormatOptions> = {
  format: 'string',
  strip: 'boolean',
  convert: 'boolean',
};

/** How a file is put on the disk. */
export interface OutputOptions {
  /** `false` refuses a name that is taken, even by another process in the meantime. */
  overwrite?: boolean;
  /** Gives the output its input's modification time. */
  keepDates?: boolean;
}

export const OUTPUT_OPTIONS: OptionKinds<OutputOptions> = { overwrite: 'boolean', keepDates: 'boolean' };

/** Those of the options that a table lists. */
export const pick = <Options>(table: OptionKinds<Options>, options: object): Options =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name in table)) as Options;

export function checkCount(name: string, value: number | undefined): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= 1))
    throw new FicError('bad-option', `${name} must be a whole number of 1 or more, not ${value}`);
}
