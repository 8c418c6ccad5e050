import { checkKind } from '../arguments.js';
import { IfsError } from '../errors.js';
import type { Rgba } from './palette.js';

/** 8-bit samples in rows from the top: grey, grey and alpha, RGB or RGBA. Alpha is not premultiplied. */
export interface Raster {
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
  data: Uint8Array;
}

/** As `Raster`, with 16-bit samples. */
export interface Raster16 extends Omit<Raster, 'data'> {
  data: Uint16Array;
}

export type Bits = 8 | 16;

/** The picture that a number of bits gives. */
export type RasterOf<B extends Bits> = B extends 16 ? Raster16 : Raster;

export type AnyRaster = Raster | Raster16;

/** What a level of 8 bits is multiplied by in this picture. */
export const levelScale = ({ data }: AnyRaster): number => (data.BYTES_PER_ELEMENT === 2 ? 257 : 1);

export function checkBits(bits = 8): Bits {
  if (bits === 8 || bits === 16) return bits;
  throw new IfsError('bad-option', `bits must be 8 or 16, not ${bits}`);
}

/** A transparent black RGBA picture. */
export function emptyRaster<B extends Bits>(width: number, height: number, bits: B): RasterOf<B> {
  const data = new (bits === 16 ? Uint16Array : Uint8Array)(4 * width * height);
  return { width, height, channels: 4, data } as RasterOf<B>;
}

export function checkRaster(raster: Raster): Raster {
  checkKind('the picture', raster, 'object', 'pixels, as { width, height, channels, data }');
  if (!Array.isArray(raster.data)) checkKind("the picture's data", raster.data, 'bytes');
  const { width, height, channels, data } = raster;
  const sized = [width, height].every((side) => Number.isInteger(side) && side >= 1);
  if (sized && [1, 2, 3, 4].includes(channels) && data.length === width * height * channels) return raster;
  throw new IfsError(
    'bad-option',
    `${data.length} samples are not a ${width}×${height} picture of ${channels} channels`,
  );
}

export function pixelAt({ width, height, channels, data }: Raster, x: number, y: number): Rgba {
  const at = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * channels;
  const alpha = channels % 2 === 0 ? data[at + channels - 1] : 255;
  return channels < 3 ? [data[at], data[at], data[at], alpha] : [data[at], data[at + 1], data[at + 2], alpha];
}
