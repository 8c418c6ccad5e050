import { range } from '../../numbers.js';
import { type AnyRaster, emptyRaster, levelScale } from '../../picture/raster.js';
import type { Canvas } from './canvas.js';
import type { Style } from './options.js';

/** A row's packed colours from column `left` on; the rest are empty. */
interface Row {
  left: number;
  cells: Int32Array;
  /** For 16 bits: what rounding took from each byte of `cells`, as a signed byte in 256ths of a level. */
  residues?: Int32Array;
}

/** A row lasts until the next is asked for. */
export type RowSource = (row: number) => Row;

type Paper = Pick<Style, 'background' | 'bits'>;

export const rowsOf =
  (cells: Int32Array, { columns }: Canvas): RowSource =>
  (row) => ({ left: 0, cells: cells.subarray(row * columns, (row + 1) * columns) });

export function blankImage({ width, height }: Canvas, { background, bits }: Paper): AnyRaster {
  const image = emptyRaster(width, height, bits);
  const { data } = image;
  data.set(background.map((value) => levelScale(image) * value));
  for (let filled = 4; filled < data.length; filled *= 2) data.copyWithin(filled, 0, filled);
  return image;
}

/** Turns cells of packed colours into pixels: averages each pixel's cells and lays them on the background. */
export function resolve(source: RowSource, canvas: Canvas, paper: Paper): AnyRaster {
  const image = blankImage(canvas, paper);
  resolveRows(source, canvas, paper, image, 0, canvas.height);
  return image;
}

/** The same for `height` rows of a blank image, from `top` on. The source's first row is that one's. */
export function resolveRows(
  source: RowSource,
  { width, antialias, columns }: Canvas,
  { background }: Paper,
  image: AnyRaster,
  top: number,
  height: number,
): void {
  const backdrop = Float64Array.from(background);
  const coverage = coverageTable(antialias);
  const pixelOf = new Int32Array(columns).map((_, column) => Math.floor(column / antialias));
  const sums = new Float64Array(4 * width);
  for (let y = 0; y < height; y++) {
    let [from, to] = [width, 0];
    for (let row = y * antialias; row < (y + 1) * antialias; row++) {
      const { left, cells, residues } = source(row);
      if (cells.length === 0) continue;
      if (residues) addFineCells(sums, cells, residues, pixelOf.subarray(left));
      else addCells(sums, cells, pixelOf.subarray(left));
      [from, to] = [Math.min(from, pixelOf[left]), Math.max(to, pixelOf[left + cells.length - 1] + 1)];
    }
    const pixels = image.data.subarray(4 * ((top + y) * width + from), 4 * ((top + y) * width + to));
    blend(pixels, levelScale(image), sums.subarray(4 * from, 4 * to), coverage, backdrop);
    sums.fill(0, 4 * from, 4 * to);
  }
}

/**
 * A pixel's opacity by the sum of its cells'. A fractal covers less of a pixel the finer the cells are, so a
 * plain average would all but hide a curve or a dust. This curve keeps them bright.
 */
function coverageTable(antialias: number): Float64Array {
  const full = 255 * antialias ** 2;
  return new Float64Array(full + 2).map((_, alpha) => 1 - Math.max(0, 1 - alpha / full) ** antialias);
}

/** Adds each cell's colour, weighted by its opacity, to the sums of its pixel. */
function addCells(sums: Float64Array, cells: Int32Array, pixelOf: Int32Array): void {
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

function addFineCells(
  sums: Float64Array,
  cells: Int32Array,
  residues: Int32Array,
  pixelOf: Int32Array,
): void {
  const level = (i: number, shift: number): number =>
    ((cells[i] >> shift) & 255) + ((residues[i] << (24 - shift)) >> 24) / 256;
  for (let i = 0; i < cells.length; i++) {
    if (cells[i] === 0) continue;
    const at = pixelOf[i] << 2;
    const alpha = level(i, 24);
    for (let channel = 0; channel < 3; channel++) sums[at + channel] += level(i, 8 * channel) * alpha;
    sums[at + 3] += alpha;
  }
}

function blend(
  pixels: AnyRaster['data'],
  unit: number,
  sums: Float64Array,
  coverage: Float64Array,
  backdrop: Float64Array,
): void {
  for (let at = 0; at < sums.length; at += 4) {
    const opacity = sums[at + 3];
    if (opacity === 0) continue;
    const below = opacity | 0;
    const front = coverage[below] + (opacity - below) * (coverage[below + 1] - coverage[below]);
    const alpha = 255 * front + (1 - front) * backdrop[3];
    const share = (255 * front) / alpha;
    const scale = share / opacity;
    pixels[at] = unit * (sums[at] * scale + backdrop[0] * (1 - share)) + 0.5;
    pixels[at + 1] = unit * (sums[at + 1] * scale + backdrop[1] * (1 - share)) + 0.5;
    pixels[at + 2] = unit * (sums[at + 2] * scale + backdrop[2] * (1 - share)) + 0.5;
    pixels[at + 3] = unit * alpha + 0.5;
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
