import type { Canvas } from './canvas.js';
import type { Raster } from './options.js';
import type { Rgba } from './palette.js';

/** Turns cells of packed colours into pixels: averages each pixel's cells and lays them on the background. */
export function develop(cells: Uint32Array, canvas: Canvas, background: Rgba): Raster {
  const { width, height } = canvas;
  const data = new Uint8Array(4 * width * height);
  data.set(background);
  for (let filled = 4; filled < data.length; filled *= 2) data.copyWithin(filled, 0, filled);
  const backdrop = Float64Array.from(background);
  for (let y = 0; y < height; y++) developRow(cells, canvas, backdrop, y, data);
  return { width, height, channels: 4, data };
}

function developRow(
  cells: Uint32Array,
  canvas: Canvas,
  backdrop: Float64Array,
  y: number,
  data: Uint8Array,
): void {
  const { width, antialias, columns } = canvas;
  const opaque = 255 * antialias * antialias;
  for (let x = 0; x < width; x++) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let row = 0, at = (y * columns + x) * antialias; row < antialias; row++, at += columns) {
      for (let column = 0; column < antialias; column++) {
        const cell = cells[at + column] | 0;
        if (cell === 0) continue;
        const a = cell >>> 24;
        red += (cell & 255) * a;
        green += ((cell >> 8) & 255) * a;
        blue += ((cell >> 16) & 255) * a;
        alpha += a;
      }
    }
    if (alpha === 0) continue;
    const behind = ((opaque - alpha) * backdrop[3]) / 255;
    const share = 1 / (alpha + behind);
    const at = 4 * (y * width + x);
    data[at] = (red + backdrop[0] * behind) * share + 0.5;
    data[at + 1] = (green + backdrop[1] * behind) * share + 0.5;
    data[at + 2] = (blue + backdrop[2] * behind) * share + 0.5;
    data[at + 3] = (255 * (alpha + behind)) / opaque + 0.5;
  }
}

/** The height of the bars that stand for an attractor on a line, as a share of the picture's shorter side. */
const BAR = 0.5;

/**
 * An attractor on a level line, such as Cantor's set, would be all but invisible. If everything drawn lies
 * in two rows of cells, this draws it out into bars.
 */
export function drawOutIntoBars(cells: Uint32Array, { columns, rows }: Canvas): void {
  const first = Math.floor(cells.findIndex((cell) => cell !== 0) / columns);
  const last = Math.floor(cells.findLastIndex((cell) => cell !== 0) / columns);
  if (first < 0 || last - first > 1) return;
  const line = cells
    .slice(first * columns, (first + 1) * columns)
    .map((cell, x) => cell || cells[last * columns + x]);
  const reach = Math.floor((BAR * Math.min(columns, rows)) / 2);
  for (let y = Math.max(0, first - reach); y <= Math.min(rows - 1, first + reach); y++)
    cells.set(line, y * columns);
}
