// What encoder/choose.ts should believe that range blocks cost, apart from their bits: the twin of encoder/price.ts
// and encoder/debt.ts. It takes the nodes' tables as they are, since those have twins of their own.
import { globals, type KeptBlock, kernel, nodeOf, packMap, tableAt } from '../harness.js';

const { SAVING_RISK, ERROR_RISK, MAX_RISKED_ERROR, LUMA_TRUST } = globals;
const { MEMORY_SAMPLES, MAX_OWING_SAMPLES, MAX_REPAYING_LOG_AREA, REPAYING_POWER } = globals;

const entry = (table: string, block: KeptBlock) => tableAt(globals[table])[nodeOf(block)];

/** The weighted squared error of blocks in coding order, each of which aims to repay a share of earlier misses. */
export function distortion(blocks: KeptBlock[], repayment: number): number {
  let [total, debt] = [0, 0];
  for (const block of blocks) {
    const area = 2 ** (block.a + block.b);
    const miss = entry('MEAN', block) - block.mean;
    const repaid = area > 2 ** MAX_REPAYING_LOG_AREA ? 0 : debt * repayment * area ** (REPAYING_POWER - 1);
    total += entry('WEIGHT', block) * (miss + repaid) ** 2 + entry('FLAT_ERROR', block) - removed(block);
    debt = debt * Math.exp(-area / MEMORY_SAMPLES) + miss * Math.min(area, MAX_OWING_SAMPLES);
  }
  return total;
}

/** The error that a block's map removes, with the encoder's doubts and hopes. */
function removed(block: KeptBlock): number {
  if (!block.map) return 0;
  if (block.map.kind === 'luma') return LUMA_TRUST * kernel.removedByLuma(nodeOf(block), packMap(block.map));
  const saving = entry('SAVINGS', block);
  const risk = SAVING_RISK * saving + ERROR_RISK * Math.min(entry('FLAT_ERROR', block), MAX_RISKED_ERROR);
  return saving + kernel.guessBits(packMap(block.map)) - risk;
}
