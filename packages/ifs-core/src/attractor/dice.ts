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

/** One die for each row of weights, which need not sum to 1. A face of weight 0 takes no slot. */
export function loadDice(rows: readonly (readonly number[])[]): Dice {
  const possible = rows.map((weights) => [...weights.keys()].filter((face) => weights[face] > 0));
  const slotBits = Math.max(2, ...possible.map((faces) => Math.ceil(Math.log2(faces.length))));
  const size = 2 ** slotBits;
  const slots = new Int32Array(rows.length * size * 3);
  const shares = new Float64Array(size);
  rows.forEach((weights, die) => {
    const faces = possible[die];
    const total = sum(weights);
    const [poor, rich]: number[][] = [[], []];
    for (let slot = 0; slot < size; slot++) {
      shares[slot] = slot < faces.length ? (weights[faces[slot]] * size) / total : 0;
      (shares[slot] < 1 ? poor : rich).push(slot);
    }
    const fill = (slot: number, alias: number): void => {
      const at = (die * size + slot) * 3;
      slots[at] = faces[alias];
      slots[at + 1] = faces[slot];
      slots[at + 2] = Math.ceil(Math.min(shares[slot], 1) * 2 ** (32 - slotBits));
    };
    for (let slot = poor.pop(); slot !== undefined; slot = poor.pop()) {
      // Rounding can use up the donors, and leave a slot that is all but full.
      const donor = rich.pop() ?? 0;
      fill(slot, donor);
      if (shares[donor] < 1) continue;
      shares[donor] -= 1 - shares[slot];
      (shares[donor] < 1 ? poor : rich).push(donor);
    }
    for (const slot of rich) fill(slot, slot);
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
