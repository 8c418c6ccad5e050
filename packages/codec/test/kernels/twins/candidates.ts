// The twin of encoder/candidates.ts: which nodes are worth a look for a map.

const [HOPED_MAP_BITS, HOPED_ERROR_SHARE, HOPED_COST_SHARE] = [3, 0.08, 0.5];
const [RECHECK_BITS, RECHECK_SHARE] = [4, 0.05];

export interface Prospects {
  flatCost: number;
  flatError: number;
  best: number;
  detour: number;
  /** What its map saves, if it has one. */
  saving?: number;
}

/** By how many bits a node could at best improve the whole tree. It is looked at unless this is below 0. */
export function promise({ flatCost, flatError, best, detour, saving }: Prospects): number {
  const meanCost = flatCost - flatError;
  const hoped =
    saving === undefined
      ? meanCost +
        HOPED_MAP_BITS +
        Math.max(HOPED_ERROR_SHARE * flatError, HOPED_COST_SHARE * (best - meanCost))
      : flatCost - saving - RECHECK_BITS - RECHECK_SHARE * best;
  return best - detour - hoped;
}
