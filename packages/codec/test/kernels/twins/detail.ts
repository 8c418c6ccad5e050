// The twin of encoder/detail.ts: a recursion over halves, where the kernel sweeps tables.
import { samplesOf } from '../../../../../test/reference/attractor.js';
import type { Block, Grid } from '../../../../../test/reference/grid.js';
import { globals } from '../harness.js';
import { average, halves, type Measure, memoised, sum } from './nodes.js';

const { GAP_WEIGHT, SHADED_TWO, SHADED_FOUR } = globals;

export const meansOf = (plane: Grid): Measure => memoised((node) => average(samplesOf(plane, node)));

/** The weighted dot product of two planes' detail in each node, given their means. */
export function multiplyDetail(weight: Measure, first: Measure, second: Measure): Measure {
  const halved = (node: Block, direction: number) =>
    sum(halves(node, direction).map(product)) +
    GAP_WEIGHT * weight(node) * gap(first, node, direction) * gap(second, node, direction);
  const product: Measure = memoised((node) => {
    if (node.a !== node.b) return halved(node, node.a > node.b ? -1 : 1);
    return node.a === 0 ? 0 : (halved(node, -1) + halved(node, 1)) / 2;
  });
  return product;
}

/** Half the gap between a node's halves, less the slope that the filter will draw by itself. */
function gap(mean: Measure, node: Block, direction: number): number {
  const [first, second] = halves(node, direction).map(mean);
  const [axis, side] = direction < 0 ? (['x', 2 ** node.a] as const) : (['y', 2 ** node.b] as const);
  const atRootsEdge = node[axis] % 64 === 0 || (node[axis] + side) % 64 === 0;
  if (side > 4 || atRootsEdge) return (second - first) / 2;
  const [before, after] = [-side, side].map((shift) => mean({ ...node, [axis]: node[axis] + shift }));
  const slope = commonSlope(mean(node) - before, after - mean(node));
  return (second - first) / 2 - (side === 2 ? SHADED_TWO : SHADED_FOUR) * slope;
}

const commonSlope = (a: number, b: number) => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);
