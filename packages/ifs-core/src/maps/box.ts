import { type AffineMap, applyMap } from './affine.js';
import { distance, type Point } from './vector.js';

/** A rectangle or cuboid along the axes. */
export interface Box {
  readonly min: Point;
  readonly max: Point;
}

export const centreOf = ({ min, max }: Box): number[] => min.map((low, i) => (low + max[i]) / 2);
export const diagonalOf = ({ min, max }: Box): number => distance(min, max);

export function boxAround(points: Iterable<Point>): Box {
  const min: number[] = [];
  const max: number[] = [];
  for (const point of points) {
    point.forEach((value, i) => {
      min[i] = Math.min(min[i] ?? value, value);
      max[i] = Math.max(max[i] ?? value, value);
    });
  }
  return { min, max };
}

export const unite = (boxes: readonly Box[]): Box => boxAround(boxes.flatMap(({ min, max }) => [min, max]));

export const widen = ({ min, max }: Box, by: number): Box => ({
  min: min.map((low) => low - by),
  max: max.map((high) => high + by),
});

/** The least box around the image of a box. */
export function mapBox(map: AffineMap, box: Box): Box {
  const columns = box.min.length;
  const min = applyMap(map, box.min);
  const max = min.slice();
  for (let row = 0; row < min.length; row++) {
    for (let k = 0; k < columns; k++) {
      const edge = map.matrix[row * columns + k] * (box.max[k] - box.min[k]);
      if (edge < 0) min[row] += edge;
      else max[row] += edge;
    }
  }
  return { min, max };
}

/** The distance between the nearest points of two boxes. */
export function gapBetween(a: Box, b: Box): number {
  let squared = 0;
  for (let i = 0; i < a.min.length; i++) {
    squared += Math.max(0, a.min[i] - b.max[i], b.min[i] - a.max[i]) ** 2;
  }
  return Math.sqrt(squared);
}

export const encloses = (outer: Box, inner: Box): boolean =>
  outer.min.every((low, i) => low <= inner.min[i] && inner.max[i] <= outer.max[i]);
