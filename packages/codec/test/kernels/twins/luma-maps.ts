import { LUMA_GAINS } from '../../../../../test/reference/blocks.js';
import type { Block, Grid } from '../../../../../test/reference/grid.js';
import { globals } from '../harness.js';
import { meansOf, multiplyDetail } from './detail.js';
import type { Measure } from './nodes.js';

const { LUMA_MAP_BITS } = globals;

/** `mean` is the chroma's. */
export function lumaMaps(luma: Grid, { weight, mean }: { weight: Measure; mean: Measure }) {
  const lumaMean = meansOf(luma);
  const match = multiplyDetail(weight, mean, lumaMean);
  const energy = multiplyDetail(weight, lumaMean, lumaMean);

  /** How much less error a map of this gain leaves than a flat block does, in bits. */
  const removed = (node: Block, gain: number) =>
    2 * (gain / 32) * match(node) - (gain / 32) ** 2 * energy(node);

  const saving = (node: Block) =>
    Math.max(0, ...LUMA_GAINS.flatMap((gain) => [removed(node, gain), removed(node, -gain)])) - LUMA_MAP_BITS;
  return { match, energy, removed, saving };
}
