// From a tile's symbols to its attractor.

import type { Orbit } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { spacingOf } from '../../container/layout.js';
import { halvePlane, type Plane, toPlanes } from '../../planes.js';
import type { Format } from '../format.js';
import { DecodedPlane } from './plane.js';

/** A tile's planes before the filter. Lossless ones have no quantiser map, as they are never filtered. */
export interface Attractor {
  planes: { samples: Plane; quantiserMap?: Plane }[];
  /** The luma at its chroma's size, if that sees it. */
  luma?: Plane;
  iterations: number;
}

/** The encoder sees to it that every start has come to rest well before this. */
const MAX_ITERATIONS_TO_REST = 64;

export function findAttractor(format: Format, tile: CodedTile, { start, iterations }: Orbit): Attractor {
  const given = typeof start === 'object' ? toPlanes(start, format.axes) : undefined;
  const attractor: Attractor = { planes: [], iterations: 0 };
  attractor.planes = DecodedPlane.readEach(format, tile, (plane) => {
    if (plane.lossless) return { samples: plane.picture() };
    const { index } = plane.spec;
    if (given) plane.startFrom(spacingOf(tile.layout, index) > 1 ? halvePlane(given[index]) : given[index]);
    else if (start) plane.startFromNoise(Math.imul(tile.x + 4099 * tile.y + index + 1, 0x9e3779b1));

    let count = iterations ?? plane.coded.iterations;
    if (start && iterations === undefined) count = plane.iterateToRest(MAX_ITERATIONS_TO_REST);
    else plane.iterate(count);
    attractor.iterations = Math.max(attractor.iterations, count);
    attractor.luma ??= plane.luma();
    return { samples: plane.picture(), quantiserMap: plane.quantiserMap() };
  });
  return attractor;
}
