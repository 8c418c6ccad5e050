/** Whole numbers from `low` to `high`, the same for the same seed. */
export type Random = (low: number, high: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return low + Math.floor(((state >>> 0) / 2 ** 32) * (high - low + 1));
  };
}

export const pick = <T>(random: Random, choices: readonly T[]): T => choices[random(0, choices.length - 1)];
