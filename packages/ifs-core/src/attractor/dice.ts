import { range, sum } from '../numbers.js';
import { mayFollow, type System } from '../systems/system.js';

/**
 * Loaded dice by Walker's alias method: a roll takes one random word and no branch, however many faces there
 * are. The word's top bits pick a slot, and the rest decide between the slot's own face and its alias.
 */
export interface Dice {
  /** A die has 2^slotBits slots. */
  slotBits: number;
  /** For each slot of each die: its alias, its own face, and the threshold under which its own face wins. */
  slots: Int32Array;
}

/** One die for each row of weights, which need not sum to 1. */
export function loadDice(rows: readonly (readonly number[])[]): Dice {
  const slotBits = Math.max(2, ...rows.map((row) => Math.ceil(Math.log2(row.length))));
  const size = 2 ** slotBits;
  const slots = new Int32Array(rows.length * size * 3);
  rows.forEach((weights, die) => {
    const total = sum(weights);
    const shares = range(size).map((face) => ((weights[face] ?? 0) * size) / total);
    // Faces of weight 0 are served first, so that rounding never leaves one with a slot.
    const poor = range(size)
      .filter((face) => shares[face] < 1)
      .sort((a, b) => shares[b] - shares[a]);
    const rich = range(size).filter((face) => shares[face] >= 1);
    const fill = (face: number, alias: number): void =>
      slots.set([alias, face, Math.ceil(shares[face] * 2 ** (32 - slotBits))], (die * size + face) * 3);
    for (let face = poor.pop(); face !== undefined; face = poor.pop()) {
      const donor = rich.pop() ?? weights.findIndex((weight) => weight > 0);
      fill(face, donor);
      if (shares[donor] < 1) continue;
      shares[donor] -= 1 - shares[face];
      (shares[donor] < 1 ? poor : rich).push(donor);
    }
    for (const face of rich) slots.set([face, face, 0], (die * size + face) * 3);
  });
  return { slotBits, slots };
}

export function roll(slots: Int32Array, slotBits: number, die: number, word: number): number {
  const at = ((die << slotBits) + (word >>> (32 - slotBits))) * 3;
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
