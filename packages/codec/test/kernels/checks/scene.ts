import { shrink } from '../../../../../test/reference/attractor.js';
import { beginPlane, globals, writeDomains, writePlane } from '../harness.js';

/** Gives the kernels a target and a picture to take domains from, and returns the same for the twins. */
export function setScene(target, picture) {
  beginPlane(target.width, target.height);
  writePlane(globals.TARGET, target);
  writeDomains(picture);
  return { target, shrunk: shrink(picture) };
}
