// What the Design workspace asks of its workers.
import type { Contraction, Method, Shape, StartShape, View } from '@fic/ifs-core';

export const BACKGROUNDS = ['auto', 'dark', 'light', 'clear'] as const;
export const MAX_DEPTH = 12;
export const GAMMA = { min: 0.4, max: 3 };
/** The longer sides on offer for a saved picture. */
export const PNG_SIDES = [512, 1024, 2048, 4096];

/** How the attractor is drawn, beyond the `look` that the system itself carries. */
export interface Style {
  method: Method;
  gamma: number;
  /** `auto` follows the page's theme. */
  background: (typeof BACKGROUNDS)[number];
  /** Where Hutchinson iteration starts, and its steps. Without a depth it runs to the limit. */
  start: StartShape;
  depth?: number;
}

export const DEFAULT_STYLE: Style = { method: 'chaos', gamma: 1, background: 'auto', start: 'square' };

export interface Measures {
  contraction: Contraction;
  /** Absent if there is no bounded attractor. */
  boxDimension?: number;
  similarityDimension: number | null;
}

/** A picture to make a collage on. */
export interface Backdrop {
  name: string;
  bitmap: ImageBitmap;
  /** Its silhouette, at a size that can be measured during a drag. */
  shape: Shape;
  /** The silhouette in grey, to show each map's image of it. */
  stencil: ImageBitmap;
}

/** Where `fic fit` lays a picture: its bottom left is the origin, and its longer side is 1. */
export const fittingPlace = ({ width, height }: Shape): View => [
  0,
  0,
  width / Math.max(width, height),
  height / Math.max(width, height),
];
