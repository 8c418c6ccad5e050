// The Collage theorem: if a shape L lies within ε of the union W(L) of its own images, it lies within
// ε / (1 − s) of the attractor, where s is the system's contractivity.
import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { IfsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type AffineMap, affine, applyMap, compose } from '../maps/affine.js';
import { type Box, centreOf, mapBox, unite, widen } from '../maps/box.js';
import { canvasFor } from '../render/common/canvas.js';
import type { View } from '../render/common/options.js';
import { renderHutchinson } from '../render/hutchinson/hutchinson.js';
import { contractivity, dimensionOf, type System } from '../systems/system.js';
import { hausdorffDistance, intersectionOverUnion, thicken } from './distance.js';
import { boundsOfShape, emptyShape, forEachPixel, mark, type Shape } from './shape.js';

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

/** Pixels that are added round two shapes before their overlap is measured. */
export const THICKENING = 2;
/** The shape and all that the system makes of it may take up this many times the picture's area. */
const MOST_GROWTH = 16;

/** `view` says where the shape's picture lies. By default the shape is laid over the attractor's bounds. */
export function collage(system: System, shape: Shape, view?: View): Collage {
  if (dimensionOf(system) !== 2 || system.moves) {
    throw new IfsError('bad-system', 'a collage needs a system in the plane, with no restricted moves');
  }
  const placed = view ? fittedTo(shape, view) : viewOverAttractor(system, shape);
  const pixel = (placed[2] - placed[0]) / shape.width;
  const toPlane = affine(pixel, 0, 0, -pixel, placed[0], placed[3]);
  const toPixels = affine(1 / pixel, 0, 0, -1 / pixel, -placed[0] / pixel, placed[3] / pixel);
  const maps = system.maps.map((map) => compose(toPixels, compose(map, toPlane)));

  const own = boundsOfShape(shape);
  const sheet = sheetAround(
    [own, mapBox(toPixels, attractorOf(system).box), ...maps.map((map) => mapBox(map, own))],
    shape,
  );
  const target = imagesOn(sheet, shape, [affine(1, 0, 0, 1, 0, 0)]);
  const attractor = attractorOn(sheet, system, toPlane);
  const collageDistance = hausdorffDistance(target, imagesOn(sheet, shape, maps)) + Math.SQRT1_2;
  const factor = contractivity(system);
  return {
    collageDistance,
    collageBound: factor < 1 ? collageDistance / (1 - factor) : null,
    attractorDistance: hausdorffDistance(target, attractor),
    iou: intersectionOverUnion(thicken(target, THICKENING), thicken(attractor, THICKENING)),
    view: placed,
  };
}

/** A view widened to the shape of a picture. */
export const fittedTo = ({ width, height }: Shape, view: View): View =>
  canvasFor(view, { size: { width, height } }, false).view;

function viewOverAttractor(system: System, shape: Shape): View {
  const attractor = attractorOf(system);
  const own = boundsOfShape(shape);
  const longerSide = ({ min, max }: Box): number => Math.max(max[0] - min[0], max[1] - min[1]);
  const pixel = Math.max(longerSide(attractor.box), sizeOf(attractor) / 2) / Math.max(1, longerSide(own));
  const [[x, y], [column, row]] = [centreOf(attractor.box), centreOf(own)];
  return [
    x - column * pixel,
    y - (shape.height - row) * pixel,
    x + (shape.width - column) * pixel,
    y + row * pixel,
  ];
}

/** A rectangle of the shape's pixel grid, which may reach beyond its picture. */
interface Sheet {
  left: number;
  top: number;
  width: number;
  height: number;
}

function sheetAround(boxes: Box[], shape: Shape): Sheet {
  const { min, max } = widen(unite(boxes), THICKENING + 1);
  const [left, top] = min.map(Math.floor);
  const [width, height] = [Math.ceil(max[0]) - left, Math.ceil(max[1]) - top];
  const room = Math.min(LIMITS.pixels, MOST_GROWTH * Math.max(shape.width, shape.height, 512) ** 2);
  if (width * height <= room && Math.max(width, height) <= LIMITS.side) return { left, top, width, height };
  throw new IfsError(
    'too-large',
    `shape and attractor together span ${width}×${height} pixels; check the view, or shrink the picture`,
  );
}

function imagesOn({ left, top, width, height }: Sheet, shape: Shape, maps: readonly AffineMap[]): Shape {
  const images = emptyShape(width, height);
  for (const {
    matrix: [a, b, c, d],
    translation: [e, f],
  } of maps) {
    forEachPixel(shape, (x, y) => mark(images, a * x + b * y + e - left, c * x + d * y + f - top));
  }
  return images;
}

function attractorOn({ left, top, width, height }: Sheet, system: System, toPlane: AffineMap): Shape {
  const [[x0, y1], [x1, y0]] = [
    applyMap(toPlane, [left, top]),
    applyMap(toPlane, [left + width, top + height]),
  ];
  const { data } = renderHutchinson(
    system,
    { view: [x0, y0, x1, y1], size: { width, height }, colour: 'mask' },
    {},
  ).image;
  return { width, height, mask: new Uint8Array(width * height).map((_, i) => data[4 * i] >> 7) };
}
