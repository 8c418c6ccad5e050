// From a tile's symbols to its attractor.

import { findFixedPoint } from '@fic/ifs-core';
import type { Orbit } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { planeSize, spacingOf } from '../../container/layout.js';
import { EXACT } from '../../container/version-1.js';
import type { ColourAxes, Plane } from '../../planes.js';
import { halvePlane, LEVEL, toPlanes } from '../../planes.js';
import type { Kernels } from '../kernels/instance.js';
import { isGuided, keepLuma } from '../scheme.js';
import { loadPlane } from './blocks.js';
import { decoderKernels } from './kernels.js';

/** A tile's planes before the filter. Exact planes have no grain, as they are never filtered. */
export interface Attractor {
  planes: Plane[];
  grains: (Plane | undefined)[];
  /** The luma at its chroma's size, if that sees it. */
  luma?: Plane;
  iterations: number;
}

/** Rounding can keep samples flickering by this much for ever. */
export const AT_REST = LEVEL / 4;
/** The encoder sees to it that every start has come to rest well before this. */
const PATIENCE = 64;

/** Applies the loaded plane's maps until nothing moves, and says whether that happened and when. */
export function iterateToRest(k: Kernels, maxIterations: number): { iterations: number; converged: boolean } {
  const { keepPicture, iterate, largestChange } = k;
  const step = (count: number): number => {
    keepPicture();
    iterate(count === 0);
    return count + 1;
  };
  return findFixedPoint(0, step, { distance: largestChange, tolerance: AT_REST, maxIterations });
}

export function findAttractor(tile: CodedTile, { start, iterations }: Orbit, axes: ColourAxes): Attractor {
  const k = decoderKernels();
  const { layout } = tile;
  const given = typeof start === 'object' ? toPlanes(start, axes) : undefined;
  const attractor: Attractor = { planes: [], grains: [], iterations: 0 };
  tile.planes.forEach((coded, index) => {
    loadPlane(tile, index);
    const exact = coded.quantiser === EXACT;
    if (given && !exact)
      k.writePlane('PICTURE', spacingOf(layout, index) > 1 ? halvePlane(given[index]) : given[index]);
    else if (start && !exact) k.drawNoise(Math.imul(tile.x + 4099 * tile.y + index + 1, 0x9e3779b1));

    let count = exact ? 0 : (iterations ?? coded.iterations);
    if (start && !exact && iterations === undefined) count = iterateToRest(k, PATIENCE).iterations;
    else for (let done = 0; done < count; done++) k.iterate(done === 0 && start !== undefined);
    keepLuma(k, layout, index);

    if (!exact) k.drawGrain();
    const size = planeSize(tile, layout, index);
    attractor.planes.push(k.copyPlane('PICTURE', size));
    attractor.grains.push(exact ? undefined : k.copyPlane('GRAIN', size));
    attractor.iterations = Math.max(attractor.iterations, count);
  });
  if (isGuided(layout, 1))
    attractor.luma = layout.halfChroma ? k.copyPlane('LUMA', attractor.planes[1]) : attractor.planes[0];
  return attractor;
}
