// What differs between the two versions of the adaptive coder's format. Nothing else in the coder tests the version.
import type { Layout } from '../container/layout.js';
import type { CodedPlane } from '../container/version.js';
import type { Size } from '../geometry/rectangles.js';
import type { Picture } from '../picture.js';
import type { ColourAxes, Plane } from '../planes.js';
import type { Network } from './weights/network.js';

/** How one of a file's planes is coded. */
export interface PlaneCoding {
  /** Whether it is chroma that sees its luma: in its model, its maps and its filter. */
  guided: boolean;
  model: Network;
  filter: Network;
  /** The model's input for the kind of plane, in halves. A step map's coarseness takes its place. */
  kind: number;
}

/** A tile's filtered planes, which are still with the kernels. */
export interface FilteredTile {
  size: Size;
  layout: Layout;
  planes(): Plane[];
  /** Converts from luma and chroma, without taking the planes out. */
  toPixels(): Picture;
}

export interface Format {
  version: number;
  axes: ColourAxes;
  codingOf(layout: Layout, index: number): PlaneCoding;
  /** Whether a plane has only flat blocks, whose means are whole levels and exactly right. */
  isLossless(plane: Pick<CodedPlane, 'quantiser'>): boolean;
  toPixels(tile: FilteredTile): Picture;
}
