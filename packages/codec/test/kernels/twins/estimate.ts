// The twin of encoder/estimate.ts: what each node is estimated to cost as a flat range block.
import { samplesOf } from '../../../../../test/reference/attractor.js';
import type { Block, Grid } from '../../../../../test/reference/grid.js';
import { globals } from '../harness.js';
import { meansOf, multiplyDetail } from './detail.js';
import { type Weights, weigh } from './distortion.js';
import { average, memoised } from './nodes.js';

const { PIXEL_BITS, BLOCK_BITS, BITS_PER_DOUBLING, THINNESS_BITS, RESIDUAL_SHARE, LEVEL_BITS, LEVEL_GROWTH } =
  globals;

/** Errors are weighted, so that they count in bits. */
export function estimate(target: Grid, weights: Weights) {
  const weight = memoised((node) => weigh(weights, node));
  const mean = meansOf(target);
  const flatError = multiplyDetail(weight, mean, mean);
  const flatCost = (node: Block) => {
    const residual = weight(node) * (mean(node) - predict(target, node)) ** 2;
    const meanBits = Math.min(
      RESIDUAL_SHARE * residual,
      LEVEL_BITS + LEVEL_GROWTH * roughLog2(1 + residual / 2),
    );
    return flatError(node) + meanBits + blockBits(node);
  };
  return { weight, mean, flatError, flatCost };
}

const blockBits = ({ a, b }: Block) =>
  a + b === 0
    ? PIXEL_BITS
    : BLOCK_BITS + BITS_PER_DOUBLING * Math.min(a + b, 5) + THINNESS_BITS * Math.abs(a - b);

/** The mean of the samples that touch the node's top and left. On the tile's left edge, those a row up stand in. */
function predict(target: Grid, { x, y, a, b }: Block): number {
  const above = samplesOf(target, { x, y: y - 1, a, b: 0 });
  const beside = samplesOf(target, x > 0 ? { x: x - 1, y, a: 0, b } : { x, y: y - 1, a: 0, b });
  return average([...above, ...beside]);
}

/** Exact at powers of two, and straight between them. */
function roughLog2(value: number): number {
  const whole = Math.floor(Math.log2(value));
  return whole + value / 2 ** whole - 1;
}
