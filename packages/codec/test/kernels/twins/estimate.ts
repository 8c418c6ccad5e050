// The twin of encoder/estimate.ts. It measures each node from its samples, where the kernel joins its halves.
import type { Grid } from '../../../../../test/reference/grid.js';
import type { Block } from '../../../../../test/reference/inputs.js';
import { globals, kernel } from '../harness.js';
import { average, dot, less, samplesOf } from './nodes.js';

const { PIXEL_BITS, BLOCK_BITS, BITS_PER_DOUBLING, MISS_BITS, LEVEL_BITS, LEVEL_GROWTH } = globals;

/** Errors are divided by λ, so that they count in bits. */
export function estimate(target: Grid, node: Block, lambda: number) {
  const samples = samplesOf(target, node);
  const mean = average(samples);
  const detail = less(samples, mean);
  const flatError = dot(detail, detail) / lambda;

  const logArea = node.a + node.b;
  const steps = Math.abs(mean - predict(target, node)) / kernel.meanStep(logArea);
  const meanBits = Math.min(MISS_BITS * steps ** 2, LEVEL_BITS + LEVEL_GROWTH * roughLog2(1 + steps));
  const blockBits = logArea === 0 ? PIXEL_BITS : BLOCK_BITS + BITS_PER_DOUBLING * Math.min(logArea, 5);
  return { mean, flatError, flatCost: flatError + meanBits + blockBits };
}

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
