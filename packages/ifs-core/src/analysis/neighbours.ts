// Bandt and Graf's test for similitudes. Two cells f(A) and g(A) lie to each other as A lies to h(A), where
// h = f⁻¹g is their neighbour map. The open set condition fails just when such maps come arbitrarily near the
// identity, so it holds if there are only finitely many and the identity is not one of them.
import { type Attractor, sizeOf } from '../attractor/attractor.js';
import { applyMap, compose, identity, invert, meanRatio } from '../maps/affine.js';
import { centreOf } from '../maps/box.js';
import { distance, subtract } from '../maps/vector.js';

/** Neighbour maps that agree to this many parts are one, but for rounding. */
const RESOLUTION = 1e6;
const MOST_MAPS = 150_000;

/**
 * `finite` if the search for neighbours comes to an end, `coinciding` if two cells lie on each other to within
 * `tolerance` of their size, and `undefined` if it gives up.
 */
export function searchNeighbours(
  attractor: Attractor,
  tolerance: number,
): 'finite' | 'coinciding' | undefined {
  const { maps } = attractor.system;
  const inverses = maps.flatMap((map) => invert(map) ?? []);
  if (inverses.length < maps.length) return undefined;
  const centre = centreOf(attractor.box);
  const radius = (1.001 * sizeOf(attractor)) / 2;
  const still = identity(centre.length).matrix;

  const seen = new Set<string>();
  const queue = inverses.flatMap((inverse, i) => maps.slice(i + 1).map((map) => compose(inverse, map)));
  for (const h of queue) {
    const shift = subtract(applyMap(h, centre), centre).map((x) => x / radius);
    const ratio = meanRatio(h);
    if (Math.hypot(...shift) > 1 + ratio) continue;
    if (Math.hypot(...shift) + distance(h.matrix, still) <= 2 * tolerance) return 'coinciding';
    const key = [...h.matrix, ...shift].map((x) => Math.round(x * RESOLUTION)).join();
    if (seen.has(key)) continue;
    if (queue.length > MOST_MAPS) return undefined;
    seen.add(key);
    // The larger of the two cells is split, which keeps them of a size.
    queue.push(
      ...(ratio > 1 + 1 / RESOLUTION
        ? maps.map((map) => compose(h, map))
        : inverses.map((inverse) => compose(inverse, h))),
    );
  }
  return 'finite';
}
