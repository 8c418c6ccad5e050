// What each effort spends its time on.

import type { Tune } from '../../container/layout.js';
import { DEFAULT_EFFORT } from '../../defaults.js';

/** How hard a pass looks for 2:1 maps. */
export interface Search {
  /** How far offsets run: 0 (known and centred domains only), 1 to 8, 16 or 32. Across, they always run to 8. */
  reach: number;
  /** Bit i admits isometry i. */
  isometries: number;
  /** Smaller blocks are passed over, though the format lets them have maps. */
  leastLogArea?: number;
}

export interface PartitionPass extends Search {
  /** How many bits behind the plan a way of dividing may be, and still be tried at the model's true prices. */
  margin: number;
  /** Both directions are tried for nodes that are planned to cost up to this many bits. */
  fork: number;
  /** The bits that the plan charges for dividing a node. */
  division: number;
}

export interface Effort {
  /** The first takes its domains from the original; each later one from the picture decoded so far. */
  partitions: PartitionPass[];
  /** A pass that chooses the maps again, on the final partition. */
  refinement?: Search;
}

export interface Efforts {
  luma: Effort;
  chroma: Effort;
  /** For the exact coder, which has a scale of its own. */
  exact: number;
}

/** The reach that leaves out 2:1 maps. In chroma, luma maps do nearly all their work. */
export const NO_SHRINKS = -1;

const UPRIGHT = 0b1;
export const MIRRORS = 0b1111;
export const ALL = 0b11111111;

const DIVISION_BITS = 1.3;

export const pass = (margin: number, fork: number, reach = 0, isometries = UPRIGHT): PartitionPass => ({
  margin,
  fork,
  division: DIVISION_BITS,
  reach,
  isometries,
});
/** A plan that shuns division leaves fewer nodes to price, and most of the search goes on the smallest blocks. */
const hasty = (careful: PartitionPass, division: number, leastLogArea = 0): PartitionPass => ({
  ...careful,
  division,
  leastLogArea,
});
export const passes = (...partitions: PartitionPass[]): Effort => ({ partitions });
export const refined = (effort: Effort, reach: number): Effort => ({
  ...effort,
  refinement: { reach, isometries: ALL },
});

/**
 * Luma's and chroma's, from effort 1. Care in the partition pays best, about 2% for twice the time, so it grows most.
 * Searching beyond the centred domain saves under 1% of a photograph, and needs a second pass to save anything.
 */
const LADDER: [Effort, Effort][] = [
  [passes(hasty(pass(2, 0), 3, 8)), passes(hasty(pass(1.5, 0, NO_SHRINKS), 2.5))],
  [passes(hasty(pass(4, 15), 3, 5)), passes(pass(3, 15, NO_SHRINKS))],
  [passes(hasty(pass(4, 35), 2.5, 4)), passes(pass(3, 35, NO_SHRINKS))],
  [passes(hasty(pass(4, 65), 2, 3)), passes(pass(3, 60, NO_SHRINKS))],
  [passes(pass(3, 110)), passes(pass(3, 90, NO_SHRINKS))],
  [passes(pass(0, 0, 2), pass(3.5, 140)), passes(pass(3.5, 120))],
  [refined(passes(pass(0.7, 14, 4), pass(4, 220)), 4), passes(pass(4, 180))],
  [refined(passes(pass(1.5, 25, 8, MIRRORS), pass(5, 380)), 8), passes(pass(5, 300))],
  [refined(passes(pass(1.5, 25, 8, ALL), pass(3, 60), pass(6, 700)), 16), refined(passes(pass(6, 600)), 8)],
];

/** Squared error gains 1% from a pass that learns what the filter will do, and perceived error too little. */
const ANTICIPATING_EFFORT = 4;

export function effortsFor(effort: number, tune: Tune): Efforts {
  const [luma, chroma] = LADDER[effort - 1];
  const anticipates = tune === 'psnr' && effort >= ANTICIPATING_EFFORT && luma.partitions.length === 1;
  return { luma: anticipates ? passes(pass(0, 0), ...luma.partitions) : luma, chroma, exact: effort };
}

const forAll = (effort: Effort): Efforts => ({ luma: effort, chroma: effort, exact: DEFAULT_EFFORT });

/** The textbook coder has no partition to weigh, and searches in full. */
export const TEXTBOOK = forAll(refined(passes(pass(0, 0, 16, ALL)), 16));

/** A quick encode, to learn how a picture responds to the step. */
export const PROBE = effortsFor(1, 'perceptual');
