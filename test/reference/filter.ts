// "The filter"
import { readFileSync } from 'node:fs';
import { clamp, type Layer, sat, toSample, weightedSum } from './arithmetic.js';
import type { RangeBlock } from './blocks.js';
import type { Plane } from './container.js';
import { Grid } from './grid.js';

const LAYERS: Layer[] = JSON.parse(
  readFileSync(new URL('../../packages/codec/weights/1/filter.json', import.meta.url), 'utf8'),
);

/** The numbers that belong to the cell in column `u` and row `v` of cells. */
type Cells = (u: number, v: number) => number[];

export function grains(blocks: RangeBlock[], { W, H, Q }: Plane): Grid {
  const grid = new Grid(W, H);
  for (const { x, y, a, b, map } of blocks) {
    const grain = ((13 - (a + b)) * Q) >> 5;
    grid.draw(x, y, 2 ** a, 2 ** b, () => (map ? -grain : grain));
  }
  return grid;
}

/** The filtered sample at `(i, j)` of one tile. `P` and `G` are the joined samples and grains. */
export function filter(P: Grid, G: Grid, tile: Plane): (i: number, j: number) => number {
  const { x, y, strength } = tile;
  if (strength === 0) return (i, j) => P.at(x + i, y + j);
  const c = corrections(P, G, tile.Q);
  return (i, j) => corrected(P.at(x + i, y + j), c(x + i, y + j), strength);
}

export const corrected = (sample: number, c: number, strength: number) =>
  toSample(sample + ((c * strength * 1365 + 16384) >> 15));

/** The net's `c` for the sample at `(x, y)`. */
export function corrections(P: Grid, G: Grid, Q: number, layers = LAYERS): (x: number, y: number) => number {
  const sums = ({ weights, biases }: Layer, inputs: number[]) =>
    biases.map((bias, k) => weightedSum(Q * bias, weights[k], inputs));
  const cell = remembered((u, v) => [...corners(P, 2 * u, 2 * v), ...corners(G, 2 * u, 2 * v)]);
  const first: Cells = (u, v) => sums(layers[0], window(cell, u, v)).map((sum) => clamp(sum >> 10, 0, 32767));
  const second = remembered((u, v) => sums(layers[1], first(u, v)).map((sum) => clamp(sum >> 12, 0, 32767)));
  const third = remembered((u, v) => sums(layers[2], window(second, u, v)).map((sum) => sat(sum >> 12)));
  return (x, y) => third(x >> 1, y >> 1)[2 * (y & 1) + (x & 1)];
}

function corners(grid: Grid, x: number, y: number): number[] {
  return [grid.at(x, y), grid.at(x + 1, y), grid.at(x, y + 1), grid.at(x + 1, y + 1)];
}

function window(cells: Cells, u: number, v: number): number[] {
  const inputs: number[] = [];
  for (let j = -1; j <= 1; j++) {
    for (let i = -1; i <= 1; i++) inputs.push(...cells(u + i, v + j));
  }
  return inputs;
}

/** Works each cell out once, though nine windows read it. */
function remembered(cells: Cells): Cells {
  const rows = new Map<number, Map<number, number[]>>();
  return (u, v) => {
    const row = rows.get(v) ?? new Map<number, number[]>();
    const values = row.get(u) ?? cells(u, v);
    rows.set(v, row.set(u, values));
    return values;
  };
}
