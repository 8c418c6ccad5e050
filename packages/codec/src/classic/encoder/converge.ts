// In the mean form, and at contrasts of 1 or more, nothing proves that the maps have one attractor. So it is checked.
import { MAX_ITERATIONS } from '../../container/version-3.js';
import { LEVEL, type Plane } from '../../planes.js';
import { iterateToRest, noisePlane } from '../decoder/attractor.js';
import type { DecoderKernels, Operator } from '../kernels.js';

/** Maps of the mean form that need more iterations than this are too near to having no attractor. */
const MEAN_FORM_LIMIT = 24;
/** The decoder may stop within a tenth of a level of the attractor, root mean square. */
const CLOSE_ENOUGH = LEVEL / 10;

/** What the decoder will draw, and in how many iterations. Nothing, if an orbit from noise does not end there too. */
export function converge(
  kernels: DecoderKernels,
  operator: Operator,
): { plane: Plane; iterations: number } | undefined {
  const limit = operator.removesMeans ? MEAN_FORM_LIMIT : MAX_ITERATIONS;
  const fromNoise = iterateToRest(kernels, operator, noisePlane(operator, 1), limit);
  if (!fromNoise.converged) return undefined;
  let plane = kernels.iterate(operator, 0);
  for (let iterations = 1; iterations <= limit; iterations++) {
    plane = kernels.iterate(operator, 1, plane);
    const { rms, largest } = kernels.distance(plane, fromNoise.plane);
    if (rms <= CLOSE_ENOUGH && largest <= 2 * LEVEL) return { plane, iterations };
  }
  return undefined;
}
