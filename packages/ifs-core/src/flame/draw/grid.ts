import { IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { radians, range } from '../../numbers.js';
import { FILTERS } from '../filters.js';
import type { Coefficients, Flame } from '../flame.js';

/** The grid of cells on which a flame's points are counted. A pixel has `supersample` cells along each side. */
export interface Grid {
  width: number;
  height: number;
  supersample: number;
  /** Pixels of the grid beyond each edge of the picture. Points that land there are blurred into it. */
  margin: number;
  columns: number;
  rows: number;
  /** Cells to a unit of the plane. */
  scale: number;
  toCells: Coefficients;
}

/** The most cells that are in memory at once, at 16 bytes each. A larger grid is drawn in strips. */
export const MOST_CELLS = 3 * 2 ** 24;

export function gridFor(flame: Flame): Grid {
  const { width, height } = flame;
  if (Math.max(width, height) > LIMITS.side || width * height > LIMITS.pixels) {
    const limit = `${LIMITS.pixels} pixels, or ${LIMITS.side} along a side`;
    throw new IfsError(
      'too-large',
      `${width}×${height} is over the limit of ${limit}; choose a smaller size`,
    );
  }
  const margin = Math.ceil(flame.estimator.radius + FILTERS[flame.filterShape].support * flame.filter) + 1;
  const [across, down] = [width + 2 * margin, height + 2 * margin];
  // A strip must be at least as high as its two margins.
  const supersample = Math.min(flame.supersample, Math.floor(Math.sqrt(MOST_CELLS / (across * 4 * margin))));
  const [columns, rows] = [across * supersample, down * supersample];
  const scale = flame.scale * supersample;
  const [cos, sin] = [Math.cos, Math.sin].map((part) => scale * part(radians(flame.rotation)));
  const [x, y] = flame.centre;
  const [left, top] = [columns / 2 - cos * x + sin * y, rows / 2 - sin * x - cos * y];
  return {
    width,
    height,
    supersample,
    margin,
    columns,
    rows,
    scale,
    toCells: [cos, -sin, left, sin, cos, top],
  };
}

/** Grids of at most `mostCells` whose pictures, one under another, make this one's. The first is the highest. */
export function stripsOf(grid: Grid, mostCells = MOST_CELLS): Grid[] {
  const { supersample, margin, columns } = grid;
  const count = Math.ceil(grid.height / (Math.floor(mostCells / (columns * supersample)) - 2 * margin));
  const topOf = (strip: number): number => Math.ceil((strip * grid.height) / count);
  const [a, b, c, d, e, f] = grid.toCells;
  return range(count).map((strip) => {
    const height = topOf(strip + 1) - topOf(strip);
    const toCells = [a, b, c, d, e, f - topOf(strip) * supersample] as const;
    return { ...grid, height, rows: (height + 2 * margin) * supersample, toCells };
  });
}
