// The Collage theorem: if a shape L lies within ε of the union W(L) of its own images, it lies within
// ε / (1 − s) of the attractor, where s is the system's contractivity.
import { checkKind } from '../arguments.js';
import { identity } from '../maps/affine.js';
import type { View } from '../render/common/options.js';
import { checkSystem, contractivity, type System } from '../systems/system.js';
import { hausdorffDistance, intersectionOverUnion, THICKENING, thicken } from './distance.js';
import { checkShape, type Shape } from './shape.js';
import { attractorOn, imagesOn, layOut } from './window.js';

/** How well a system describes a shape. Distances are Hausdorff distances, in the shape's pixels. */
export interface Collage {
  /** ε: from the shape to the union of its images. Rounded up by half a pixel's diagonal, so it is never too low. */
  collageDistance: number;
  /** ε / (1 − s), or `null` if some map does not contract. */
  collageBound: number | null;
  /** From the shape to the attractor, to within a pixel. */
  attractorDistance: number;
  /** The intersection over union of shape and attractor, each thickened by 2 pixels. */
  iou: number;
  /** The part of the plane that the shape's picture covers. */
  view: View;
}

/** `view` says where the shape's picture lies. By default the shape is laid over the attractor's bounds. */
export function collage(system: System, shape: Shape, view?: View): Collage {
  checkSystem(system);
  checkShape(shape);
  if (view !== undefined) checkKind('the view', view, 'array');
  const { view: placed, window, maps } = layOut(system, shape, view);
  const target = imagesOn(window, shape, [identity(2)]);
  const attractor = attractorOn(window, system);
  const collageDistance = hausdorffDistance(target, imagesOn(window, shape, maps)) + Math.SQRT1_2;
  const factor = contractivity(system);
  return {
    collageDistance,
    collageBound: factor < 1 ? collageDistance / (1 - factor) : null,
    attractorDistance: hausdorffDistance(target, attractor),
    iou: intersectionOverUnion(thicken(target, THICKENING), thicken(attractor, THICKENING)),
    view: placed,
  };
}
