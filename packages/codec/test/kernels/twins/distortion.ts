// The twin of encoder/distortion.ts. It adds up a node's samples' weights, where the kernel joins its halves.
import type { Block } from '../../../../../test/reference/grid.js';

/** What a unit of squared error costs, by a patch's column and row. */
export interface Weights {
  fine(u: number, v: number): number;
  coarse(u: number, v: number): number;
  /** By log area. */
  coarseShares: number[];
}

const PATCH = 4;

/** The bits that it costs to be off by 1 all over a node. */
export function weigh({ fine, coarse, coarseShares }: Weights, { x, y, a, b }: Block): number {
  let weight = 0;
  for (let j = y; j < y + (1 << b); j++) {
    for (let i = x; i < x + (1 << a); i++) {
      const [u, v] = [Math.floor(i / PATCH), Math.floor(j / PATCH)];
      weight += fine(u, v) + coarseShares[a + b] * coarse(u, v);
    }
  }
  return weight;
}
