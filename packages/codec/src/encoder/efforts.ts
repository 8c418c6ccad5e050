// What each effort spends its time on.

/** How hard a pass looks for maps. */
export interface Search {
  /** How far offsets run: 0 (known and centred domains only), 1 to 8, 16 or 32. Across, they always run to 8. */
  reach: number;
  /** Bit i admits isometry i. */
  isometries: number;
  /** How many of the search's favourites are tried exactly, up to 4. */
  tried: number;
}

export interface PartitionPass extends Search {
  /** How many bits behind the plan a way of dividing may be, and still be tried at the model's true prices. */
  margin: number;
  /** The log area up to which both directions are tried. */
  fork: number;
}

export interface Effort {
  /** The first takes its domains from the original; each later one from the picture decoded so far. */
  partitions: PartitionPass[];
  /** Passes that choose the maps again, on the final partition. */
  refinements: Search[];
}

const UPRIGHT = 0b1;
const MIRRORS = 0b1111;
const ALL = 0b11111111;

const pass = (margin: number, fork: number, reach = 0, isometries = UPRIGHT): PartitionPass => ({
  margin,
  fork,
  reach,
  isometries,
  tried: 3,
});
const search = (reach: number, isometries: number): Search => ({ reach, isometries, tried: 4 });

export interface Efforts {
  luma: Effort;
  chroma: Effort;
  /** For the exact coder, which has a scale of its own. */
  exact: number;
}

const NONE = -1;
const once = (margin: number, fork: number, reach = 0): Effort => ({
  partitions: [pass(margin, fork, reach)],
  refinements: [],
});

const LUMA: Effort[] = [
  once(0, 0, NONE),
  { partitions: [pass(1.5, 3)], refinements: [] },
  { partitions: [pass(2, 4)], refinements: [search(0, UPRIGHT)] },
  { partitions: [pass(2.5, 5)], refinements: [search(2, UPRIGHT)] },
  { partitions: [pass(0, 0), pass(2.5, 6)], refinements: [search(2, UPRIGHT)] },
  { partitions: [pass(0, 0, 2), pass(3, 6)], refinements: [search(4, MIRRORS)] },
  { partitions: [pass(0, 0, 4), pass(3.5, 7)], refinements: [search(8, ALL)] },
  { partitions: [pass(1, 3, 4), pass(5, 8)], refinements: [search(8, ALL)] },
  { partitions: [pass(2, 4, 8), pass(7, 9)], refinements: [search(16, ALL)] },
  {
    partitions: [pass(2, 4, 8, ALL), pass(3, 6), pass(12, 10)],
    refinements: [search(16, ALL), search(8, ALL)],
  },
];

export const EFFORTS: Efforts[] = LUMA.map((luma, effort) => ({
  luma,
  chroma: LUMA[Math.min(effort, 3)],
  exact: Math.max(effort, 1),
}));

export const DEFAULT_EFFORT = 5;

/** The textbook coder has no partition to weigh, and searches in full. */
const FULL_SEARCH: Effort = { partitions: [pass(0, 0, 16, ALL)], refinements: [search(16, ALL)] };
export const TEXTBOOK: Efforts = { luma: FULL_SEARCH, chroma: FULL_SEARCH, exact: DEFAULT_EFFORT };

/** The quickest encode there is, to learn how a picture responds to the step. */
export const PROBE = EFFORTS[0];
