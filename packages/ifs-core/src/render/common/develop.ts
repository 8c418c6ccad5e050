import { range } from '../../numbers.js';
import type { Rgba } from '../../picture/palette.js';
import type { Raster } from '../../picture/raster.js';
import type { Canvas } from './canvas.js';

/** Gives a row's packed colours from column `left` on; the rest are empty. They last until the next call. */
export type RowSource = (row: number) => { left: number; cells: Int32Array };

export const rowsOf =
  (cells: Int32Array, { columns }: Canvas): RowSource =>
  (row) => ({ left: 0, cells: cells.subarray(row * columns, (row + 1) * columns) });

export function blankImage({ width, height }: Canvas, background: Rgba): Raster {
  const data = new Uint8Array(4 * width * height);
  new Uint32Array(data.buffer).fill(new Uint32Array(Uint8Array.from(background).buffer)[0]);
  return { width, height, channels: 4, data };
}

/** Turns cells of packed colours into pixels: averages each pixel's cells and lays them on the background. */
export function develop(source: RowSource, canvas: Canvas, background: Rgba): Raster {
  const { width, height, antialias, columns } = canvas;
  const image = blankImage(canvas, background);
  const backdrop = Float64Array.from(background);
  const coverage = coverageTable(antialias);
  const pixelOf = new Int32Array(columns).map((_, column) => Math.floor(column / antialias));
  const sums = new Int32Array(4 * width);
  for (let y = 0; y < height; y++) {
    let [from, to] = [width, 0];
    for (let row = y * antialias; row < (y + 1) * antialias; row++) {
      const { left, cells } = source(row);
      if (cells.length === 0) continue;
      addCells(sums, cells, pixelOf.subarray(left));
      [from, to] = [Math.min(from, pixelOf[left]), Math.max(to, pixelOf[left + cells.length - 1] + 1)];
    }
    const pixels = image.data.subarray(4 * (y * width + from), 4 * (y * width + to));
    blend(pixels, sums.subarray(4 * from, 4 * to), coverage, backdrop);
    sums.fill(0, 4 * from, 4 * to);
  }
  return image;
}

/**
 * A pixel's opacity by the sum of its cells'. A fractal covers less of a pixel the finer the cells are, so a
 * plain average would all but hide a curve or a dust. This curve keeps them bright.
 */
function coverageTable(antialias: number): Float64Array {
  const full = 255 * antialias ** 2;
  return new Float64Array(full + 1).map((_, alpha) => 1 - (1 - alpha / full) ** antialias);
}

/** Adds each cell's colour, weighted by its opacity, to the sums of its pixel. */
function addCells(sums: Int32Array, cells: Int32Array, pixelOf: Int32Array): void {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (cell === 0) continue;
    const at = pixelOf[i] << 2;
    const alpha = cell >>> 24;
    sums[at] += (cell & 255) * alpha;
    sums[at + 1] += ((cell >> 8) & 255) * alpha;
    sums[at + 2] += ((cell >> 16) & 255) * alpha;
    sums[at + 3] += alpha;
  }
}

function blend(pixels: Uint8Array, sums: Int32Array, coverage: Float64Array, backdrop: Float64Array): void {
  for (let at = 0; at < sums.length; at += 4) {
    if (sums[at + 3] === 0) continue;
    const front = coverage[sums[at + 3]];
    const alpha = 255 * front + (1 - front) * backdrop[3];
    const share = (255 * front) / alpha;
    const scale = share / sums[at + 3];
    pixels[at] = sums[at] * scale + backdrop[0] * (1 - share) + 0.5;
    pixels[at + 1] = sums[at + 1] * scale + backdrop[1] * (1 - share) + 0.5;
    pixels[at + 2] = sums[at + 2] * scale + backdrop[2] * (1 - share) + 0.5;
    pixels[at + 3] = alpha + 0.5;
  }
}

/** The height of the bars that stand for an attractor on a line, as a share of the picture's shorter side. */
const BAR = 0.5;

/**
 * An attractor on a level line, such as Cantor's set, would be all but invisible. If everything drawn lies
 * in two rows of cells, this draws it out into bars.
 */
export function asBars(source: RowSource, { columns, rows }: Canvas): RowSource {
  const lit = range(rows).filter((row) => source(row).cells.some((cell) => cell !== 0));
  if (lit.length > 2) return source;
  const line = new Int32Array(columns);
  for (const row of lit) {
    const { left, cells } = source(row);
    for (const [x, cell] of cells.entries()) line[left + x] ||= cell;
  }
  const reach = (BAR * Math.min(columns, rows)) / 2;
  return (row) => ({ left: 0, cells: line.subarray(0, Math.abs(row - lit[0]) <= reach ? columns : 0) });
}
