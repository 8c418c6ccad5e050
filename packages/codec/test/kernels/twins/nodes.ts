// The blocks that halving a root can reach, and sums over their samples.
import type { Block } from '../../../../../test/reference/grid.js';

export type Measure = (node: Block) => number;

/** Left and right for direction −1, top and bottom for 1, or nothing if that side is a single sample. */
export function halves({ x, y, a, b }: Block, direction: number): Block[] {
  if (direction < 0) return a === 0 ? [] : [x, x + 2 ** (a - 1)].map((x) => ({ x, y, a: a - 1, b }));
  return b === 0 ? [] : [y, y + 2 ** (b - 1)].map((y) => ({ x, y, a, b: b - 1 }));
}

/** All 127 × 127 of them, each after every block that it is a half of. */
export function nodesOf(rootX: number, rootY: number): Block[] {
  const nodes: Block[] = [];
  for (let b = 6; b >= 0; b--) {
    for (let a = 6; a >= 0; a--) {
      for (let y = rootY; y < rootY + 64; y += 2 ** b) {
        for (let x = rootX; x < rootX + 64; x += 2 ** a) nodes.push({ x, y, a, b });
      }
    }
  }
  return nodes;
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export const average = (values: number[]) => sum(values) / values.length;

export const less = (values: number[], amount: number) => values.map((value) => value - amount);

export const dot = (u: number[], v: number[]) => u.reduce((total, value, i) => total + value * v[i], 0);

/** Many trees share a node, so without this a recursion over them would not end in a lifetime. */
export function memoised(measure: Measure): Measure {
  const known = new Map<number, number>();
  return (node) => {
    const key = (node.x << 15) | (node.y << 6) | (node.a << 3) | node.b;
    const value = known.get(key) ?? measure(node);
    known.set(key, value);
    return value;
  };
}
