// The paper's colour is that of the border, unless the shape is cropped so close that it takes most of the border.
import type { Rgba } from '../../picture/palette.js';
import type { Raster } from '../../picture/raster.js';
import { complement } from '../shape.js';
import { connectedComponents } from './components.js';
import {
  borderOf,
  brightness,
  coloursAt,
  crop,
  inkOn,
  inset,
  isClear,
  medianOf,
  shareIn,
  sidesOf,
  wholeOf,
} from './ink.js';

export const CLEAR: Rgba = [0, 0, 0, 0];
/** Another colour on less than this share of the border is dust, or a shape that just touches it. */
const TOUCHING = 0.05;
/** A crop cuts through a shape's soft edge, so the outermost pixels of a picture this large are passed over. */
const SOFT_EDGED = 16;

export function paperOf(picture: Raster): Rgba {
  const border = borderOf(picture);
  if (border.filter(isClear).length > 2 * TOUCHING * border.length) return CLEAR;
  const usual = medianOf(border);
  const ink = inkOn(picture, usual);
  if (!ink || shareIn(ink, sidesOf(wholeOf(ink)).flat()) < TOUCHING) return usual;
  const soft = Math.min(picture.width, picture.height) >= SOFT_EDGED;
  return paperOfCropped(soft ? crop(picture, inset(wholeOf(picture), [1, 1, 1, 1])) : picture);
}

/**
 * Two colours share the border. The usual one is the shape's if it reaches all four sides in one part, and the other
 * lies round it as paper would: in the corners, or on two or three sides. With one side, the darker is the shape.
 */
function paperOfCropped(picture: Raster): Rgba {
  const sides = sidesOf(wholeOf(picture));
  const usual = medianOf(borderOf(picture));
  const other = inkOn(picture, usual);
  if (!other || shareIn(other, sides.flat()) === 0) return usual;
  const spans = connectedComponents(complement(other)).some(
    ({ width, height }) => width === other.width && height === other.height,
  );
  if (!spans) return usual;
  const colour = medianOf(
    coloursAt(
      picture,
      sides.flat().filter((pixel) => shareIn(other, [pixel])),
    ),
  );
  const corners = sides.slice(0, 2).flatMap((side) => [side[0], side[side.length - 1]]);
  const touched = sides.filter((side) => shareIn(other, side) > TOUCHING).length;
  const isPaper =
    shareIn(other, corners) > 0.5 ||
    (touched === 1 ? brightness(colour) > brightness(usual) : touched === 2 || touched === 3);
  return isPaper ? colour : usual;
}
