// A frame, a mount and a margin are all layers: rectangles of one colour, each inside the last.
import type { Raster } from '../../picture/raster.js';
import { areaOf, boundsOfShape, complement, type Rectangle, type Shape } from '../shape.js';
import { connectedComponents } from './components.js';
import { borderOf, coloursAt, crop, inkOn, inset, medianOf, shareIn, sidesOf, wholeOf } from './ink.js';
import { withoutSpecks } from './specks.js';

/** This share of a layer's edge is of its colour. Dust, or a shape that touches the frame, may take the rest. */
const EVEN = 0.93;
/** A line of pixels with less ink than this is a ragged edge. */
const MOSTLY = 0.75;
/** A frame leaves this share of the picture's width and of its height. A smaller rectangle is a shape. */
const LEAST_OPENING = 0.6;
/** A drawing keeps this share of the paper's side from its edge, unless it is mostly one part. */
const MARGIN = 0.02;
/** Ink on less than this share of a layer is dust. */
const LEAST_INK = 0.002;
/** Dust and ragged lines may reach this share of its side out from a layer's edge. */
const RAGGED = 0.02;
/** A line that is drawn round a picture keeps within this share of its side from the edge, even if it is askew. */
const ASKEW = 0.08;
const MOST_LAYERS = 8;

/** The paper inside a picture's frame, or nothing if it has no frame. */
export function insideFrame(picture: Raster): Rectangle | undefined {
  const isOpening = ({ width, height }: Rectangle): boolean =>
    width >= LEAST_OPENING * picture.width && height >= LEAST_OPENING * picture.height;
  let [layer, part] = [wholeOf(picture), picture];
  for (let depth = 0; depth < MOST_LAYERS; depth++) {
    const ink = inkOn(part, medianOf(borderOf(part)));
    if (!ink) break;
    const even = shareIn(ink, sidesOf(wholeOf(ink)).flat()) <= 1 - EVEN;
    const inner = even ? (solidEdged(ink) ?? insideLine(ink)) : insideMoulding(part);
    if (!inner || !isOpening(inner)) return depth > 0 && even && isDrawing(ink) ? layer : undefined;
    layer = { ...inner, left: layer.left + inner.left, top: layer.top + inner.top };
    part = crop(picture, layer);
  }
  return undefined;
}

/** The rectangle round the ink, if the ink runs all along its edge. */
function solidEdged(ink: Shape): Rectangle | undefined {
  let rectangle = rectangleOf(ink);
  for (let i = RAGGED * Math.min(rectangle.width, rectangle.height); i > 0; i--) {
    rectangle = inset(
      rectangle,
      sidesOf(rectangle).map((side) => (shareIn(ink, side) < MOSTLY ? 1 : 0)),
    );
  }
  return shareIn(ink, sidesOf(rectangle).flat()) >= EVEN ? rectangle : undefined;
}

/** What lies inside a part of the ink that runs round all the rest, such as a scanned frame or one with round corners. */
function insideLine(ink: Shape): Rectangle | undefined {
  const all = rectangleOf(ink);
  const room = ASKEW * Math.min(all.width, all.height);
  const line = connectedComponents(ink).find(
    ({ width, height }) => width + room > all.width && height + room > all.height,
  );
  if (!line) return undefined;
  const depth = line.pixels.reduce((most, i) => {
    const [x, y] = [(i % ink.width) - line.left, Math.floor(i / ink.width) - line.top];
    return Math.max(most, Math.min(x + 1, y + 1, line.width - x, line.height - y));
  }, 0);
  return depth <= room ? inset(line, [depth, depth, depth, depth]) : undefined;
}

/** A frame of several colours, or bars on two sides, leave a rectangle of the colour that lies a little further in. */
function insideMoulding(picture: Raster): Rectangle | undefined {
  const { width, height } = picture;
  const ring = inset(
    wholeOf(picture),
    [height, height, width, width].map((side) => Math.floor(side / 8)),
  );
  const ink = inkOn(picture, medianOf(coloursAt(picture, sidesOf(ring).flat())));
  const inner = ink?.mask.includes(0) ? solidEdged(complement(ink)) : undefined;
  return inner && inner.width * inner.height < width * height ? inner : undefined;
}

function rectangleOf(ink: Shape): Rectangle {
  const { min, max } = boundsOfShape(withoutSpecks(ink).shape);
  return {
    left: Math.floor(min[0]),
    top: Math.floor(min[1]),
    width: max[0] - min[0] + 1,
    height: max[1] - min[1] + 1,
  };
}

/** Whether the ink is something drawn on the layer, and not holes all through it, like the carpet's. */
function isDrawing(ink: Shape): boolean {
  const { shape } = withoutSpecks(ink);
  const area = areaOf(shape);
  if (area < LEAST_INK * ink.mask.length) return false;
  if (connectedComponents(shape).some(({ pixels }) => pixels.length > area / 2)) return true;
  const { min, max } = boundsOfShape(shape);
  return [ink.width, ink.height].every((side, i) => Math.min(min[i], side - max[i]) >= MARGIN * side + 0.5);
}
