// The twin of encoder/candidates.ts: which nodes are worth fitting a map to.
import { globals } from '../harness.js';

const { BEST_CASE_BITS, BEST_CASE_ERROR_SHARE, BEST_CASE_COST_SHARE } = globals;

export type Costs = Record<'flatCost' | 'flatError' | 'best' | 'detour', number>;

/** By how many bits a node could at best improve the whole tree. It is picked unless this is below 0. */
export function bestCaseGain({ flatCost, flatError, best, detour }: Costs): number {
  const meanCost = flatCost - flatError;
  const left = Math.max(BEST_CASE_ERROR_SHARE * flatError, BEST_CASE_COST_SHARE * (best - meanCost));
  return best - detour - (meanCost + BEST_CASE_BITS + left);
}
