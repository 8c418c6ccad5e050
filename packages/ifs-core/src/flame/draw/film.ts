import { checkWhole, IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { radians } from '../../numbers.js';
import type { Coefficients, Flame } from '../flame.js';

/** Where a flame's points are counted: on cells, of which a pixel has `supersample` along each side. */
export interface Film {
  width: number;
  height: number;
  supersample: number;
  /** Pixels of film beyond each edge of the picture. Points that land there are blurred into it. */
  margin: number;
  columns: number;
  rows: number;
  /** Cells to a unit of the plane. */
  scale: number;
  toCells: Coefficients;
}

export type Size = { width: number; height: number } | number;

/** A cell takes 16 bytes. This is room for the largest picture and its margin. */
export const MOST_CELLS = 1.25 * LIMITS.pixels;

/** The filter's Gaussian is cut off at this many times its radius. */
export const FILTER_REACH = 1.5;

/** Frames the flame as its file does. A size of another shape shows more at the sides, or above and below. */
export function filmFor(flame: Flame, size: Size, wanted: number): Film {
  const { width, height } = checkSize(flame, size);
  const margin = Math.ceil(flame.estimator.radius + FILTER_REACH * flame.filter) + 1;
  const [across, down] = [width + 2 * margin, height + 2 * margin];
  const supersample = Math.min(wanted, Math.floor(Math.sqrt(MOST_CELLS / (across * down))));
  const [columns, rows] = [across * supersample, down * supersample];
  const scale = flame.scale * supersample * Math.min(width / flame.width, height / flame.height);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => scale * part(radians(flame.rotation)));
  const [x, y] = flame.centre;
  const toCells = [
    cos,
    -sin,
    columns / 2 - cos * x + sin * y,
    sin,
    cos,
    rows / 2 - sin * x - cos * y,
  ] as const;
  return { width, height, supersample, margin, columns, rows, scale, toCells };
}

function checkSize(flame: Flame, size: Size): { width: number; height: number } {
  const longer = Math.max(flame.width, flame.height);
  const [width, height] =
    typeof size === 'number'
      ? [flame.width, flame.height].map((side) =>
          side === longer ? size : Math.ceil((side * size) / longer - 0.5) || 1,
        )
      : [size.width, size.height];
  if (Math.max(width, height) > LIMITS.side || width * height > LIMITS.pixels) {
    const limit = `${LIMITS.pixels} pixels, or ${LIMITS.side} along a side`;
    throw new IfsError(
      'too-large',
      `${width}×${height} is over the limit of ${limit}; choose a smaller size`,
    );
  }
  for (const side of [width, height]) checkWhole("a picture's side", side, 1, LIMITS.side);
  return { width, height };
}
