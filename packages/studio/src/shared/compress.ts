// What the Compress workspace asks of its workers.
import type { BlockMap, Rectangle } from '@fic/codec';
import type { View } from '@fic/ifs-core';
import type { Size } from './geometry.js';

/** How close a picture is to the original. */
export interface Fidelity {
  ssimulacra2: number;
  psnr: number;
  ssim: number;
  /** Every sample is the same, those of transparent pixels too. */
  exact: boolean;
}

/** What a sample of a large picture says of the whole. */
export interface Forecast {
  bytes: number;
  quality: number;
}

export type BaselineFormat = 'jpeg' | 'webp';

/** The original as the browser's own encoder leaves it, at the nearest size to the `.fic`'s. */
export interface Baseline extends Fidelity {
  format: BaselineFormat;
  bytes: number;
  bitmap: ImageBitmap;
  /** The format has no alpha, so the original was laid on white, and the scores are against that. */
  isFlattened: boolean;
}

/** The part of a picture that is in sight, and how many pixels of the screen each of its own gets. */
export interface VisibleArea {
  crop: Rectangle;
  scale: number;
}

/** How the partition view tints each kind of block. The ordinary map, which shrinks, is left clear. */
export const TINTS: Record<BlockMap['kind'] | 'flat', string> = {
  shrink: 'transparent',
  luma: 'rgb(40 140 255 / 0.45)',
  copy: 'rgb(30 220 100 / 0.45)',
  flat: 'rgb(0 0 0 / 0.25)',
};

/** How many blocks of each kind a file has, over all its planes. */
export interface BlockCounts {
  kinds: Record<keyof typeof TINTS, number>;
  /** The share of the picture that is under maps, from 0 to 1. */
  mappedArea: number;
}

export const viewOfRectangle = ({ x, y, width, height }: Rectangle): View => [x, y, x + width, y + height];

/** The whole pixels of `picture` that `view` touches, or nothing if it is out of sight. */
export function cropTo([x0, y0, x1, y1]: View, picture: Size): Rectangle | undefined {
  const [x, y] = [Math.max(0, Math.floor(x0)), Math.max(0, Math.floor(y0))];
  const width = Math.min(picture.width, Math.ceil(x1)) - x;
  const height = Math.min(picture.height, Math.ceil(y1)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
