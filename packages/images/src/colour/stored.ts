// What a format's reader reports. It passes on what the file says, and `interpret` alone acts on it.
import type { Samples } from '../pixels/samples.js';

export type Model = 'grey' | 'rgb' | 'cmyk';
export const COLOUR_CHANNELS: Record<Model, number> = { grey: 1, rgb: 3, cmyk: 4 };

/** A channel that follows the colours. */
export type Extra = 'alpha' | 'premultiplied alpha' | 'other';

/** From a sample to light, both with white at 1. */
export type Curve = (sample: number) => number;

/** Three rows of three. */
export type Matrix = number[][];

/** The x and y of white, red, green and blue. */
export type Chromaticities = number[];

/** A colour space given without a profile. A number is a code of ITU-T H.273, as in `nclx` and `cICP`. */
export interface ColourTags {
  primaries?: number | Chromaticities;
  transfer?: number | { gamma: number } | Curve;
  /** Black is at 16 and white at 235, of 255. */
  narrowRange?: boolean;
  /** The format gives these tags precedence over the EXIF's colour space, or over a profile too. */
  outranks?: 'exif' | 'profile';
}

/** What a file says of its colours. */
export interface ColourSpace {
  icc?: Uint8Array;
  tags?: ColourTags;
}

export interface Stored extends Samples, ColourSpace {
  model: Model;
  extras: Extra[];
  /** The depth in the file, which the samples' type may exceed. */
  bits?: number;
  /** The decoder gives colour always, so only the pixels can say that the picture is grey. */
  mayBeGrey?: boolean;
  /** A pixel's width over its height. */
  pixelAspect?: number;
}

/** Colours that a matrix and a transfer curve for each of red, green and blue describe. */
export interface Space {
  curves: Curve[];
  toXyz: Matrix;
  narrowRange?: boolean;
}

/** The model and extras of one to four channels, in the order that pictures have them. */
export const plainLayout = (channels: number): Pick<Stored, 'model' | 'extras'> => ({
  model: channels < 3 ? 'grey' : 'rgb',
  extras: channels % 2 === 0 ? ['alpha'] : [],
});
