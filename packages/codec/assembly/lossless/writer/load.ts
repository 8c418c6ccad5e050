// From a picture's interleaved samples to the tile's pixels.
import { MAX_TILE } from '../../../src/geometry/constants';
import { DeltaFilter } from '../../../src/lossless/constants';
import { differenceAt } from '../delta-filter';
import { channels, colourMask, extendBorders, height, placeOf, reorder, setPixel, width } from '../tile';

export const SAMPLES = heap.alloc(4 * MAX_TILE * MAX_TILE + 4);

/** It goes backwards, so that a pixel's neighbours are still colours. */
function takeDifferences(filter: DeltaFilter): void {
  for (let y = height - 1; y >= 0; y--) {
    for (let place = placeOf(width - 1, y); place >= placeOf(0, y); place -= 4)
      setPixel(place, differenceAt(place, filter));
  }
  for (let y = 0; y < height; y++) extendBorders(y);
}

export function loadPixels(filter: DeltaFilter): void {
  const mask = colourMask();
  let from = SAMPLES;
  for (let y = 0; y < height; y++) {
    extendBorders(y);
    for (let x = 0; x < width; x++, from += channels)
      setPixel(placeOf(x, y), reorder(load<i32>(from) & mask));
  }
  if (filter) takeDifferences(filter);
}
