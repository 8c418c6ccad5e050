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
