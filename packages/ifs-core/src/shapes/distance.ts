import { boundsOfShape, checkShape, emptyShape, forEachPixel, mark, type Shape } from './shape.js';

/**
 * For every pixel, the index of the nearest pixel of the shape: Felzenszwalb and Huttenlocher's exact transform.
 * It goes once over the columns and once over the rows, so its time is linear in the pixels.
 */
export function nearestPixels(shape: Shape): Int32Array {
  const { width, height } = shape;
  const nearest = nearestInColumns(shape);
  const envelope = {
    columns: new Int32Array(width),
    starts: new Float64Array(width),
    rows: new Int32Array(width),
  };
  for (let y = 0; y < height; y++) nearestAlongRow(nearest.subarray(y * width, (y + 1) * width), y, envelope);
  return nearest;
}

/** The row of the nearest pixel in the same column, or −1. */
function nearestInColumns({ width, height, mask }: Shape): Int32Array {
  const rows = new Int32Array(width * height);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) rows[i] = mask[i] !== 0 ? y : y > 0 ? rows[i - width] : -1;
  }
  for (let y = height - 2; y >= 0; y--) {
    for (let i = y * width; i < (y + 1) * width; i++) {
      const below = rows[i + width];
      if (below > y && (rows[i] < 0 || below - y < y - rows[i])) rows[i] = below;
    }
  }
  return rows;
}

/** The parabolas that are lowest somewhere along a row: each one's pixel, and where it takes over. */
interface Envelope {
  columns: Int32Array;
  rows: Int32Array;
  starts: Float64Array;
}

/** The squared distance to each column's nearest pixel is a parabola along the row. The lowest one wins. */
function nearestAlongRow(line: Int32Array, y: number, { columns, rows, starts }: Envelope): void {
  let count = 0;
  for (let x = 0; x < line.length; x++) {
    if (line[x] < 0) continue;
    let start = -Infinity;
    for (; count > 0; count--) {
      const other = columns[count - 1];
      start = (x * x + (line[x] - y) ** 2 - other * other - (rows[count - 1] - y) ** 2) / (2 * (x - other));
      if (start > starts[count - 1]) break;
    }
    columns[count] = x;
    rows[count] = line[x];
    starts[count++] = start;
  }
  for (let x = 0, k = 0; x < line.length && count > 0; x++) {
    while (k + 1 < count && starts[k + 1] < x) k++;
    line[x] = rows[k] * line.length + columns[k];
  }
}

const squaredDistance = (i: number, j: number, width: number): number =>
  ((i % width) - (j % width)) ** 2 + (Math.floor(i / width) - Math.floor(j / width)) ** 2;

/** How far the furthest pixel of `from` is from `to`. */
function directedDistance(from: Shape, to: Shape): number {
  const nearest = nearestPixels(to);
  let most = 0;
  for (let i = 0; i < nearest.length; i++) {
    if (from.mask[i] !== 0) most = Math.max(most, squaredDistance(i, nearest[i], to.width));
  }
  return Math.sqrt(most);
}

/** The Hausdorff distance in pixels, in time linear in their number. The shapes share their top left corner. */
export function hausdorffDistance(first: Shape, second: Shape): number {
  checkShape(first);
  checkShape(second);
  const [a, b] = [first, second].map((shape) => {
    boundsOfShape(shape);
    const padded = emptyShape(Math.max(first.width, second.width), Math.max(first.height, second.height));
    forEachPixel(shape, (x, y) => mark(padded, x, y));
    return padded;
  });
  return Math.max(directedDistance(a, b), directedDistance(b, a));
}

/** Pixels that are added round two shapes before their overlap is measured. */
export const THICKENING = 2;

/** The pixels within `radius` of the shape. */
export function thicken(shape: Shape, radius: number): Shape {
  const nearest = nearestPixels(shape);
  const mask = shape.mask.map((_, i) =>
    nearest[i] >= 0 && squaredDistance(i, nearest[i], shape.width) <= radius ** 2 ? 1 : 0,
  );
  return { ...shape, mask };
}

/** Of two shapes of one size. */
export function intersectionOverUnion(a: Shape, b: Shape): number {
  let [both, either] = [0, 0];
  for (let i = 0; i < a.mask.length; i++) {
    both += a.mask[i] & b.mask[i];
    either += a.mask[i] | b.mask[i];
  }
  return both / either;
}
