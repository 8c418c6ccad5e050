import { nearestPixels } from '../shapes/distance.js';
import type { Equations } from './equations.js';
import type { Row } from './row.js';
import type { Sketch } from './sketch.js';
import { cellAt, type Target } from './target.js';

export interface Steering {
  /** Gaps of many more cells than this are given up. */
  tolerance: number;
  /** How much a wrong cell of the shape counts against one of the thickened shape, in which fine detail is lost. */
  detail: number;
}

/** About this many wrong cells steer a step, for the shape and for the thickened shape. */
const STEERING_CELLS = 400;
/** A chain of maps is followed back until it has shrunk this much. */
const FADED = 0.03;
/** A point need only enter a cell, and so may stop this far short of its centre. */
const SHORT = 0.4;

/** Where an attractor differs from the shape, and how its maps would have to change to mend that. */
export class Mismatch {
  /** The intersection over union of the two, thickened. */
  readonly overlap: number;
  private readonly nearestDrawn: Int32Array;
  /** The cells that are in just one of the two, as they are and thickened. */
  private readonly wrong: number[] = [];
  private readonly thickWrong: number[] = [];

  constructor(
    private readonly target: Target,
    private readonly sketch: Sketch,
    private readonly rows: readonly Row[],
  ) {
    const { width, height, mask, thick, thickening } = target;
    const drawn = sketch.shape.mask;
    const nearestDrawn = nearestPixels(sketch.shape);
    let both = 0;
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++, i++) {
        const dy = ((nearestDrawn[i] / width) | 0) - y;
        const dx = nearestDrawn[i] - i - dy * width;
        const on = dx * dx + dy * dy <= thickening * thickening ? 1 : 0;
        both += on & thick[i];
        if (on !== thick[i]) this.thickWrong.push(i);
        if (drawn[i] !== mask[i]) this.wrong.push(i);
      }
    }
    this.nearestDrawn = nearestDrawn;
    this.overlap = both / (both + this.thickWrong.length + sketch.lost);
  }

  /** Asks the attractor to reach for what it misses, and to draw back from where it spills. */
  steer(equations: Equations, { tolerance, detail }: Steering): void {
    const { sketch, nearestDrawn } = this;
    const { width, height, mask, thick, thickening, nearest } = this.target;
    /** The point lies (dx, dy) from where it should, or `radius` less. */
    const pull = (point: number, dx: number, dy: number, radius: number, weight: number): void => {
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length === 0) return;
      const gap = Math.max(SHORT, length - radius - SHORT);
      this.addGradient(equations, point, dx / length, dy / length);
      equations.add(gap, weight / (1 + (gap / tolerance) ** 2));
    };
    const mend = (cells: number[], wanted: Uint8Array, radius: number, weight: number): void => {
      const skip = Math.max(1, cells.length / STEERING_CELLS);
      for (let k = 0; k < cells.length; k += skip) {
        const i = cells[Math.floor(k)];
        const point = sketch.pointIn[nearestDrawn[i]];
        const x = (i % width) - (width >> 1);
        const y = Math.floor(i / width) - (height >> 1);
        const dx = wanted[i] ? Math.round(sketch.x[point]) - x : x - nearest[2 * i];
        const dy = wanted[i] ? Math.round(sketch.y[point]) - y : y - nearest[2 * i + 1];
        pull(point, dx, dy, radius, weight * skip);
      }
    };
    if (sketch.shape.mask.includes(1)) {
      mend(this.wrong, mask, 0, detail);
      mend(this.thickWrong, thick, thickening, 1);
    }
    for (const point of sketch.strays) {
      const [x, y] = [sketch.x[point], sketch.y[point]];
      const at = 2 * cellAt(width, height, x, y);
      pull(point, x - nearest[at], y - nearest[at + 1], 0, sketch.lost / sketch.strays.length);
    }
  }

  /** Tells the equations how each map in a point's chain moves it along a direction. */
  private addGradient(equations: Equations, point: number, alongX: number, alongY: number): void {
    const { sketch, rows } = this;
    for (
      let at = point, dx = alongX, dy = alongY;
      dx * dx + dy * dy > FADED * FADED;
      at = sketch.source[at]
    ) {
      const source = sketch.source[at];
      const row = rows[sketch.map[at]];
      equations.addGradient(sketch.map[at], sketch.x[source], sketch.y[source], dx, dy);
      const back = row[0] * dx + row[2] * dy;
      dy = row[1] * dx + row[3] * dy;
      dx = back;
    }
  }
}
