import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { type AffineMap, affine, applyMap } from '../maps/affine.js';
import { multiply } from '../maps/matrix.js';
import { dot, norm, type Point, subtract } from '../maps/vector.js';
import { dimensionOf, type System } from '../systems/system.js';

/** A system within the line, plane or space that its attractor spans, centred on a point of it and about 1 across. */
export interface Span {
  dimension: number;
  /** Maps of a line come as maps of the plane that scale both axes alike. */
  system: System;
}

/** An attractor this much thinner than it is long is flat. */
const FLAT = 1e-9;

/** What the maps do across the attractor's span has no bearing on its dimension. The system must not diverge. */
export function spanOf(system: System): Span {
  const attractor = attractorOf(system);
  const [origin, size] = [attractor.anchors[0].point, sizeOf(attractor)];
  const offset = (point: Point): number[] => subtract(point, origin).map((x) => x / size);
  const axes: Point[] = [];
  const noise = FLAT + (100 * Number.EPSILON * norm(origin)) / size;
  const include = (vector: Point): void => {
    const rest = axes.reduce(
      (left, axis) =>
        subtract(
          left,
          axis.map((x) => x * dot(left, axis)),
        ),
      vector,
    );
    if (norm(rest) > noise && axes.length < origin.length) axes.push(rest.map((x) => x / norm(rest)));
  };
  const images = system.maps.map((map) => offset(applyMap(map, origin)));
  for (const image of images.toSorted((p, q) => norm(q) - norm(p))) include(image);
  for (const axis of axes) for (const { matrix } of system.maps) include(multiply(matrix, axis, axis.length));
  if (axes.length === 0) return { dimension: dimensionOf(system), system };

  const within = ({ matrix }: AffineMap, i: number): AffineMap => {
    const entries = axes.flatMap((row) =>
      axes.map((column) => dot(row, multiply(matrix, column, column.length))),
    );
    const shift = axes.map((axis) => dot(axis, images[i]));
    return axes.length === 1
      ? affine(entries[0], 0, 0, entries[0], shift[0], 0)
      : affine(...entries, ...shift);
  };
  return { dimension: axes.length, system: { ...system, maps: system.maps.map(within) } };
}
