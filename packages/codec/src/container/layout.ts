// How a file's picture is split into planes.
import type { Size } from '../geometry/rectangles.js';
import { codedSize } from '../geometry/tiles.js';
import type { Channels } from '../picture.js';

/** The adaptive coder writes version 2, and the classic coder version 3. */
export type Coder = 'adaptive' | 'classic';

/** What a lossy file is made to do well by: how it looks, or its squared error. */
export type Tune = 'perceptual' | 'psnr';

/** Whether a classic map is `mean + contrast × (domain − its mean)`, or Fisher's `offset + contrast × domain`. */
export type Form = 'mean' | 'offset';

/** What the maps of a classic file may be. */
export interface MapRules {
  form: Form;
  /** Range blocks have sides from `1 << minLog` to `1 << maxLog`. */
  minLog: number;
  maxLog: number;
  isometries: 1 | 8;
  /** The lattices of domains: those addressed from their range block's place, and those addressed outright. */
  nearStep: number;
  farStep: number;
  /** In 1024ths. A contrast is up to 8 steps in size. */
  contrastStep: number;
}

export interface Layout {
  version: number;
  channels: Channels;
  /** How many channels are planes of range blocks. The lossless coder has the others. */
  planes: number;
  lossless: boolean;
  tune: Tune;
  /** Whether chroma has a sample for each 2×2 pixels. */
  halfChroma: boolean;
  /** In the classic coder's files. */
  rules?: MapRules;
}

export const isChromaPlane = ({ channels }: Layout, index: number): boolean =>
  channels >= 3 && (index === 1 || index === 2);

/** Pixels to a sample, along each side. */
export const spacingOf = (layout: Layout, index: number): 1 | 2 =>
  layout.halfChroma && isChromaPlane(layout, index) ? 2 : 1;

/** The samples that a plane of a tile is coded with. It is padded to a multiple of 8, and of a classic block's side. */
export function planeSize({ width, height }: Size, layout: Layout, index: number): Size {
  const spacing = spacingOf(layout, index);
  return codedSize({ width: width / spacing, height: height / spacing }, 1 << (layout.rules?.minLog ?? 0));
}
