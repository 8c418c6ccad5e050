// What each effort spends its time on.

/** One way to write a tile. The first four fields go into its header: see assembly/lossless/header.ts. */
export interface Plan {
  palette: boolean;
  threshold: number;
  fourContexts: boolean;
  learningRate: number;
  /** Whether the saving of a map is estimated, or measured by first coding the tile without any. */
  maps: 'none' | 'estimated' | 'measured';
}

export interface Effort {
  /** How many earlier places are tried for each map, and in how many rounds. */
  tries: number;
  rounds: number;
  fourContexts: boolean;
  /** The thresholds of a tile that looks like a drawing and of any other. Lower is slower, and mostly smaller. */
  drawing: number;
  photograph: number;
  /** How many of `CHANGES` are tried, and how many on a tile that is mostly flat. */
  changes: number;
  lightChanges: number;
}

/** Changes to a tile's first plan, likeliest first. Each is kept if it makes the tile smaller. */
export const CHANGES: Partial<Plan>[] = [
  { maps: 'none' },
  { maps: 'measured' },
  { palette: false },
  { palette: true },
  { learningRate: 2 },
  { learningRate: 0 },
  { threshold: 0 },
  { threshold: 4 },
  { threshold: 12 },
  { learningRate: 3 },
];

export const EFFORTS: Effort[] = [
  { tries: 1, rounds: 1, fourContexts: false, drawing: 6, photograph: 14, changes: 0, lightChanges: 0 },
  { tries: 2, rounds: 1, fourContexts: false, drawing: 4, photograph: 12, changes: 0, lightChanges: 0 },
  { tries: 4, rounds: 1, fourContexts: false, drawing: 3, photograph: 10, changes: 0, lightChanges: 0 },
  { tries: 4, rounds: 1, fourContexts: true, drawing: 2, photograph: 9, changes: 0, lightChanges: 0 },
  { tries: 8, rounds: 2, fourContexts: true, drawing: 2, photograph: 7, changes: 0, lightChanges: 1 },
  { tries: 12, rounds: 2, fourContexts: true, drawing: 1, photograph: 6, changes: 2, lightChanges: 4 },
  { tries: 16, rounds: 3, fourContexts: true, drawing: 1, photograph: 6, changes: 6, lightChanges: 6 },
  { tries: 32, rounds: 3, fourContexts: true, drawing: 1, photograph: 6, changes: 7, lightChanges: 7 },
  { tries: 64, rounds: 4, fourContexts: true, drawing: 1, photograph: 6, changes: 10, lightChanges: 10 },
];
