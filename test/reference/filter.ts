// "The filter"
import { clamp, type Layer, sat, toSample, weightedSum } from './arithmetic.js';
import { start } from './attractor.js';
import type { RangeBlock } from './blocks.js';
import type { Plane } from './container.js';
import type { Grid } from './grid.js';
import { readWeights } from './weights.js';

const VERSION_1: Layer[] = readWeights('1/filter.json');
const LUMA: Layer[] = readWeights('2/luma-filter.json');
const PSNR: Layer[] = readWeights('2/psnr-filter.json');
const CHROMA: Layer[] = readWeights('2/chroma-filter.json');

export function layersOf({
  version,
  chroma,
  tunedForPsnr,
}: Pick<Plane, 'version' | 'chroma' | 'tunedForPsnr'>) {
  return version === 1 ? VERSION_1 : chroma ? CHROMA : tunedForPsnr ? PSNR : LUMA;
}

/** The numbers that belong to the cell in column `u` and row `v` of cells. */
type Cells = (u: number, v: number) => number[];

export const quantiserMap = (blocks: RangeBlock[], plane: Pick<Plane, 'W' | 'H'>): Grid =>
  start(blocks, plane, ({ a, b, q, map }) => (map ? -1 : 1) * (((13 - (a + b)) * q) >> 5));

/** The filtered sample at `(i, j)` of one tile. `joined` holds the samples, the quantiser map and, for chroma, the luma. */
export function filter(joined: Grid[], plane: Plane): (i: number, j: number) => number {
  const { x, y, Q, strength } = plane;
  const [P] = joined;
  if (strength === 0) return (i, j) => P.at(x + i, y + j);
  const e = corrections(joined, Q, layersOf(plane));
  return (i, j) => corrected(P.at(x + i, y + j), e(x + i, y + j), strength);
}

export const corrected = (sample: number, e: number, strength: number) =>
  toSample(sample + ((e * strength * 1365 + 16384) >> 15));

/** The last layer's `e` for the sample at `(x, y)`. */
export function corrections(joined: Grid[], Q: number, layers: Layer[]): (x: number, y: number) => number {
  let cells = memoised((u, v) => joined.flatMap((grid) => corners(grid, 2 * u, 2 * v)));
  let r = 0;
  for (const [index, { weights, biases }] of layers.entries()) {
    const before = cells;
    const n = Math.sqrt(weights[0].length / (index === 0 ? 4 * joined.length : 16));
    const output = (sum: number) =>
      index === layers.length - 1 ? sat(sum >> 12) : clamp(sum >> (index === 0 ? 10 : 12), 0, 32767);
    cells = memoised((u, v) => {
      const inputs = window(before, u, v, n);
      return biases.map((bias, k) => output(weightedSum(Q * bias, weights[k], inputs)));
    });
    r += (n - 1) / 2;
  }
  return (x, y) => cells((x >> 1) - r, (y >> 1) - r)[2 * (y & 1) + (x & 1)];
}

function corners(grid: Grid, x: number, y: number): number[] {
  return [grid.at(x, y), grid.at(x + 1, y), grid.at(x, y + 1), grid.at(x + 1, y + 1)];
}

function window(cells: Cells, u: number, v: number, n: number): number[] {
  const inputs: number[] = [];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) inputs.push(...cells(u + i, v + j));
  }
  return inputs;
}

/** Works each cell out once, though several windows read it. */
function memoised(cells: Cells): Cells {
  const rows = new Map<number, Map<number, number[]>>();
  return (u, v) => {
    const row = rows.get(v) ?? new Map<number, number[]>();
    const values = row.get(u) ?? cells(u, v);
    rows.set(v, row.set(u, values));
    return values;
  };
}
