import { shrink } from '../../../../../test/reference/attractor.js';
import { globals, kernel, writeDomains, writePlane } from '../harness.js';

/** Gives the kernels a target and a picture to take domains from, and returns the same for the twins. */
export function setScene(target, picture, lambda, { Q = 300, maps = true } = {}) {
  kernel.beginPlane(target.width, target.height, Q, false, maps);
  kernel.setLambda(lambda);
  writePlane(globals.TARGET, target);
  writeDomains(picture);
  return { target, shrunk: shrink(picture), lambda };
}
