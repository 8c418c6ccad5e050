import { type Attractor, sizeOf } from '../attractor/attractor.js';
import { findFixedPoint } from '../fixed-point.js';
import { applyMap } from '../maps/affine.js';
import { distance, dot, norm, type Point, subtract } from '../maps/vector.js';
import { largest } from '../numbers.js';

/** Vertices that stand out by less than this share of the attractor's size are dropped. */
const FLATNESS = 1e-6;

/** Andrew's monotone chain, anticlockwise. Points on a line give its two ends. */
function convexHull(points: readonly Point[], slack: number): Point[] {
  const half = (sorted: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const p of sorted) {
      while (chain.length >= 2 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], p, 0))
        chain.pop();
      chain.push(p);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  const hull = [...half(sorted), ...half(sorted.toReversed())];
  for (let i = hull.length - 1; i >= 0 && hull.length > 2; i--) {
    const [before, after] = [hull[(i + hull.length - 1) % hull.length], hull[(i + 1) % hull.length]];
    const between =
      dot(subtract(hull[i], before), subtract(after, hull[i])) >= -slack * distance(before, after);
    if (between && !turnsLeft(before, hull[i], after, slack)) hull.splice(i, 1);
  }
  return hull.length > 0 ? hull : sorted;
}

const turnsLeft = (a: Point, b: Point, c: Point, slack: number): boolean =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > slack * distance(a, c);

export const reachOf = (points: readonly Point[], direction: Point): number =>
  largest(points.map((p) => dot(p, direction)));

/** The convex hull of an attractor in the plane, which is the hull of its own images. `undefined` if it will not settle. */
export function hullOf(attractor: Attractor): Point[] | undefined {
  const slack = FLATNESS * sizeOf(attractor);
  const { value, converged } = findFixedPoint(
    convexHull(attractor.sample, slack),
    (hull) =>
      convexHull(
        [...hull, ...attractor.system.maps.flatMap((map) => hull.map((p) => applyMap(map, p)))],
        slack,
      ),
    {
      distance: (inner, outer) =>
        largest(edgeNormals(inner).map((normal) => reachOf(outer, normal) - reachOf(inner, normal))),
      tolerance: 4 * slack,
      maxIterations: 200,
    },
  );
  return converged ? value : undefined;
}

/** The directions in which a convex polygon's sides face. A segment also faces along itself. */
export function edgeNormals(polygon: readonly Point[]): Point[] {
  const edges = polygon
    .map((p, i) => subtract(polygon[(i + 1) % polygon.length], p))
    .filter((edge) => norm(edge) > 0);
  const units = edges.map((edge) => edge.map((x) => x / norm(edge)));
  return [...units.map(([x, y]) => [y, -x]), ...(polygon.length === 2 ? units : [])];
}
