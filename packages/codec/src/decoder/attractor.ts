// From a tile's symbols to its attractor.
import { findFixedPoint } from '@fic/ifs-core';
import { loadPlane } from '../format/blocks.js';
import { type CodedTile, EXACT } from '../format/container.js';
import { LEVEL, toPlanes } from '../format/planes.js';
import { codedSize } from '../geometry/tiles.js';
import { copyPlane, kernels, type Plane, writePlane } from '../kernels.js';
import type { Picture } from '../picture.js';
import type { Task } from '../work.js';

export interface AttractorInput {
  tile: CodedTile;
  /** A picture here has the tile's size and channels. Without a start, every block begins at its mean. */
  start?: 'noise' | Picture;
  iterations?: number;
}

/** A tile's planes before the filter. Exact planes have no grain, as they are never filtered. */
export interface Attractor {
  planes: Plane[];
  grains: (Plane | undefined)[];
  iterations: number;
}

/** Rounding can keep samples flickering by this much for ever. */
export const AT_REST = LEVEL / 4;
/** The encoder sees to it that every start has come to rest well before this. */
const PATIENCE = 64;

/** Applies the loaded plane's maps until nothing moves, and says whether that happened and when. */
export function iterateToRest(maxIterations: number): { iterations: number; converged: boolean } {
  const { keepPicture, iterate, largestChange } = kernels();
  const step = (count: number): number => {
    keepPicture();
    iterate(count === 0);
    return count + 1;
  };
  return findFixedPoint(0, step, { distance: largestChange, tolerance: AT_REST, maxIterations });
}

function findAttractor({ tile, start, iterations }: AttractorInput): Attractor {
  const size = codedSize(tile);
  const startPlanes = typeof start === 'object' ? toPlanes(start, false) : undefined;
  const attractor: Attractor = { planes: [], grains: [], iterations: 0 };
  tile.planes.forEach((coded, index) => {
    loadPlane(tile, index);
    const exact = coded.quantiser === EXACT;
    if (exact || !start) kernels().drawMeans();
    else if (startPlanes) writePlane('PICTURE', startPlanes[index]);
    else kernels().drawNoise(Math.imul(tile.x + 4099 * tile.y + index + 1, 0x9e3779b1));

    let count = exact ? 0 : (iterations ?? coded.iterations);
    if (start && !exact && iterations === undefined) count = iterateToRest(PATIENCE).iterations;
    else for (let done = 0; done < count; done++) kernels().iterate(done === 0 && start !== undefined);

    if (!exact) kernels().drawGrain();
    attractor.planes.push(copyPlane('PICTURE', size));
    attractor.grains.push(exact ? undefined : copyPlane('GRAIN', size));
    attractor.iterations = Math.max(attractor.iterations, count);
  });
  return attractor;
}

export const attractorTask: Task<AttractorInput, Attractor> = { name: 'attractor', perform: findAttractor };
