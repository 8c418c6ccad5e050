// The twin of encoder/plan.ts: the cheapest tree by recursion, where the kernel sweeps tables.
import type { Block } from '../../../../../test/reference/grid.js';
import { halves, type Measure, memoised, sum } from './nodes.js';

/** `whole` is the cost of a node as one range block. */
export function plan(whole: Measure, splitBits: number) {
  const divided = (node: Block, direction: number): number => {
    const parts = halves(node, direction);
    return parts.length === 0 ? Infinity : splitBits + sum(parts.map(best));
  };

  /** The cost of the cheapest tree under a node. */
  const best: Measure = memoised((node) => Math.min(whole(node), divided(node, -1), divided(node, 1)));

  /** The least that all the rest of a tree costs, if the tree contains the node. */
  const rest: Measure = memoised((node) => {
    const ways = parents(node).map(
      ({ parent, direction }) => rest(parent) + divided(parent, direction) - best(node),
    );
    return ways.length === 0 ? 0 : Math.min(...ways);
  });

  const detour: Measure = (node) => rest(node) + best(node) - best(widened(node, 6, 6));
  return { best, divided, detour };
}

/** The blocks that a node is a half of. */
function parents(node: Block) {
  return [
    { parent: widened(node, node.a + 1, node.b), direction: -1 },
    { parent: widened(node, node.a, node.b + 1), direction: 1 },
  ].filter(({ parent }) => parent.a <= 6 && parent.b <= 6);
}

const widened = ({ x, y }: Block, a: number, b: number): Block => ({
  x: (x >> a) << a,
  y: (y >> b) << b,
  a,
  b,
});
