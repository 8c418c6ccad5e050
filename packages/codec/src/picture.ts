import { argumentChecks, type Bytes, type BytesLike, viewBytes } from '@fic/ifs-core/internal';
import { FicError } from './errors.js';

/** Grey, grey and alpha, RGB, or RGB and alpha. */
export type Channels = 1 | 2 | 3 | 4;

/** 8-bit sRGB samples, interleaved, in rows from the top. Alpha is not premultiplied. */
export interface Picture {
  width: number;
  height: number;
  channels: Channels;
  data: Uint8Array;
}

/** A `Picture` with its samples in any form of bytes, or a canvas's `ImageData`, which has four channels. */
export interface PictureLike {
  width: number;
  height: number;
  channels?: Channels;
  data: BytesLike;
  /** Its profile, if it is not sRGB, and any other metadata. Only `encode` reads this. */
  metadata?: { exif?: BytesLike; xmp?: BytesLike; icc?: BytesLike };
}

/** A picture that the library made. Its samples go into a `Blob` as they are. */
export interface MadePicture extends Picture {
  data: Bytes;
}

/** 16384², about 268 megapixels. */
export const DEFAULT_MAX_PIXELS = 2 ** 28;

export const hasAlpha = (channels: Channels): boolean => channels % 2 === 0;
export const colourChannels = (channels: Channels): 1 | 3 => (channels < 3 ? 1 : 3);

export function checkPixelLimit(width: number, height: number, maxPixels = DEFAULT_MAX_PIXELS): void {
  if (!(maxPixels >= 1))
    throw new FicError('bad-option', `the pixel limit must be 1 or more, not ${maxPixels}`);
  if (width * height > maxPixels) {
    throw new FicError('too-large', `${width}×${height} is over the limit of ${maxPixels} pixels`);
  }
}

const { checkKind } = /* @__PURE__ */ argumentChecks((message) => new FicError('bad-picture', message));

/** Checks what a caller gave as a picture. Its samples are not copied. */
export function asPicture(given: PictureLike & { colorSpace?: string }): Picture {
  checkKind('the picture', given, 'object', 'pixels, as { width, height, channels, data }');
  const { width, height, channels = 4, colorSpace = 'srgb' } = given;
  const refuse = (why: string): never => {
    throw new FicError('bad-picture', why);
  };
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    refuse(`a picture's sides must be whole numbers from 1 up, not ${width}×${height}`);
  }
  if (![1, 2, 3, 4].includes(channels)) refuse(`a picture has 1 to 4 channels, not ${channels}`);
  if (!given.channels && colorSpace !== 'srgb')
    refuse(`an ImageData must be in sRGB, not ${colorSpace}; give getImageData { colorSpace: 'srgb' }`);
  const data =
    viewBytes(given.data) ??
    refuse('samples must be in a Uint8Array, a Uint8ClampedArray, an ArrayBuffer or a DataView');
  const expected = width * height * channels;
  if (data.length !== expected)
    refuse(`${width}×${height}×${channels} needs ${expected} samples, not ${data.length}`);
  return data === given.data && given.channels ? (given as Picture) : { width, height, channels, data };
}

/** The picture's luma, `(299 R + 587 G + 114 B + 500) div 1000`. Alpha is kept. */
export function toGrey(given: PictureLike): MadePicture {
  const picture = asPicture(given);
  const { width, height, channels, data } = picture;
  if (channels < 3)
    return data.buffer instanceof ArrayBuffer
      ? (picture as MadePicture)
      : { ...picture, data: new Uint8Array(data) };
  const grey = new Uint8Array(width * height * (channels - 2));
  for (let from = 0, to = 0; from < data.length; from += channels) {
    grey[to++] = (299 * data[from] + 587 * data[from + 1] + 114 * data[from + 2] + 500) / 1000;
    if (channels === 4) grey[to++] = data[from + 3];
  }
  return { width, height, channels: channels === 4 ? 2 : 1, data: grey };
}

/** The alpha of a picture that has it, as a grey one. */
export function alphaOf({ width, height, channels, data }: Picture): Picture {
  const alpha = new Uint8Array(width * height);
  for (let pixel = 0; pixel < alpha.length; pixel++) alpha[pixel] = data[(pixel + 1) * channels - 1];
  return { width, height, channels: 1, data: alpha };
}

/** Joins a picture that has no alpha with a grey one that holds it. */
export function withAlpha({ width, height, channels, data }: Picture, alpha: Picture): Picture {
  const joined = new Uint8Array(width * height * (channels + 1));
  for (let pixel = 0, from = 0, to = 0; to < joined.length; pixel++) {
    for (let channel = 0; channel < channels; channel++) joined[to++] = data[from++];
    joined[to++] = alpha.data[pixel];
  }
  return { width, height, channels: (channels + 1) as Channels, data: joined };
}
