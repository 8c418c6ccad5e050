import { range, sum } from '../numbers.js';
import { mayFollow, type System } from '../systems/system.js';

/**
 * Discrete distributions by Walker's alias method: a sample takes one random word and no branch, however many outcomes there
 * are. The word's top bits pick a slot, and the rest decide between the slot's own outcome and its alias.
 */
export interface AliasTables {
  /** A table has 2^slotBits slots. */
  slotBits: number;
  /** For each slot of each table: its alias, its own outcome, and the threshold under which its own outcome wins. */
  slots: Int32Array;
}

/** One table for each row of weights, which need not sum to 1. An outcome of weight 0 takes no slot. */
export function buildAliasTables(rows: readonly (readonly number[])[]): AliasTables {
  const possible = rows.map((weights) => [...weights.keys()].filter((outcome) => weights[outcome] > 0));
  const slotBits = Math.max(2, ...possible.map((outcomes) => Math.ceil(Math.log2(outcomes.length))));
  const size = 2 ** slotBits;
  const slots = new Int32Array(rows.length * size * 3);
  const shares = new Float64Array(size);
  rows.forEach((weights, table) => {
    const outcomes = possible[table];
    const total = sum(weights);
    const [small, large]: number[][] = [[], []];
    for (let slot = 0; slot < size; slot++) {
      shares[slot] = slot < outcomes.length ? (weights[outcomes[slot]] * size) / total : 0;
      (shares[slot] < 1 ? small : large).push(slot);
    }
    const fill = (slot: number, alias: number): void => {
      const at = (table * size + slot) * 3;
      slots[at] = outcomes[alias];
      slots[at + 1] = outcomes[slot];
      slots[at + 2] = Math.ceil(Math.min(shares[slot], 1) * 2 ** (32 - slotBits));
    };
    for (let slot = small.pop(); slot !== undefined; slot = small.pop()) {
      // Rounding can use up the donors, and leave a slot that is all but full.
      const donor = large.pop() ?? 0;
      fill(slot, donor);
      if (shares[donor] < 1) continue;
      shares[donor] -= 1 - shares[slot];
      (shares[donor] < 1 ? small : large).push(donor);
    }
    for (const slot of large) fill(slot, slot);
  });
  return { slotBits, slots };
}

export function sample(slots: Int32Array, slotBits: number, table: number, word: number): number {
  const at = ((table << slotBits) + (word >>> (32 - slotBits))) * 3;
  return slots[at + (((word & (-1 >>> slotBits)) - slots[at + 2]) >>> 31)];
}

/** The chance of each map: one row, or in a restricted game a row for each map that came last. */
export function chancesOf(system: System): number[][] {
  return range(system.moves?.length ?? 1).map((last) => {
    const allowed = system.weights.map((weight, next) => (mayFollow(system, last, next) ? weight : 0));
    const total = sum(allowed);
    return allowed.map((weight) => weight / total);
  });
}
