// An error shows in proportion to its pixel's alpha, so its distortion weight goes with the square of that.
import { blankGrid, type Grid, mapGrid } from '../../geometry/grid.js';
import type { Size } from '../../geometry/rectangles.js';
import { hasAlpha, type Picture } from '../../picture.js';
import { PATCH } from './masking.js';

/** The filter reads a little way into what is hidden, so the patches beside an opaque one keep this much opacity. */
const SPILL = 1 / 16;
const LEAST = 1 / 255;

/**
 * The largest alpha, from 0 to 1, in each of a plane's `patches`. The plane has a sample for `spacing` pixels along
 * each side. Nothing if the picture has no alpha.
 */
export function opacityOf(pixels: Picture, patches: Size, spacing: number): Grid | undefined {
  const { width, height, channels, data } = pixels;
  if (!hasAlpha(channels)) return undefined;
  const own = blankGrid(patches);
  const side = PATCH * spacing;
  for (let y = 0, at = channels - 1; y < height; y++) {
    const row = Math.floor(y / side) * own.width;
    for (let x = 0; x < width; x++, at += channels) {
      const patch = row + Math.floor(x / side);
      own.values[patch] = Math.max(own.values[patch], data[at] / 255);
    }
  }
  const { values } = own;
  return mapGrid(own, (opacity, at) => {
    const column = at % own.width;
    const across = Math.max(values[at - Math.min(column, 1)], values[column + 1 < own.width ? at + 1 : at]);
    const down = Math.max(values[at - own.width] ?? 0, values[at + own.width] ?? 0);
    return Math.max(opacity, SPILL * Math.max(across, down), LEAST);
  });
}
