// Doubling a picture again and again. Each octave is the one below it, interpolated, plus detail from maps.
// The detail has a mean of 0 in each 2×2 cell, so the large picture shrinks back to the small one.

import { boundsOf, type Piece } from '../geometry/pieces.js';
import { grow, type Rectangle } from '../geometry/rectangles.js';
import { colourChannels } from '../picture.js';
import { type ColourAxes, LEVEL, toPixels, toPlanes } from '../planes.js';
import { BLEED, bleedColours } from './bleed.js';
import type { TileDetail } from './detail.js';
import { addInterpolated, blankField, type Field, fieldOf, partOfField, planeOf } from './field.js';
import { drawFileMaps } from './file-maps.js';
import { applyLocalMaps, LOCAL_REACH } from './local-maps.js';

/** How many encoded pixels around an area have a say in it: `LOCAL_REACH`, then half that, and so on. */
export const REACH = 2 * LOCAL_REACH + BLEED;

/** The pixels of `area` after `octaves` doublings. `base` holds the picture as far as `REACH` around it. */
export function enlarge(
  base: Piece,
  details: TileDetail[],
  octaves: number,
  area: Rectangle,
  axes: ColourAxes,
): Piece {
  const planes = toPlanes(bleedColours(base.pixels), axes).map((plane, index) => {
    const level = index < colourChannels(base.pixels.channels) ? LEVEL : 1;
    const draw = (octave: number, wanted: Rectangle): Field => {
      if (octave === 0) return fieldOf(plane, boundsOf(base), wanted);
      const { x, y, width, height } = cellsUnder(wanted);
      const coarse = draw(octave - 1, grow({ x, y, width, height }, LOCAL_REACH));
      const fine = blankField({ x: 2 * x, y: 2 * y, width: 2 * width, height: 2 * height });
      for (const tile of details) drawFileMaps(fine, octave, tile, index);
      applyLocalMaps(coarse, fine, level);
      addInterpolated(fine, coarse);
      return partOfField(fine, wanted);
    };
    return planeOf(draw(octaves, area));
  });
  return { x: area.x, y: area.y, pixels: toPixels(planes, area, axes) };
}

/** The samples of the octave below that lie under `area`. */
function cellsUnder({ x, y, width, height }: Rectangle): Rectangle {
  const [left, top] = [Math.floor(x / 2), Math.floor(y / 2)];
  return {
    x: left,
    y: top,
    width: Math.ceil((x + width) / 2) - left,
    height: Math.ceil((y + height) / 2) - top,
  };
}
