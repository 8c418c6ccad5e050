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
