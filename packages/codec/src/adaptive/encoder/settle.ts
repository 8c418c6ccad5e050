// Contrasts of 1 do not make the operator a contraction, so nothing promises that it has one attractor. The
// encoder checks: it iterates from the means and from noise, and weakens the maps wherever the two do not meet.

import { MAX_ITERATIONS } from '../../container/version-2.js';
import { LEVEL } from '../../planes.js';
import type { Steps } from '../../work.js';
import { AT_REST } from '../kernels/plane.js';
import type { PlaneEncoder } from './plane-encoder.js';

/** The two orbits have met when no sample differs by more than half a level. */
const MET = 2 * AT_REST;
/** The decoder stops within a tenth of a level of the attractor, root mean square. */
const CLOSE_ENOUGH = (LEVEL / 10) ** 2;

/** Keeps the end of the orbit from the means, and leaves the end of the other in the picture. */
function orbitsMeet(plane: PlaneEncoder): boolean {
  plane.startFromMeans();
  plane.iterateToRest(MAX_ITERATIONS);
  plane.keepPicture();
  plane.startFromNoise(1);
  for (let count = 0; count < MAX_ITERATIONS; count++) {
    plane.iterate();
    if (plane.largestChange() <= MET) return true;
  }
  return false;
}

/** Goes by the distance to the kept attractor: where convergence is slow, a small step does not mean that it is near. */
function countIterations(plane: PlaneEncoder): number {
  plane.startFromMeans();
  let count = 0;
  do {
    plane.iterate();
    count++;
  } while (count < MAX_ITERATIONS && plane.meanSquareChange() > CLOSE_ENOUGH);
  return count;
}

/**
 * Weakens maps until the plane has one attractor, and returns how many iterations a decoder needs. This ends: at
 * contrasts of ¼ the operator halves the largest difference between two pictures.
 */
export function* settle(plane: PlaneEncoder): Steps<number> {
  while (!orbitsMeet(plane) && (plane.weakenChanged(MET) || plane.weakenChanged(0))) yield;
  return countIterations(plane);
}
