// What each effort spends its time on.

/** How hard a pass looks for maps. */
export interface Search {
  /** Offsets run to ±`reach`: 0 (known and centred domains only), up to 8, 16 or 32. */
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
  /** How many bits short of the best tree an unsearched node may fall, even with a lucky map, and be searched. */
  hope: number;
  /** How many bits behind the best tree a node with a known map may be, and be searched again. */
  doubt: number;
}

export interface Effort {
  /** The first takes its domains from the original; each later one from the picture decoded so far. */
  partitions: PartitionPass[];
  /** Passes that choose the maps again, on the final partition. */
  refinements: Search[];
}

const UPRIGHT = 0b1;
const ALL = 0b11111111;

const pass = (
  margin: number,
  fork: number,
  reach = 0,
  isometries = UPRIGHT,
  hope = 0,
  doubt = -99,
): PartitionPass => ({
  margin,
  fork,
  reach,
  isometries,
  tried: 3,
  hope,
  doubt,
});
const search = (reach: number, isometries: number): Search => ({ reach, isometries, tried: 4 });

export const EFFORTS: Effort[] = [
  { partitions: [pass(0.5, 2)], refinements: [] },
  { partitions: [pass(1.5, 3)], refinements: [] },
  { partitions: [pass(2, 4, 4)], refinements: [search(4, UPRIGHT)] },
  { partitions: [pass(3, 5, 4)], refinements: [search(8, UPRIGHT)] },
  { partitions: [pass(0, 0, 4), pass(3, 5)], refinements: [search(8, ALL)] },
  { partitions: [pass(1, 3, 8), pass(4, 6)], refinements: [search(8, ALL)] },
  { partitions: [pass(1, 3, 8, ALL), pass(4, 7)], refinements: [search(16, ALL)] },
  { partitions: [pass(2, 4, 8, ALL), pass(5, 8)], refinements: [search(16, ALL)] },
  {
    partitions: [pass(2, 4, 8, ALL), pass(3, 5), pass(6, 9)],
    refinements: [search(16, ALL), search(16, ALL)],
  },
];

export const DEFAULT_EFFORT = 5;

/** Without maps there is no loop to close, so the last and most careful pass does it all. */
export const withoutMaps = ({ partitions }: Effort): Effort => ({
  partitions: partitions.slice(-1),
  refinements: [],
});

/** The textbook coder has no partition to weigh, and searches in full. */
export const TEXTBOOK: Effort = { partitions: [pass(0, 0, 16, ALL)], refinements: [search(16, ALL)] };

/** The quickest encode there is, to learn how a picture responds to the quantiser. */
export const PROBE: Effort = { partitions: [pass(0, 0)], refinements: [] };
