// Contrasts of ±1 do not make the operator a contraction, so nothing promises that it has one attractor. The
// encoder checks: it iterates from the means and from noise, and weakens the maps wherever the two do not meet.

import { MAX_ITERATIONS } from '../../container/version-2.js';
import { LEVEL } from '../../planes.js';
import type { Steps } from '../../work.js';
import { AT_REST, iterateToRest } from '../decoder/attractor.js';
import type { EncoderKernels } from './kernels.js';

/** The two orbits have met when no sample differs by more than half a level. */
const MET = 2 * AT_REST;
/** The decoder stops within a tenth of a level of the attractor, root mean square. */
const CLOSE_ENOUGH = (LEVEL / 10) ** 2;

/** Keeps the end of the orbit from the means, and leaves the end of the other in the picture. */
function orbitsMeet(k: EncoderKernels, allMapped: boolean): boolean {
  const { drawMeans, drawNoise, keepPicture, iterate, largestChange } = k;
  drawMeans();
  // With no flat blocks to damp it, an orbit can creep a long way in steps that look like rest.
  if (allMapped) for (let count = 0; count < 2 * MAX_ITERATIONS; count++) iterate(false);
  else iterateToRest(k, MAX_ITERATIONS);
  keepPicture();
  drawNoise(1);
  for (let count = 0; count < MAX_ITERATIONS; count++) {
    iterate(count === 0);
    if (largestChange() <= MET) return true;
  }
  return false;
}

/** Goes by the distance to the kept attractor: where convergence is slow, a small step does not mean that it is near. */
function countIterations(k: EncoderKernels): number {
  const { drawMeans, iterate, meanSquareChange } = k;
  drawMeans();
  let count = 0;
  do {
    iterate(false);
    count++;
  } while (count < MAX_ITERATIONS && meanSquareChange() > CLOSE_ENOUGH);
  return count;
}

/**
 * Weakens maps until the plane has one attractor, and iterates to it as the decoder will. This ends: at contrasts
 * of ¼ the operator halves the largest difference between two pictures.
 */
export function* settle(
  k: EncoderKernels,
  allMapped = false,
): Steps<{ weakened: boolean; iterations: number }> {
  let weakened = false;
  while (!orbitsMeet(k, allMapped) && (k.weakenUnsettled(MET) > 0 || k.weakenUnsettled(0) > 0)) {
    weakened = true;
    yield;
  }
  return { weakened, iterations: countIterations(k) };
}
