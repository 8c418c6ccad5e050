/** What became of one point. */
export interface Escape {
  /** Steps until it escaped, or reached a root. 0 is a point that was never in the running. */
  count: number;
  stays: boolean;
  /** The root that it reached, or the first map of its longest chain. */
  basin: number;
}

/** Follows the point (x, y), and writes what became of it. */
export type Probe = (x: number, y: number, result: Escape) => void;
