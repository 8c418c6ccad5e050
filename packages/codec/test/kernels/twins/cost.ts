// What encoder/choose.ts should believe that range blocks cost, apart from their bits: the twin of encoder/cost.ts
// and encoder/diffusion.ts. It takes the nodes' tables as they are, since those have twins of their own.
import { globals, type KeptBlock, kernel, nodeOf, packMap, tableAt } from '../harness.js';
import { average } from './nodes.js';

const { CENTRED_MAP_BITS, LEAF_BITS } = globals;
const { DECAY_SAMPLES, DEPTH_POWER } = globals;

const entry = (table: string, block: KeptBlock) => tableAt(globals[table])[nodeOf(block)];

const roundToEven = (value: number) =>
  Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);

/** The weighted squared error of a root's blocks in coding order, each of which aims to make up for its neighbours'. */
export function distortion(blocks: KeptBlock[], diffusionGain: number): number {
  const [top, left] = [Array(64).fill(0), Array(64).fill(0)];
  let total = 0;
  for (const block of blocks) {
    const edges = [
      { errors: top, start: block.x, length: 2 ** block.a, depth: 2 ** block.b },
      { errors: left, start: block.y, length: 2 ** block.b, depth: 2 ** block.a },
    ];
    const mean = entry('MEAN', block);
    let aim = mean;
    for (const { errors, start, length, depth } of edges) {
      const first = length > 8 ? start + length / 2 : start;
      aim +=
        diffusionGain * depth ** -DEPTH_POWER * average(errors.slice(first, first + Math.min(length, 8)));
      const rate = Math.floor(32767 * (1 - Math.exp(-depth / DECAY_SAMPLES))) / 32768;
      for (let at = start; at < start + length; at++)
        errors[at] += Math.round(rate * (roundToEven(mean) - block.mean - errors[at]));
    }
    total +=
      entry('WEIGHT', block) * (aim - block.mean) ** 2 +
      entry('FLAT_ERROR', block) -
      removed(block) +
      LEAF_BITS;
  }
  return total;
}

/** The error that a block's map is taken to remove. */
function removed(block: KeptBlock): number {
  if (!block.map) return 0;
  if (block.map.kind === 'luma') return kernel.removedByLuma(nodeOf(block), packMap(block.map));
  return entry('SAVINGS', block) + CENTRED_MAP_BITS;
}
