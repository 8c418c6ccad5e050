// A frame, a mount and a margin are all layers: rectangles of one colour, each inside the last.
import type { Raster } from '../../picture/raster.js';
import { areaOf, boundsOfShape, type Rectangle, type Shape } from '../shape.js';
import { borderOf, crop, inkOn, medianOf, shareIn, sidesOf, wholeOf } from './ink.js';
import { partsOf } from './parts.js';
import { withoutSpecks } from './specks.js';

/** This share of a layer's edge is of its colour. Dust, or a shape that touches the frame, may take the rest. */
const EVEN = 0.93;
/** A frame leaves this share of the picture's width and of its height. A smaller rectangle is a shape. */
const LEAST_OPENING = 0.6;
/** A drawing keeps this share of the paper's side from its edge, unless it is mostly one part. */
const MARGIN = 0.02;
/** Ink on less than this share of a layer is dust. */
const LEAST_INK = 0.002;
/** What lies round a layer's edge may be this much larger than the layer. */
const ROOM = 1.04;
const MOST_LAYERS = 8;

/** The paper inside a picture's frame, or nothing if it has no frame. */
export function insideFrame(picture: Raster): Rectangle | undefined {
  let paper: Rectangle | undefined;
  let layer: Rectangle | undefined = wholeOf(picture);
  for (let depth = 0; layer && depth < MOST_LAYERS; depth++) {
    const part = depth === 0 ? picture : crop(picture, layer);
    const ink = inkOn(part, medianOf(borderOf(part)));
    if (!ink || shareIn(ink, sidesOf(wholeOf(ink)).flat()) > 1 - EVEN) break;
    const inner = solidEdged(ink);
    const isOpening =
      inner && inner.width >= LEAST_OPENING * picture.width && inner.height >= LEAST_OPENING * picture.height;
    if (depth > 0 && !isOpening && isDrawing(ink)) paper = layer;
    layer = isOpening ? { ...inner, left: layer.left + inner.left, top: layer.top + inner.top } : undefined;
  }
  return paper;
}

/** The rectangle round the ink, if the ink runs all along its edge. */
function solidEdged(ink: Shape): Rectangle | undefined {
  const { min, max } = boundsOfShape(withoutSpecks(ink).shape);
  // A rectangle that is one drawing among others frames nothing.
  const part = partsOf(ink).find(
    ({ width, height }) => ROOM * width >= max[0] - min[0] && ROOM * height >= max[1] - min[1],
  );
  if (!part) return undefined;
  const edged = trimmed(ink, part);
  return shareIn(ink, sidesOf(edged).flat()) >= EVEN ? edged : undefined;
}

/** The rectangle less a few lines that hold only dust or ragged ink, such as a scanned frame has. */
function trimmed(ink: Shape, { left, top, width, height }: Rectangle): Rectangle {
  let rectangle = { left, top, width, height };
  for (let i = 0; i < ((ROOM - 1) * Math.min(width, height)) / 2; i++) {
    const [above, below, before, after] = sidesOf(rectangle).map((side) =>
      shareIn(ink, side) < 0.75 ? 1 : 0,
    );
    rectangle = {
      left: rectangle.left + before,
      top: rectangle.top + above,
      width: Math.max(1, rectangle.width - before - after),
      height: Math.max(1, rectangle.height - above - below),
    };
  }
  return rectangle;
}

/** Whether the ink is something drawn on the layer, and not holes all through it, like the carpet's. */
function isDrawing(ink: Shape): boolean {
  const { shape } = withoutSpecks(ink);
  const area = areaOf(shape);
  if (area < LEAST_INK * ink.mask.length) return false;
  if (partsOf(shape).some(({ pixels }) => pixels.length > area / 2)) return true;
  const { min, max } = boundsOfShape(shape);
  return [ink.width, ink.height].every((side, i) => Math.min(min[i], side - max[i]) >= MARGIN * side + 0.5);
}
