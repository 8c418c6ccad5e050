// The pixel limit bounds a file's time as well as its memory, so it counts tiles by what they cost.
import { FicError } from '../errors.js';
import { MAX_TILE, ROOT } from '../geometry/constants.js';
import type { Size } from '../geometry/rectangles.js';
import { countTiles } from '../geometry/tiles.js';
import { checkPixelLimit, DEFAULT_MAX_PIXELS } from '../picture.js';

/** However thin a tile is, it has its tables to clear, and may be padded to a whole root block. */
export const MIN_TILE_PIXELS = ROOT * MAX_TILE;
/** So that a strip up to 16,384 long counts only for its pixels, as any picture does whose sides are 64 or more. */
const FREE_TILES = 32;

export function checkFileLimit(size: Size, maxPixels = DEFAULT_MAX_PIXELS): void {
  const { width, height } = size;
  checkPixelLimit(width, height, maxPixels);
  const counted = (countTiles(size) - FREE_TILES) * MIN_TILE_PIXELS;
  if (counted <= maxPixels) return;
  throw new FicError(
    'too-large',
    `${width}×${height} is so thin that its tiles cost as much as ${counted} pixels, over the limit of ${maxPixels} pixels`,
  );
}
