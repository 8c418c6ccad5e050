// Contrasts of ±1 do not make the operator a contraction, so nothing promises that it has one attractor. The
// encoder checks: it iterates from the means and from noise, and weakens the maps wherever the two do not meet.
import { AT_REST, iterateToRest } from '../decoder/attractor.js';
import { MAX_ITERATIONS } from '../format/container.js';
import { LEVEL } from '../format/planes.js';
import { kernels } from '../kernels.js';

/** The two orbits have met when no sample differs by more than half a level. */
const MET = 2 * AT_REST;
/** The decoder stops once an iteration moves the picture less than a tenth of a level, root mean square. */
const CLOSE_ENOUGH = (LEVEL / 10) ** 2;

/** Iterates from the means as the decoder will, and returns how often that is. */
export function countIterations(): number {
  const { drawMeans, keepPicture, iterate, meanSquareChange } = kernels();
  drawMeans();
  let count = 0;
  do {
    keepPicture();
    iterate(false);
    count++;
  } while (count < MAX_ITERATIONS && meanSquareChange() > CLOSE_ENOUGH);
  return count;
}

/** Leaves the ends of the two orbits with the kernels. */
function orbitsMeet(): boolean {
  const { drawMeans, drawNoise, keepPicture, iterate, largestChange } = kernels();
  drawMeans();
  iterateToRest(MAX_ITERATIONS);
  keepPicture();
  drawNoise(1);
  for (let count = 0; count < MAX_ITERATIONS; count++) {
    iterate(count === 0);
    if (largestChange() <= MET) return true;
  }
  return false;
}

/**
 * Weakens maps until the plane has one attractor, and says whether any changed. This ends: at contrasts of ¼ the
 * operator halves the largest difference between two pictures.
 */
export function settle(): boolean {
  let changed = false;
  while (!orbitsMeet() && (kernels().weakenUnsettled(MET) > 0 || kernels().weakenUnsettled(0) > 0))
    changed = true;
  return changed;
}
