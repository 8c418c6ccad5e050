import { decode, type Start } from '@fic/codec';
import { type VisibleArea, viewOfRectangle } from '../../shared/compress.js';
import type { Layer } from '../../shared/layer.js';
import { codecWork } from '../helpers.js';
import { moving, toBitmap } from '../pixels.js';

/** What is in sight after so many `iterations`, or else at the end. Only the end is filtered. */
export async function decodeView(
  bytes: Uint8Array,
  visibleArea: VisibleArea,
  start?: Start,
  iterations?: number,
): Promise<Layer> {
  const decoded = await decode(bytes, {
    ...visibleArea,
    ...codecWork,
    start,
    iterations,
    filter: iterations === undefined,
  });
  return moving({
    bitmap: await toBitmap(decoded, decoded.metadata?.icc),
    view: viewOfRectangle(decoded.area),
  });
}

/** How many iterations take the picture from `start` to its end. */
export async function countIterations(bytes: Uint8Array, start: Start): Promise<number> {
  return (await decode(bytes, { ...codecWork, start, filter: false })).iterations;
}
