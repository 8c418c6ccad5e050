import { PACKED } from '../maps/affine.js';
import { type Box, centreOf } from '../maps/box.js';
import type { Point } from '../maps/vector.js';
import { scramble } from '../random.js';
import { mayFollow } from '../systems/system.js';
import { type Attractor, sizeOf } from './attractor.js';

/** Numbers kept for each point: x, y, z, the map that made it or −1, and its colour. */
export const STRIDE = 5;
/** A cloud of this many points is not worth thinning. */
const FEW = 256;

/**
 * A compact set, held as the first point to fall in each cell of a grid. The grid bounds the memory, and
 * since no point is rounded to it, errors do not build up from step to step.
 */
export class Cloud {
  points = new Float64Array(STRIDE * 256);
  size = 0;
  /** An open hash table of the cells that are taken. */
  private cells = new Int32Array(512);
  private coarser?: Cloud;

  /** With `apart`, points that different maps made do not share a cell, as a restricted system needs. */
  constructor(
    readonly spacing: number,
    private readonly origin: Point,
    private readonly apart = false,
  ) {}

  add(x: number, y: number, z: number, map = -1, colour = 0): void {
    if (!this.claim(x, y, z, map)) return;
    const at = STRIDE * this.size++;
    this.points[at] = x;
    this.points[at + 1] = y;
    this.points[at + 2] = z;
    this.points[at + 3] = map;
    this.points[at + 4] = colour;
    if (at + STRIDE === this.points.length) this.grow();
  }

  *[Symbol.iterator](): Generator<[number, number, number]> {
    for (let at = 0; at < STRIDE * this.size; at += STRIDE) {
      yield [this.points[at], this.points[at + 1], this.points[at + 2]];
    }
  }

  /** The same set on the coarsest grid of doubled spacings that is no coarser than `spacing`. Add nothing after. */
  thinned(spacing: number): Cloud {
    if (2 * this.spacing > spacing || this.size <= FEW) return this;
    if (!this.coarser) {
      this.coarser = new Cloud(2 * this.spacing, this.origin, this.apart);
      for (let at = 0, p = this.points; at < STRIDE * this.size; at += STRIDE) {
        this.coarser.add(p[at], p[at + 1], p[at + 2], p[at + 3], p[at + 4]);
      }
    }
    return this.coarser.thinned(spacing);
  }

  bounds(dimension: number): Box {
    const [min, max] = [Infinity, -Infinity].map((far) => new Array<number>(dimension).fill(far));
    for (let at = 0; at < STRIDE * this.size; at += STRIDE) {
      for (let axis = 0; axis < dimension; axis++) {
        min[axis] = Math.min(min[axis], this.points[at + axis]);
        max[axis] = Math.max(max[axis], this.points[at + axis]);
      }
    }
    return { min, max };
  }

  /** Takes a cell unless it is taken. One hash of the cell finds its slot, and another stands for it there. */
  private claim(x: number, y: number, z: number, map: number): boolean {
    const { cells, origin, spacing } = this;
    const i = Math.floor((x - origin[0]) / spacing);
    const j = Math.floor((y - origin[1]) / spacing);
    const k = Math.floor((z - origin[2]) / spacing) + (this.apart ? map << 21 : 0);
    const mark = scramble(scramble(scramble(i) + j) + k) | 1;
    let slot = scramble(Math.imul(i, 73856093) + Math.imul(j, 19349663) + Math.imul(k, 83492791));
    for (slot &= cells.length - 1; cells[slot] !== 0; slot = (slot + 1) & (cells.length - 1)) {
      if (cells[slot] === mark) return false;
    }
    cells[slot] = mark;
    return true;
  }

  private grow(): void {
    const old = this.points;
    this.points = new Float64Array(2 * old.length);
    this.points.set(old);
    this.cells = new Int32Array(2 * this.cells.length);
    for (let at = 0; at < old.length; at += STRIDE)
      this.claim(old[at], old[at + 1], old[at + 2], old[at + 3]);
  }
}

/** The grid starts a hair outside the attractor, so that rounding never splits a flat side between cells. */
export function emptyCloud({ box, game }: Attractor, spacing: number, apart = game.restricted): Cloud {
  const [x, y, z = 0] = box.min;
  return new Cloud(
    spacing,
    [x, y, z].map((low) => low - 1e-3 * spacing),
    apart,
  );
}

/** How far a point may stray from the middle of an unbounded attractor, against the size of its bulk. */
const MAX_STRAY = 0.75;

/**
 * The Hutchinson operator: adds each map's image of `from` to `to`, and stops at `limit` points. If the two
 * are one cloud, new points are mapped in their turn until none falls in a new cell.
 */
export function addImages(attractor: Attractor, from: Cloud, to: Cloud, limit: number): Cloud {
  const { system, anchors, game, box } = attractor;
  const m = game.maps;
  const maxStray = attractor.contraction === 'average' ? MAX_STRAY * sizeOf(attractor) : Infinity;
  const [x0, y0, z0 = 0] = centreOf(box);
  for (let i = 0; i < from.size && to.size < limit; i++) {
    const { points } = from;
    const x = points[STRIDE * i];
    const y = points[STRIDE * i + 1];
    const z = points[STRIDE * i + 2];
    if ((x - x0) ** 2 + (y - y0) ** 2 + (z - z0) ** 2 > maxStray ** 2) continue;
    for (const { map } of anchors) {
      if (!mayFollow(system, points[STRIDE * i + 3], map)) continue;
      const at = map * PACKED;
      const u = m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3];
      const v = m[at + 4] * x + m[at + 5] * y + m[at + 6] * z + m[at + 7];
      const w = m[at + 8] * x + m[at + 9] * y + m[at + 10] * z + m[at + 11];
      to.add(u, v, w, map, points[STRIDE * i + 4]);
    }
  }
  return to;
}

/** The most points worth holding: each costs memory, and a step for every map. */
export const cloudLimit = ({ anchors }: Attractor): number => Math.min(2 ** 20, 2 ** 24 / anchors.length);

/**
 * The attractor itself, on a grid of the given spacing or, if that takes too many points, a coarser one. A
 * start on the attractor only ever grows under the operator, so each point need be mapped only once.
 */
export function limitCloud(attractor: Attractor, spacing: number, limit = cloudLimit(attractor)): Cloud {
  const cloud = emptyCloud(attractor, spacing);
  for (const { point, map } of attractor.anchors) cloud.add(point[0], point[1], point[2] ?? 0, map);
  addImages(attractor, cloud, cloud, limit);
  return cloud.size < limit ? cloud : limitCloud(attractor, 2 * spacing, limit);
}

const FINEST = 2 ** 24;

/** The attractor on a grid so fine that it has `points` points, if that can be held. */
export function detailedCloud(attractor: Attractor, points: number): Cloud {
  const { min, max } = attractor.box;
  // Cells that tile the bounds exactly lose least at the edges, and stay in step with an attractor of halves.
  const side = 1.000001 * Math.max(sizeOf(attractor) / 2, ...max.map((high, axis) => high - min[axis]));
  const limit = Math.min(10 * points, cloudLimit(attractor));
  let across = 64;
  let cloud = limitCloud(attractor, side / across, limit);
  while (cloud.size < points && across < FINEST && cloud.spacing === side / across) {
    across *= cloud.size < points / 32 ? 4 : 2;
    cloud = limitCloud(attractor, side / across, limit);
  }
  return cloud;
}
