import { inspect, type RangeBlock, type Rectangle, readMaps } from '@fic/codec';
import { offscreen } from '../../shared/canvas.js';
import { type BlockCounts, TINTS, type VisibleArea, viewOfRectangle } from '../../shared/compress.js';
import { inPixels, scaled } from '../../shared/geometry.js';
import type { Layer } from '../../shared/layer.js';
import { moving } from '../pixels.js';

/** A line is at most this share of a pixel of the picture, so that a dense partition does not hide it. */
const THIN_LINE = 0.4;

const blocksIn = (bytes: Uint8Array, plane: number, crop: Rectangle): RangeBlock[] =>
  readMaps(bytes, { crop })[plane].blocks;

export const blockAt = (bytes: Uint8Array, plane: number, pixel: Rectangle): RangeBlock | undefined =>
  blocksIn(bytes, plane, pixel).at(0);

export function countBlocks(bytes: Uint8Array): BlockCounts {
  const { blocks, mappedBlocks, mapKinds, mappedArea } = inspect(bytes);
  return { kinds: { ...mapKinds, flat: blocks - mappedBlocks }, mappedArea };
}

/** The edges of the range blocks, each tinted by its kind. */
export function drawPartition(bytes: Uint8Array, plane: number, { crop, scale }: VisibleArea): Layer {
  const context = offscreen(inPixels(scaled(crop, scale)));
  const line = Math.min(1, THIN_LINE * scale);
  const snap = (position: number): number => (scale > 1 ? Math.round(position * scale) : position * scale);
  for (const { x, y, width, height, map } of blocksIn(bytes, plane, crop)) {
    const [left, top] = [snap(x - crop.x), snap(y - crop.y)];
    const [across, down] = [snap(x + width - crop.x) - left, snap(y + height - crop.y) - top];
    context.fillStyle = TINTS[map?.kind ?? 'flat'];
    if (map?.kind !== 'shrink') context.fillRect(left, top, across, down);
    // A light line beside a dark one shows on any picture.
    context.fillStyle = 'rgb(255 255 255 / 0.6)';
    context.fillRect(left, top, across, line);
    context.fillRect(left, top, line, down);
    context.fillStyle = 'rgb(0 0 0 / 0.35)';
    context.fillRect(left, top + down - line, across, line);
    context.fillRect(left + across - line, top, line, down);
  }
  return moving({ bitmap: context.canvas.transferToImageBitmap(), view: viewOfRectangle(crop) });
}
