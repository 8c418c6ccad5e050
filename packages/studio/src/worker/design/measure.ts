import {
  bounds,
  boxDimension,
  contractionOf,
  contractivity,
  frame,
  type System,
  similarityDimension,
  type View,
} from '@fic/ifs-core';
import type { Measures } from '../../shared/design.js';
import { centreOf, sizeOf, viewAround } from '../../shared/geometry.js';

/** The contraction factor of a pure turn, once a file has rounded it. */
const TURN_FACTOR = 1.001;

/** More `boxes` give a better box dimension, and take longer. */
export function measure(system: System, boxes?: number): Measures {
  const contraction = contractionOf(system);
  // A map that stretches can carry points ever further out, and no grid of boxes would hold them.
  const isBounded = contraction === 'average' ? contractivity(system) <= TURN_FACTOR : contraction !== 'none';
  return {
    contraction,
    boxDimension: isBounded ? boxDimension(system, boxes) : undefined,
    similarityDimension: similarityDimension(system),
  };
}

/** Even an attractor on a line gets a frame of this shape, so that its parallelograms can be held. */
const THINNEST = 1 / 4;

/** A rectangle round the attractor, or nothing if there is none. */
export function frameOf(system: System): View | undefined {
  if (contractionOf(system) === 'none') return undefined;
  const [x0, y0, x1, y1, ...spatial] = bounds(system);
  const tight: View = [x0, y0, x1, y1];
  const { width, height } = sizeOf(tight);
  const least = THINNEST * Math.max(width, height);
  const isPoint = least <= 1e-9 * Math.hypot(...centreOf(tight));
  if (spatial.length > 0 || isPoint) return frame(system);
  return viewAround(centreOf(tight), { width: Math.max(width, least), height: Math.max(height, least) });
}
