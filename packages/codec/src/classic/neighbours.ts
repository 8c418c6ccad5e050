// The neighbour context: what the blocks above and to the left say about the next one.
import { MAX_TILE } from '../geometry/constants.js';
import type { Block } from './blocks.js';

/** The last block in each column, or in each row, of 2×2 samples. */
class Edge {
  readonly means = new Int16Array(MAX_TILE / 2);
  /** Outside the plane, nothing is smaller than a block. */
  readonly logs = new Uint8Array(MAX_TILE / 2).fill(7);
  readonly mapped = new Uint8Array(MAX_TILE / 2);

  meanAlong(start: number, log: number): number {
    let sum = 0;
    for (let cell = start >> 1; cell < (start + (1 << log)) >> 1; cell++) sum += this.means[cell];
    return sum >> (log - 1);
  }

  record(start: number, { log, contrast }: Block, mean: number): void {
    for (let cell = start >> 1; cell < (start + (1 << log)) >> 1; cell++) {
      this.means[cell] = mean;
      this.logs[cell] = log;
      this.mapped[cell] = contrast === 0 ? 0 : 1;
    }
  }
}

export class Neighbours {
  private readonly above = new Edge();
  private readonly left = new Edge();

  countSmaller(x: number, y: number, log: number): number {
    return (this.above.logs[x >> 1] < log ? 1 : 0) + (this.left.logs[y >> 1] < log ? 1 : 0);
  }

  countMapped({ x, y }: Block): number {
    return this.above.mapped[x >> 1] + this.left.mapped[y >> 1];
  }

  /** In the first row, the left stands in for what is above. */
  meanAbove({ x, y, log }: Block): number {
    return y > 0 ? this.above.meanAlong(x, log) : x > 0 ? this.left.meanAlong(y, log) : 0;
  }

  meanLeft(block: Block): number {
    return block.x > 0 ? this.left.meanAlong(block.y, block.log) : this.meanAbove(block);
  }

  record(block: Block, mean: number): void {
    this.above.record(block.x, block, mean);
    this.left.record(block.y, block, mean);
  }
}
