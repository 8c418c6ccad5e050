import { contracting, type Row } from './row.js';

/** The normal equations of a Gauss–Newton step, for the six numbers of each of some maps. */
export class Equations {
  /** How the next gap's length changes with each number. `add` reads it. */
  readonly gradient: Float64Array;
  /** The upper half of a symmetric matrix, with the right-hand side as its last column. */
  private readonly sums: Float64Array;
  private readonly size: number;

  constructor(maps: number) {
    this.size = 6 * maps;
    this.gradient = new Float64Array(this.size + 1);
    this.sums = new Float64Array(this.size * (this.size + 1));
  }

  /** Adds to `gradient` for a gap that grows along (dx, dy) as a map's image of (x, y) does. */
  addGradient(map: number, x: number, y: number, dx: number, dy: number): void {
    const { gradient } = this;
    const at = 6 * map;
    gradient[at] += dx * x;
    gradient[at + 1] += dx * y;
    gradient[at + 2] += dy * x;
    gradient[at + 3] += dy * y;
    gradient[at + 4] += dx;
    gradient[at + 5] += dy;
  }

  /** Asks that the gap be closed, and clears `gradient`. */
  add(gap: number, weight: number): void {
    const { sums, gradient, size } = this;
    gradient[size] = -gap;
    for (let i = 0, at = 0; i < size; i++, at += size + 1) {
      const pull = weight * gradient[i];
      if (pull === 0) continue;
      for (let j = i; j <= size; j++) sums[at + j] += pull * gradient[j];
      gradient[i] = 0;
    }
  }

  scale(by: number): void {
    for (let i = 0; i < this.sums.length; i++) this.sums[i] *= by;
  }

  /** The maps after a step, for a shape of about this radius. It clears the equations. */
  step(rows: readonly Row[], radius: number, damping: number, stride: number): Row[] {
    const { sums, size } = this;
    const diagonal = (i: number): number => i * (size + 2);
    for (let at = 0; at < size; at += 6) {
      const hold = damping * (sums[diagonal(at + 4)] + sums[diagonal(at + 5)]) + 1e-9;
      for (let i = 0; i < 6; i++) sums[diagonal(at + i)] += i < 4 ? hold * radius * radius : hold;
    }
    const by = this.solve();
    const next = rows.map((row, map) => contracting(row.map((value, i) => value + stride * by[6 * map + i])));
    sums.fill(0);
    by.fill(0);
    return next;
  }

  /** Gaussian elimination, into `gradient`. */
  private solve(): Float64Array {
    const { sums, size, gradient } = this;
    const columns = size + 1;
    for (let i = 0; i < size; i++) {
      for (let k = i + 1; k < size; k++) {
        const ratio = sums[i * columns + k] / sums[i * columns + i];
        for (let j = k; j <= size; j++) sums[k * columns + j] -= ratio * sums[i * columns + j];
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      let rest = sums[i * columns + size];
      for (let j = i + 1; j < size; j++) rest -= sums[i * columns + j] * gradient[j];
      gradient[i] = rest / sums[i * columns + i];
    }
    return gradient;
  }
}
