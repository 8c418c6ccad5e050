// The twin of encoder/plan.ts: the cheapest tree by recursion, where the kernel sweeps tables.
import type { Block } from '../../../../../test/reference/inputs.js';
import { globals } from '../harness.js';
import { halves, sum } from './nodes.js';

const { DIVISION_BITS } = globals;

type Cost = (node: Block) => number;

/** `whole` is the cost of a node as one range block. */
export function plan(whole: Cost) {
  const divided = (node: Block, direction: number): number => {
    const parts = halves(node, direction);
    return parts.length === 0 ? Infinity : DIVISION_BITS + sum(parts.map(best));
  };

  /** The cost of the cheapest tree under a node. */
  const best: Cost = remembered((node) => Math.min(whole(node), divided(node, -1), divided(node, 1)));

  /** The least that all the rest of a tree costs, if the tree contains the node. */
  const rest: Cost = remembered((node) => {
    const ways = parents(node).map(
      ({ parent, direction }) => rest(parent) + divided(parent, direction) - best(node),
    );
    return ways.length === 0 ? 0 : Math.min(...ways);
  });

  const detour: Cost = (node) => rest(node) + best(node) - best(widened(node, 6, 6));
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

/** Many trees share a node, so without this the recursion would not end in a lifetime. */
function remembered(cost: Cost): Cost {
  const known = new Map<number, number>();
  return (node) => {
    const key = (node.x << 15) | (node.y << 6) | (node.a << 3) | node.b;
    const value = known.get(key) ?? cost(node);
    known.set(key, value);
    return value;
  };
}
