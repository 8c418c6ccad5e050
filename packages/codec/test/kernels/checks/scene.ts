import { shrink } from '../../../../../test/reference/attractor.js';
import { beginPlane, globals, kernel, writeDomains, writePlane } from '../harness.js';

/** Gives the kernels a target and a picture to take domains from, and returns the same for the twins. */
export function setScene(target, picture, lambda) {
  beginPlane(target.width, target.height);
  kernel.weighRange(1 / lambda);
  writePlane(globals.TARGET, target);
  writeDomains(picture);
  return { target, shrunk: shrink(picture), lambda };
}
