import { type Attractor, attractorOf, sizeOf } from '../attractor/attractor.js';
import { type AffineMap, applyMap, fixedPoint, isSimilitude } from '../maps/affine.js';
import { gapBetween } from '../maps/box.js';
import { determinant } from '../maps/matrix.js';
import { distance, dot, norm, type Point, subtract } from '../maps/vector.js';
import { sum } from '../numbers.js';
import type { System } from '../systems/system.js';
import { type Cell, subcells, wholeCell } from './cells.js';
import { edgeNormals, hullOf, reachOf } from './hull.js';
import { searchNeighbours } from './neighbours.js';

/**
 * - `disconnected`: the maps' images of the attractor do not meet.
 * - `just-touching`: they meet, but the open set condition holds.
 * - `overlapping`: the open set condition fails.
 * - `undecided`: none of these could be shown.
 */
export type Overlap = 'disconnected' | 'just-touching' | 'overlapping' | 'undecided';

/** Gaps and overlaps under this share of the attractor's size count as touching. Files round to three places. */
export const OVERLAP_TOLERANCE = 1e-3;
/** Two cells that differ by less than this share of their size count as lying on each other. */
const COINCIDENCE = 5e-3;
const MOST_CELLS = 300_000;
/** Tests that compare every two maps are not tried on more. */
const MOST_PAIRED = 100;

/** Classes a system as Barnsley does, to within `OVERLAP_TOLERANCE`. */
export function overlap(system: System): Overlap {
  const attractor = attractorOf(system);
  if (attractor.contraction === 'average') return 'undecided';
  const tolerance = OVERLAP_TOLERANCE * sizeOf(attractor);
  const meet = imagesMeet(attractor, tolerance);
  if (meet === false) return 'disconnected';
  // What follows compares whole images, of which a restricted system uses only parts.
  const free = !system.moves;
  if (free && coversTooMuch(system)) return 'overlapping';
  if (system.maps.length > MOST_PAIRED) return 'undecided';
  if (meet && hullsOnlyTouch(attractor, tolerance)) return 'just-touching';
  if (free && overlapsOnALine(system)) return 'overlapping';
  if (!system.maps.every(isSimilitude)) return 'undecided';
  const neighbours = searchNeighbours(attractor, COINCIDENCE);
  if (free && neighbours === 'coinciding') return 'overlapping';
  return meet && neighbours === 'finite' ? 'just-touching' : 'undecided';
}

/** Splits each two images, the larger cell first, until they come apart or are too small to matter. */
function imagesMeet(attractor: Attractor, tolerance: number): boolean | undefined {
  const images = subcells(attractor, wholeCell(attractor));
  const near = (a: Cell, b: Cell): boolean => gapBetween(a.box, b.box) <= tolerance / 2;
  const pairs = images.flatMap((a, i) => images.slice(i + 1).flatMap((b) => (near(a, b) ? [[a, b]] : [])));
  for (let pair = pairs.pop(), work = 0; pair; pair = pairs.pop(), work += images.length) {
    const [small, large] = pair.sort((a, b) => a.size - b.size);
    if (large.size <= tolerance / 4) return true;
    if (work > MOST_CELLS) return undefined;
    for (const cell of subcells(attractor, large)) if (near(small, cell)) pairs.push([small, cell]);
  }
  return false;
}

/** Images whose areas add up to more than the whole cannot lie side by side in it. */
const coversTooMuch = ({ maps }: System): boolean =>
  sum(maps.map(({ matrix }) => Math.abs(determinant(matrix)))) > 1 + 4 * OVERLAP_TOLERANCE;

/** The same for lengths, on a line through two fixed points that some similitudes, or all the maps, keep to. */
function overlapsOnALine(system: System): boolean {
  const centres = system.maps.flatMap((map) => [fixedPoint(map) ?? []]).filter((p) => p.length > 0);
  const lines = centres.flatMap((p, i) =>
    centres.slice(i + 1).flatMap((q) => (distance(p, q) > 0 ? [[p, q]] : [])),
  );
  return lines.some(([p, q]) => {
    const along = subtract(q, p).map((x) => x / distance(p, q));
    const keepsToLine = (map: AffineMap): boolean =>
      [p, q].every((end) => {
        const offset = subtract(applyMap(map, end), p);
        return norm(offset.map((x, axis) => x - dot(offset, along) * along[axis])) <= 1e-9 * distance(p, q);
      });
    const keeping = system.maps.filter(keepsToLine);
    const length = sum(keeping.map((map) => distance(applyMap(map, p), applyMap(map, q))));
    const tells = keeping.length === system.maps.length || keeping.every(isSimilitude);
    return tells && length > (1 + 2 * OVERLAP_TOLERANCE) * distance(p, q);
  });
}

/** Whether the inside of the attractor's convex hull serves as the open set. */
function hullsOnlyTouch(attractor: Attractor, tolerance: number): boolean {
  const hull = attractor.game.dimension === 2 ? hullOf(attractor) : undefined;
  if (!hull || hull.length < 2) return false;
  const images = attractor.system.maps.map((map) => hull.map((p) => applyMap(map, p)));
  const depth = (a: Point[], b: Point[], direction: Point): number =>
    reachOf(a, direction) +
    reachOf(
      b,
      direction.map((x) => -x),
    );
  // On a line only lengths count. In the plane, an image with no thickness could hide an overlap in the tolerance.
  const onLine = hull.length === 2;
  const directionsOf = (image: Point[]): Point[] =>
    onLine ? edgeNormals(hull).slice(2) : edgeNormals(image);
  if (
    images.some((image) =>
      directionsOf(image).some((direction) => depth(image, image, direction) <= 2 * tolerance),
    )
  )
    return false;
  return images.every((a, i) =>
    images
      .slice(i + 1)
      .every((b) =>
        [...directionsOf(a), ...directionsOf(b)].some(
          (direction) => Math.min(depth(a, b, direction), depth(b, a, direction)) <= tolerance,
        ),
      ),
  );
}
