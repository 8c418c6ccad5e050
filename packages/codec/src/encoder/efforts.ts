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

/** Care in the partition pays best, so it grows most. A wider search for maps adds under 0.5%. */
export const EFFORTS: Effort[] = [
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

export const DEFAULT_EFFORT = 5;

/** Without maps every partition pass is still made, since the later ones also allow for the filter. */
export const withoutMaps = ({ partitions }: Effort): Effort => ({ partitions, refinements: [] });

/** The textbook coder has no partition to weigh, and searches in full. */
export const TEXTBOOK: Effort = { partitions: [pass(0, 0, 16, ALL)], refinements: [search(16, ALL)] };

/** The quickest encode there is, to learn how a picture responds to the quantiser. */
export const PROBE: Effort = { partitions: [pass(0, 0)], refinements: [] };
