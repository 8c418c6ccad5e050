// How a file's picture is split into planes.
import type { Size } from '../geometry/rectangles.js';
import { codedSize } from '../geometry/tiles.js';
import { type Channels, colourChannels } from '../picture.js';

/** The version that fic writes. */
export const VERSION = 2;

/** What a lossy file is made to do well by: how it looks, or its squared error. */
export type Tune = 'perceptual' | 'psnr';

export interface Layout {
  version: number;
  channels: Channels;
  lossless: boolean;
  tune: Tune;
  /** Whether chroma has a sample for each 2×2 pixels. */
  halfChroma: boolean;
}

/** How many planes are made of range blocks. In format 2, the exact coder has the other channels. */
export function countPlanes({ version, channels, lossless }: Layout): number {
  if (version === 1) return channels;
  return lossless ? 0 : colourChannels(channels);
}

export const countExactChannels = (layout: Layout): number => layout.channels - countPlanes(layout);

/** Format 1 stores alpha, and all of a lossless picture, as flat blocks in whole levels. */
export const isExactPlane = ({ channels, lossless }: Layout, index: number): boolean =>
  lossless || index === colourChannels(channels);

export const isChromaPlane = ({ channels }: Layout, index: number): boolean =>
  channels >= 3 && (index === 1 || index === 2);

/** Pixels to a sample, along each side. */
export const spacingOf = (layout: Layout, index: number): 1 | 2 =>
  layout.halfChroma && isChromaPlane(layout, index) ? 2 : 1;

/** The samples that a plane of a tile is coded with. */
export function planeSize({ width, height }: Size, layout: Layout, index: number): Size {
  const spacing = spacingOf(layout, index);
  return codedSize({ width: width / spacing, height: height / spacing });
}
