import type { Trail } from '../../attractor/game.js';

/** The cells that a game's points are counted on. */
export interface Grid {
  columns: number;
  rows: number;
  /** For a sample of a larger grid: its rows are one in 2^rowShift of that one's. */
  rowShift?: number;
}

/**
 * How many points fell on each cell. It holds only whole numbers, whose sums do not depend on their order,
 * so the picture is the same however the points were shared among threads. Each row is kept from its first
 * lit cell to its last, since copying, adding and shading empty cells is what a second thread cannot speed up.
 */
export interface Histogram {
  /** Words a cell: its count and, when colouring by map, the sum of its points' maps. */
  stride: 1 | 2;
  /** For each row, where its extent begins in the row and in `words`. `starts` has one more, for the end. */
  lefts: Int32Array;
  starts: Int32Array;
  words: Uint32Array;
}

export function countPoints(
  counts: Uint32Array,
  { columns, rows, rowShift = 0 }: Grid,
  byMap: boolean,
  trail: Trail,
): void {
  const { x: xs, y: ys, map, length } = trail;
  for (let i = 0; i < length; i++) {
    const x = xs[i];
    const y = ys[i];
    if (!(x >= 0 && y >= 0 && x < columns && y < rows << rowShift) || y & ((1 << rowShift) - 1)) continue;
    const cell = (y >> rowShift) * columns + (x | 0);
    counts[byMap ? 2 * cell : cell]++;
    if (byMap) counts[2 * cell + 1] += map[i];
  }
}

/** An empty histogram whose rows run over the given extents of words. */
function histogramOver(stride: 1 | 2, rows: number, extent: (row: number) => number[]): Histogram {
  const [lefts, starts] = [new Int32Array(rows), new Int32Array(rows + 1)];
  for (let row = 0; row < rows; row++) {
    const [left, right] = extent(row);
    lefts[row] = left;
    starts[row + 1] = starts[row] + Math.max(0, right - left);
  }
  return { stride, lefts, starts, words: new Uint32Array(starts[rows]) };
}

export const rowOf = ({ starts, words }: Histogram, row: number): Uint32Array =>
  words.subarray(starts[row], starts[row + 1]);

/** Where the lit cells of a row of words begin and end. */
function litExtent(words: Uint32Array, stride: number): number[] {
  let [left, right] = [0, words.length];
  while (left < right && words[left] === 0) left += stride;
  while (left < right && words[right - stride] === 0) right -= stride;
  return [left, right];
}

/** The histogram of counts that cover a whole canvas. `extent` may know a quicker way to a row's lit words. */
export function trim(
  counts: Uint32Array,
  { columns, rows }: Grid,
  stride: 1 | 2,
  extent?: (row: number) => number[],
): Histogram {
  const width = columns * stride;
  const scan = (row: number): number[] => litExtent(counts.subarray(row * width, (row + 1) * width), stride);
  const histogram = histogramOver(stride, rows, extent ?? scan);
  histogram.lefts.forEach((left, row) => {
    const kept = rowOf(histogram, row);
    kept.set(counts.subarray(row * width + left, row * width + left + kept.length));
  });
  return histogram;
}

/** The histogram of bands that lie one under another. */
export function stack(bands: Histogram[]): Histogram {
  const rows = bands.flatMap((band) =>
    Array.from(band.lefts, (left, row) => ({ left, words: rowOf(band, row) })),
  );
  const whole = histogramOver(bands[0].stride, rows.length, (row) => [
    rows[row].left,
    rows[row].left + rows[row].words.length,
  ]);
  rows.forEach(({ words }, row) => void rowOf(whole, row).set(words));
  return whole;
}

export function addHistograms(a: Histogram, b: Histogram): Histogram {
  const total = histogramOver(a.stride, a.lefts.length, (row) => {
    const lit = [a, b].filter(({ starts }) => starts[row + 1] > starts[row]);
    const rights = lit.map(({ lefts, starts }) => lefts[row] + starts[row + 1] - starts[row]);
    return [Math.min(a.lefts[row], b.lefts[row]), Math.max(0, ...rights)];
  });
  total.lefts.forEach((left, row) => {
    const [first, second] = [rowOf(a, row), rowOf(b, row)];
    if (first.length > 0) total.words.set(first, total.starts[row] + a.lefts[row] - left);
    addWords(total, total.starts[row] + b.lefts[row] - left, second);
  });
  return total;
}

const FULLEST = 2 ** 32 - 1;

/** A count that is full stays full. A sum of maps wraps, as it does within one job. */
function addWords({ words, stride }: Histogram, at: number, more: Uint32Array): void {
  for (let i = 0; i < more.length; i += stride) {
    const count = words[at + i] + more[i];
    words[at + i] = Math.min(FULLEST, count);
    if (stride === 2) words[at + i + 1] += more[i + 1];
  }
}
