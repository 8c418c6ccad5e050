// The filter reads across a tile's edge, so that tiles show no seam. These carry a plane to it with its border.
import type { PlacedPlane } from '../../coder.js';
import { grow, intersect, type Rectangle } from '../../geometry/rectangles.js';
import type { Plane } from '../../planes.js';
import { BORDER } from '../constants.js';
import { decoderKernels } from './kernels.js';

function partOf({ x, y, plane }: PlacedPlane, area: Rectangle): Plane {
  const { width, height } = area;
  if (width === plane.width && height === plane.height) return plane;
  const samples = new Int16Array(width * height);
  for (let row = 0, to = 0; row < height; row++) {
    const start = (area.y - y + row) * plane.width + area.x - x;
    for (let from = start; from < start + width; from++) samples[to++] = plane.samples[from];
  }
  return { width, height, samples };
}

/** What lies in `own` and its border, of the planes of a tile and its neighbours, placed from its corner. */
export function withBorder(own: Rectangle, planes: PlacedPlane[]): PlacedPlane[] {
  return planes.map((placed) => {
    const { x, y, plane } = placed;
    const area = intersect({ x, y, width: plane.width, height: plane.height }, grow(own, BORDER));
    return { x: area.x - own.x, y: area.y - own.y, plane: partOf(placed, area) };
  });
}

/** Joins such parts in one of the kernels' planes. Past the picture, its edge repeats. */
export function writeWithBorder(buffer: 'PICTURE' | 'QUANTISER_MAP' | 'LUMA', parts: PlacedPlane[]): void {
  const k = decoderKernels();
  for (const { x, y, plane } of parts) k.writePlane(buffer, plane, x, y);
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const corner = k.sampleAt(k.addressOf(buffer), first.x, first.y);
  k.repeatEdges(corner, last.x + last.plane.width - first.x, last.y + last.plane.height - first.y);
}
