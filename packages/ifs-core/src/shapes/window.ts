// A shape, its images and an attractor are compared on one window of the shape's pixels that holds them all.
import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { IfsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type AffineMap, affine, compose } from '../maps/affine.js';
import { type Box, centreOf, mapBox, unite, widen } from '../maps/box.js';
import { canvasFor } from '../render/common/canvas.js';
import type { View } from '../render/common/options.js';
import { renderHutchinson } from '../render/hutchinson/hutchinson.js';
import { dimensionOf, type System } from '../systems/system.js';
import { THICKENING } from './distance.js';
import { boundsOfShape, emptyShape, forEachPixel, mark, type Rectangle, type Shape } from './shape.js';

export interface PixelWindow extends Rectangle {
  /** The part of the plane that the window covers. */
  view: View;
}

export interface Layout {
  /** The part of the plane that the shape's picture covers. */
  view: View;
  window: PixelWindow;
  /** The system's maps, as maps of the shape's pixels. */
  maps: AffineMap[];
}

/** The shape and all that the system makes of it may take up this many times the picture's area. */
const MOST_GROWTH = 16;

/** `wanted` says where the shape's picture lies. By default the shape is laid over the attractor's bounds. */
export function layOut(system: System, shape: Shape, wanted?: View): Layout {
  if (dimensionOf(system) !== 2 || system.moves) {
    throw new IfsError('bad-system', 'a collage needs a system in the plane, with no restricted moves');
  }
  const view = wanted ? fittedTo(shape, wanted) : viewOverAttractor(system, shape);
  const { toPlane, toPixels } = placing(shape, view);
  const maps = system.maps.map((map) => compose(toPixels, compose(map, toPlane)));
  const own = boundsOfShape(shape);
  const boxes = [own, mapBox(toPixels, attractorOf(system).box), ...maps.map((map) => mapBox(map, own))];
  const { left, top, width, height } = rectangleAround(boxes, shape);
  const { min, max } = mapBox(toPlane, { min: [left, top], max: [left + width, top + height] });
  return { view, maps, window: { left, top, width, height, view: [min[0], min[1], max[0], max[1]] } };
}

/** The ways between a picture's pixels and the plane, in which it covers `view`. */
export function placing({ width }: Shape, view: View): { toPlane: AffineMap; toPixels: AffineMap } {
  const pixel = (view[2] - view[0]) / width;
  return {
    toPlane: affine(pixel, 0, 0, -pixel, view[0], view[3]),
    toPixels: affine(1 / pixel, 0, 0, -1 / pixel, -view[0] / pixel, view[3] / pixel),
  };
}

/** A view widened to the shape of a picture. */
export const fittedTo = ({ width, height }: Shape, view: View): View =>
  canvasFor(view, { size: { width, height } }, false).view;

export function viewOverAttractor(system: System, shape: Shape): View {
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

/** Throws if it would be too large to work on. */
export function rectangleAround(boxes: Box[], shape: Shape): Rectangle {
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

export function imagesOn(
  { left, top, width, height }: PixelWindow,
  shape: Shape,
  maps: readonly AffineMap[],
): Shape {
  const images = emptyShape(width, height);
  for (const {
    matrix: [a, b, c, d],
    translation: [e, f],
  } of maps) {
    forEachPixel(shape, (x, y) => mark(images, a * x + b * y + e - left, c * x + d * y + f - top));
  }
  return images;
}

export function attractorOn(
  { view, width, height }: Omit<PixelWindow, 'left' | 'top'>,
  system: System,
): Shape {
  const { data } = renderHutchinson(system, { view, size: { width, height }, colour: 'mask' }, {}).image;
  return { width, height, mask: new Uint8Array(width * height).map((_, i) => data[4 * i] >> 7) };
}
