import { affine, fixedPoint } from '../maps/affine.js';
import { emptyShape, type Shape } from '../shapes/shape.js';
import { attractorOn } from '../shapes/window.js';
import { createSystem } from '../systems/system.js';
import type { Row } from './row.js';
import { cellAt } from './target.js';

/** The flood fill marks subcells, of which a cell has this many along each side. */
const SUPERSAMPLE = 2;
/** Of the points that fall off the grid, only this many are kept. */
const MOST_STRAYS = 256;
/** A map that leaves a point in its subcell is applied again, or the flood would stop short of its fixed point. */
const MOST_TRIES = 8;

/**
 * An attractor drawn by flood fill. From the maps' fixed points on, each point's images are kept if they fall on an
 * empty subcell. The work is bounded by the area however the maps overlap, and each point knows where it came from.
 */
export class Sketch {
  readonly shape: Shape;
  /** Point i is the image of point `source[i]` under the map `map[i]`. A fixed point is its own source. */
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly source: Int32Array;
  readonly map: Uint8Array;
  /** For each cell of `shape`, a point in it. */
  readonly pointIn: Int32Array;
  /** Points that fell off the grid, and how many those were in all. They are not followed. */
  readonly strays: number[] = [];
  lost = 0;
  private readonly occupied: Uint8Array;
  private size = 0;

  constructor(width: number, height: number, maps: number) {
    this.shape = emptyShape(width, height);
    this.pointIn = new Int32Array(width * height);
    this.occupied = new Uint8Array(SUPERSAMPLE * SUPERSAMPLE * width * height);
    const room = this.occupied.length + MOST_STRAYS + maps;
    this.x = new Float32Array(room);
    this.y = new Float32Array(room);
    this.source = new Int32Array(room);
    this.map = new Uint8Array(room);
  }

  draw(rows: readonly Row[]): void {
    this.shape.mask.fill(0);
    this.occupied.fill(0);
    this.strays.length = this.size = this.lost = 0;
    rows.forEach((row, map) => {
      const [x, y] = fixedPoint(affine(...row)) ?? [0, 0];
      this.add(x, y, this.size, map, this.subcellAt(x, y));
    });
    const numbers = Float64Array.from(rows.flat());
    for (let point = 0; point < this.size; point++) {
      const own = this.subcellAt(this.x[point], this.y[point]);
      if (own >= 0 || point < rows.length) this.addImages(point, own, numbers);
    }
  }

  /** Rubs out the cells that the renderer leaves empty. It is slower, and it draws fine parts a little thinner. */
  trimToRendering(rows: readonly Row[]): void {
    const { width, height, mask } = this.shape;
    const [x, y] = [(width >> 1) + 0.5, (height >> 1) + 0.5];
    // In the plane y runs up, and in a grid down.
    const system = createSystem({ maps: rows.map(([a, b, c, d, e, f]) => affine(a, -b, -c, d, e, -f)) });
    const rendered = attractorOn({ width, height, view: [-x, y - height, width - x, y] }, system).mask;
    for (let i = 0; i < mask.length; i++) mask[i] &= rendered[i];
  }

  private addImages(point: number, own: number, m: Float64Array): void {
    for (let map = 0, at = 0; at < m.length; map++, at += 6) {
      let x = this.x[point];
      let y = this.y[point];
      let subcell = own;
      for (let tries = 0; subcell === own && tries < MOST_TRIES; tries++) {
        const u = m[at] * x + m[at + 1] * y + m[at + 4];
        y = m[at + 2] * x + m[at + 3] * y + m[at + 5];
        x = u;
        subcell = this.subcellAt(x, y);
      }
      if (subcell < 0 || this.occupied[subcell] === 0) this.add(x, y, point, map, subcell);
    }
  }

  /** −1 off the grid. */
  private subcellAt(x: number, y: number): number {
    const { width, height } = this.shape;
    const u = x + (width >> 1) + 0.5;
    const v = y + (height >> 1) + 0.5;
    if (!(u >= 0 && v >= 0 && u < width && v < height)) return -1;
    return ((v * SUPERSAMPLE) | 0) * width * SUPERSAMPLE + ((u * SUPERSAMPLE) | 0);
  }

  private add(x: number, y: number, source: number, map: number, subcell: number): void {
    if (subcell < 0 && this.lost++ >= MOST_STRAYS) return;
    const point = this.size++;
    this.x[point] = x;
    this.y[point] = y;
    this.source[point] = source;
    this.map[point] = map;
    if (subcell < 0) {
      this.strays.push(point);
      return;
    }
    const { width, height, mask } = this.shape;
    const cell = cellAt(width, height, x, y);
    if (mask[cell] === 0) this.pointIn[cell] = point;
    mask[cell] = 1;
    this.occupied[subcell] = 1;
  }
}
