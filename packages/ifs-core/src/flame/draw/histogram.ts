/**
 * The red, green, blue and opacity that fell on each cell. As in the chaos game's histogram the sums are whole
 * numbers, so they do not depend on how the points were shared among threads.
 */
export interface Histogram {
  /** Four words a cell. An opaque white point adds `UNIT` to each. */
  words: Int32Array;
  /** What was moved out of cells whose words grew too full, by the place of the cell's first word. */
  carried: Map<number, number[]>;
  /** How many points flew off or turned NaN. */
  lost: number;
}

export const UNIT = 1024;
/** A cell is carried once its opacity, which no colour exceeds, is this large. Two smaller words add without overflow. */
const FULL = 2 ** 30 - 1;

function addCarried({ carried }: Histogram, at: number, sums: ArrayLike<number>): void {
  const earlier = carried.get(at) ?? [0, 0, 0, 0];
  carried.set(
    at,
    earlier.map((sum, channel) => sum + sums[channel]),
  );
}

export function carry(histogram: Histogram, at: number): void {
  addCarried(histogram, at, histogram.words.subarray(at, at + 4));
  histogram.words.fill(0, at, at + 4);
}

/** Adds `part` into `total`. */
export function addHistogram(total: Histogram, part: Histogram): Histogram {
  const { words } = total;
  for (let at = 0; at < words.length; at += 4) {
    if (part.words[at + 3] === 0) continue;
    for (let channel = 0; channel < 4; channel++) words[at + channel] += part.words[at + channel];
    if (words[at + 3] >= FULL) carry(total, at);
  }
  for (const [at, sums] of part.carried) addCarried(total, at, sums);
  total.lost += part.lost;
  return total;
}
