import { checkKind } from '../arguments.js';
import { attractorOf } from '../attractor/attractor.js';
import { Cloud, detailedCloud } from '../attractor/cloud.js';
import { contractionRate, requireContraction } from '../attractor/contraction.js';
import type { View } from '../render/common/options.js';
import { hausdorffDistance } from '../shapes/distance.js';
import { areaOf, boundsOfShape, forEachPixel, type Shape } from '../shapes/shape.js';
import { fittedTo, viewOverAttractor } from '../shapes/window.js';
import { contractivity, dimensionOf, type System } from '../systems/system.js';
import { distanceOfClouds } from './nearest.js';

/** A Hausdorff distance: the furthest that any point of either set lies from the other set. */
export interface Distance {
  /** In the plane's units, or in pixels for two shapes that no view places. */
  distance: number;
  /** How far the true distance may be from it. A shape counts as the centres of its pixels. */
  tolerance: number;
  /** The distance in a shape's pixels. */
  pixels?: number;
  /** Where a shape's picture lies. */
  view?: View;
}

/** Points of a set, which come within `error` of all of it. */
interface Sample {
  cloud: Cloud;
  error: number;
}

const ATTRACTOR_POINTS = 100_000;
/** A shape of more pixels is thinned. */
const SHAPE_POINTS = 2 ** 20;

const isShape = (set: System | Shape): set is Shape => 'mask' in set;

/**
 * The Hausdorff distance between two attractors, two shapes, or one of each. `view` says where a shape's picture lies;
 * by default it is laid over the attractor's bounds. Two shapes share their top left corner, and the plane is z = 0.
 */
export function distanceBetween(first: System | Shape, second: System | Shape, view?: View): Distance {
  for (const set of [first, second]) checkKind('each side', set, 'object', 'a system or a shape');
  if (view !== undefined) checkKind('the view', view, 'array');
  if (!isShape(first)) {
    if (!isShape(second)) return between(sampleAttractor(first), sampleAttractor(second));
    const attractor = sampleAttractor(first);
    const placed = view ? fittedTo(second, view) : viewOverAttractor(first, second);
    const found = between(attractor, sampleShape(second, placed));
    return { ...found, pixels: found.distance / pixelOf(second, placed), view: placed };
  }
  if (!isShape(second)) return distanceBetween(second, first, view);
  const pixels = hausdorffDistance(first, second);
  if (!view) return { distance: pixels, tolerance: 0, pixels };
  const placed = fittedTo(first, view);
  return { distance: pixels * pixelOf(first, placed), tolerance: 0, pixels, view: placed };
}

const pixelOf = ({ width }: Shape, view: View): number => (view[2] - view[0]) / width;

const between = (a: Sample, b: Sample): Distance => ({
  distance: distanceOfClouds(a.cloud, b.cloud),
  tolerance: Math.max(a.error, b.error),
});

/** A cloud lies within one cell of its own images, so the Collage theorem bounds its error. */
function sampleAttractor(system: System): Sample {
  requireContraction(system, 'a Hausdorff distance', ['strict', 'eventual']);
  const cloud = detailedCloud(attractorOf(system), ATTRACTOR_POINTS);
  const factor = contractivity(system) < 1 ? contractivity(system) : Math.exp(-contractionRate(system));
  return { cloud, error: (cloud.spacing * Math.sqrt(dimensionOf(system))) / (1 - factor) };
}

function sampleShape(shape: Shape, view: View): Sample {
  boundsOfShape(shape);
  const area = areaOf(shape);
  const [pixel, across] = [pixelOf(shape, view), Math.ceil(Math.sqrt(area / SHAPE_POINTS))];
  const cloud = new Cloud(across * pixel, [view[0], view[3], 0]);
  forEachPixel(shape, (x, y) => cloud.add(view[0] + x * pixel, view[3] - y * pixel, 0));
  return { cloud, error: Math.SQRT2 * (across - 1) * pixel };
}
