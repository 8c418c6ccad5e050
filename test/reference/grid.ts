import { clamp } from './arithmetic.js';

/** A rectangle of integers whose edges repeat outwards. */
export class Grid {
  private readonly values: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.values = new Int32Array(width * height);
  }

  static of(width: number, height: number, value: (x: number, y: number) => number): Grid {
    const grid = new Grid(width, height);
    grid.draw(0, 0, width, height, value);
    return grid;
  }

  at(x: number, y: number): number {
    return this.values[clamp(y, 0, this.height - 1) * this.width + clamp(x, 0, this.width - 1)];
  }

  /** Sets the sample at `(x + i, y + j)` to `value(i, j)`, throughout a block of `w × h`. */
  draw(x: number, y: number, w: number, h: number, value: (i: number, j: number) => number): void {
    for (let j = 0; j < h; j++) {
      for (let i = 0; i < w; i++) this.values[(y + j) * this.width + x + i] = value(i, j);
    }
  }
}

/** A block of `2^a × 2^b` samples at `(x, y)`. */
export interface Block {
  x: number;
  y: number;
  a: number;
  b: number;
}
