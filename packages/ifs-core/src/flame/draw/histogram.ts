import type { Flame } from '../flame.js';
import type { Grid } from './grid.js';
import { arenaOf, type Kernels, loadKernels } from './kernel.js';
import { inksFor } from './rules.js';

/**
 * The red, green, blue and opacity that fell on each cell. As in the chaos game's histogram the sums are whole
 * numbers, so they do not depend on how the points were shared among threads.
 */
export interface Histogram {
  /** Four words a cell. An opaque white point adds `UNIT` to each. */
  words: Int32Array;
  /** What was moved out of cells whose words grew too full, by the place of the cell's first word. */
  carried: Map<number, number[]>;
}

/** A cell is carried once its opacity, which no colour exceeds, is this large. Two smaller words add without overflow. */
const FULL = 2 ** 30 - 1;
/** Hits are copied into the kernel's memory this many words at a time. */
const BATCH_WORDS = 2 ** 15;

/** Sums hits into a histogram. Its memory serves one grid after another. */
export class Accumulator {
  private readonly kernels: Kernels = loadKernels({ carry: (cell) => this.carry((cell - this.cells) / 4) });
  /** The sum of all that was added. */
  histogram: Histogram = { words: new Int32Array(), carried: new Map() };
  private cells = 0;
  private inks = 0;
  private batch = new Uint32Array();

  /** Starts on an empty grid. The histogram of the last one is gone. */
  clear(flame: Flame, { columns, rows }: Grid): void {
    const arena = arenaOf(this.kernels);
    const count = columns * rows;
    this.inks = arena.store(inksFor(flame));
    const batch = arena.reserve(4 * BATCH_WORDS);
    this.cells = arena.reserve(16 * count);
    const { buffer } = this.kernels.memory;
    this.batch = new Uint32Array(buffer, batch, BATCH_WORDS);
    this.histogram = { words: new Int32Array(buffer, this.cells, 4 * count), carried: new Map() };
  }

  addHits(hits: Uint32Array): void {
    for (let at = 0; at < hits.length; at += BATCH_WORDS) {
      const some = hits.subarray(at, at + BATCH_WORDS);
      this.batch.set(some);
      this.kernels.accumulate(
        this.batch.byteOffset,
        this.batch.byteOffset + some.byteLength,
        this.cells,
        this.inks,
      );
    }
  }

  addHistogram(part: Histogram): void {
    const { words } = this.histogram;
    for (let at = 0; at < words.length; at += 4) {
      if (part.words[at + 3] === 0) continue;
      for (let channel = 0; channel < 4; channel++) words[at + channel] += part.words[at + channel];
      if (words[at + 3] >= FULL) this.carry(at);
    }
    for (const [at, sums] of part.carried) this.addCarried(at, sums);
  }

  private carry(at: number): void {
    const cell = this.histogram.words.subarray(at, at + 4);
    this.addCarried(at, cell);
    cell.fill(0);
  }

  private addCarried(at: number, sums: ArrayLike<number>): void {
    const { carried } = this.histogram;
    const earlier = carried.get(at) ?? [0, 0, 0, 0];
    carried.set(
      at,
      earlier.map((sum, channel) => sum + sums[channel]),
    );
  }
}
