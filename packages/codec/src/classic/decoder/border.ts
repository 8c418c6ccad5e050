// The filter reads a little way across a tile's edge, so that tiles show no seam.
import type { Plane } from '../../planes.js';
import { BORDER } from '../constants.js';

/** The planes of the tiles that share an edge with this one. */
export type Adjacent = Partial<Record<'left' | 'right' | 'above' | 'below', Plane>>;

/** A plane with `BORDER` samples around it. Where no tile lies, it is mirrored, which shows the filter no step. */
export function withBorder(plane: Plane, { left, right, above, below }: Adjacent = {}): Plane {
  const { width, height, samples: own } = plane;
  const stride = width + 2 * BORDER;
  const samples = new Int16Array(stride * (height + 2 * BORDER));
  const copyRow = (from: Plane, row: number, y: number) =>
    samples.set(from.samples.subarray(row * width, (row + 1) * width), (y + BORDER) * stride + BORDER);

  for (let y = 0; y < height; y++) copyRow(plane, y, y);
  for (let out = 0; out < BORDER; out++) {
    copyRow(above ?? plane, above ? above.height - 1 - out : out, -1 - out);
    copyRow(below ?? plane, below ? out : height - 1 - out, height + out);
    for (let y = 0, row = BORDER * stride + BORDER; y < height; y++, row += stride) {
      samples[row - 1 - out] = left ? left.samples[(y + 1) * left.width - 1 - out] : own[y * width + out];
      samples[row + width + out] = right
        ? right.samples[y * right.width + out]
        : own[(y + 1) * width - 1 - out];
    }
  }
  return { width: stride, height: height + 2 * BORDER, samples };
}
