import type { Trail } from '../attractor/game.js';
import type { Canvas } from './canvas.js';
import type { Rgba } from './palette.js';

/**
 * How many points fell on each cell. It holds only whole numbers, whose sums do not depend on their order,
 * so the picture is the same however the points were shared among threads.
 */
export interface Histogram {
  counts: Uint32Array;
  /** When colouring by map: the sums of red, green, blue and 1 over each patch of cells. */
  tints?: Float64Array;
}

/** A patch is one pixel, except in pictures so large that their tints would not fit in memory. */
const MOST_PATCHES = 2 ** 22;

export function patchesOf({ width, height, antialias, columns, rows }: Canvas): {
  side: number;
  across: number;
  count: number;
} {
  const side = antialias * Math.ceil(Math.sqrt((width * height) / MOST_PATCHES));
  const across = Math.ceil(columns / side);
  return { side, across, count: across * Math.ceil(rows / side) };
}

export const emptyHistogram = (canvas: Canvas, tinted: boolean): Histogram => ({
  counts: new Uint32Array(canvas.columns * canvas.rows),
  tints: tinted ? new Float64Array(4 * patchesOf(canvas).count) : undefined,
});

export function countPoints(
  counts: Uint32Array,
  { columns, rows }: Canvas,
  { x: xs, y: ys, length }: Trail,
): void {
  for (let i = 0; i < length; i++) {
    const x = xs[i];
    const y = ys[i];
    if (x >= 0 && y >= 0 && x < columns && y < rows) counts[(y | 0) * columns + (x | 0)]++;
  }
}

export function tintPoints(tints: Float64Array, canvas: Canvas, inks: readonly Rgba[], trail: Trail): void {
  const { columns, rows } = canvas;
  const { side, across } = patchesOf(canvas);
  const { x: xs, y: ys, map, length } = trail;
  for (let i = 0; i < length; i++) {
    const x = xs[i];
    const y = ys[i];
    if (!(x >= 0 && y >= 0 && x < columns && y < rows)) continue;
    const at = 4 * (((y / side) | 0) * across + ((x / side) | 0));
    const ink = inks[map[i]];
    tints[at] += ink[0];
    tints[at + 1] += ink[1];
    tints[at + 2] += ink[2];
    tints[at + 3]++;
  }
}

const FULLEST = 2 ** 32 - 1;

/** Adds `part` to `total`. A cell that is full stays full. */
export function addHistogram(total: Histogram, part: Histogram): Histogram {
  const { counts, tints } = total;
  for (let i = 0, more = part.counts; i < more.length; i++) {
    if (more[i] !== 0) counts[i] = Math.min(FULLEST, counts[i] + more[i]);
  }
  if (tints && part.tints) for (let i = 0, more = part.tints; i < more.length; i++) tints[i] += more[i];
  return total;
}
