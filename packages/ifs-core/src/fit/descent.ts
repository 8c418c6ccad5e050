// The collage error of some maps, and the way down it. The error has two halves: each image of the shape
// should lie on the shape, and each point of the shape should lie on some image.
import { singularValues } from '../maps/matrix.js';
import { lookUp, type Target } from './target.js';

/** A map as the search holds it: `a b c d e f`. */
export type Row = number[];

/** No map may contract less than this, or the collage would say little about the attractor. */
const MOST_FACTOR = 0.9;
/** A point this close to a pixel's centre is on the pixel. */
const ON_PIXEL = 0.6;
/** Gaps count squared up to about this many pixels, and then in proportion, so that strays do not rule. */
const KNEE = 2;
/** Holds a step back, as a share of all the pull on the map. */
const DAMPING = 0.04;
/** Keeps a singular map's inverse finite. */
const SOFTENING = 1e-4;

/** The normal equations for one map's next step, over the unknowns a, b, e, c, d, f. */
class Pulls {
  private readonly equations = new Float64Array(6 * 7);
  private readonly slope = new Float64Array(7);
  private total = 0;

  /** The image of (x, y) is (dx, dy) from where it should be. It may slide sideways for free. */
  add(x: number, y: number, dx: number, dy: number, length: number, weight: number): void {
    const { equations, slope } = this;
    slope[2] = dx / length;
    slope[0] = slope[2] * x;
    slope[1] = slope[2] * y;
    slope[5] = dy / length;
    slope[3] = slope[5] * x;
    slope[4] = slope[5] * y;
    slope[6] = ON_PIXEL / 2 - length;
    for (let i = 0; i < 6; i++) {
      const pull = weight * slope[i];
      for (let j = i; j < 7; j++) equations[7 * i + j] += pull * slope[j];
    }
    this.total += weight;
  }

  /** The map after a damped Gauss–Newton step, for a shape of about this radius. */
  step([a, b, c, d, e, f]: Row, radius: number): Row {
    const { equations: m } = this;
    for (let i = 0; i < 6; i++) m[8 * i] += DAMPING * (this.total + 1) * (i % 3 === 2 ? 1 : radius * radius);
    // Gaussian elimination, on the upper half of a symmetric matrix.
    for (let i = 0; i < 6; i++) {
      for (let k = i + 1; k < 6; k++) {
        const ratio = m[7 * i + k] / m[8 * i];
        for (let j = k; j < 7; j++) m[7 * k + j] -= ratio * m[7 * i + j];
      }
    }
    const by = this.slope;
    for (let i = 5; i >= 0; i--) {
      by[i] = m[7 * i + 6];
      for (let j = i + 1; j < 6; j++) by[i] -= m[7 * i + j] * by[j];
      by[i] /= m[8 * i];
    }
    m.fill(0);
    this.total = 0;
    return contracting([a + by[0], b + by[1], c + by[3], d + by[4], e + by[2], f + by[5]]);
  }
}

export function contracting(row: Row): Row {
  const [a, b, c, d] = row;
  if (a * a + b * b + c * c + d * d <= MOST_FACTOR ** 2) return row;
  const shrink = Math.min(1, MOST_FACTOR / singularValues([a, b, c, d])[0]);
  return row.map((value, i) => (i < 4 ? value * shrink : value));
}

/** Adds a gap to the pulls on its map, and returns its error. */
function pull(pulls: Pulls | undefined, x: number, y: number, dx: number, dy: number): number {
  const squared = dx * dx + dy * dy;
  if (squared <= ON_PIXEL * ON_PIXEL) return 0;
  const length = Math.sqrt(squared);
  const softened = Math.sqrt((length - ON_PIXEL) * (length - ON_PIXEL) + KNEE * KNEE);
  pulls?.add(x, y, dx, dy, length, 1 / softened);
  return softened - KNEE;
}

/** The mean error of a map's image against the shape, over the first `count` samples. */
export function spill({ side, nearest, samples }: Target, row: Row, count: number, pulls?: Pulls): number {
  const [a, b, c, d, e, f] = row;
  let error = 0;
  for (let i = 0; i < 2 * count; i += 2) {
    const x = samples[i];
    const y = samples[i + 1];
    const u = a * x + b * y + e;
    const v = c * x + d * y + f;
    const at = lookUp(side, u, v);
    error += pull(pulls, x, y, u - nearest[at], v - nearest[at + 1]);
  }
  return error / count;
}

/** For each sample, the nearest image so far: its map, the point that it is the image of, and the way to it. */
export class Cover {
  readonly squared: Float64Array;
  private readonly found: Float64Array;

  constructor(
    private readonly target: Target,
    private readonly count: number,
  ) {
    this.squared = new Float64Array(count);
    this.found = new Float64Array(5 * count);
  }

  /** Finds the nearest images by looking up each sample's preimages, which spares drawing the images. */
  measure(rows: readonly Row[]): this {
    this.squared.fill(Infinity);
    for (let map = 0; map < rows.length; map++) this.add(rows[map], map);
    return this;
  }

  private add([a, b, c, d, e, f]: Row, map: number): void {
    const { squared, found, count } = this;
    const { side, nearest, samples } = this.target;
    const det = a * d - b * c;
    const scale = 1 / (det * det + SOFTENING * (a * a + b * b + c * c + d * d + SOFTENING));
    const p = (d * det + SOFTENING * a) * scale;
    const q = (SOFTENING * c - b * det) * scale;
    const r = (SOFTENING * b - c * det) * scale;
    const s = (a * det + SOFTENING * d) * scale;
    for (let i = 0; i < count; i++) {
      const u = samples[2 * i] - e;
      const v = samples[2 * i + 1] - f;
      const at = lookUp(side, p * u + q * v, r * u + s * v);
      const x = nearest[at];
      const y = nearest[at + 1];
      const dx = a * x + b * y - u;
      const dy = c * x + d * y - v;
      if (dx * dx + dy * dy >= squared[i]) continue;
      squared[i] = dx * dx + dy * dy;
      found[5 * i] = map;
      found[5 * i + 1] = x;
      found[5 * i + 2] = y;
      found[5 * i + 3] = dx;
      found[5 * i + 4] = dy;
    }
  }

  /** The mean error of the shape against the images. */
  shortfall(pulls: readonly Pulls[]): number {
    const { found, count } = this;
    let error = 0;
    for (let at = 0; at < 5 * count; at += 5) {
      error += pull(pulls[found[at] | 0], found[at + 1], found[at + 2], found[at + 3], found[at + 4]);
    }
    return error / count;
  }
}

export interface Trial {
  rows: Row[];
  error: number;
}

/** Walks maps down the collage error, as measured on the first `count` samples. */
export class Descent {
  private readonly cover: Cover;
  private readonly pulls: Pulls[];

  constructor(
    private readonly target: Target,
    maps: number,
    private readonly count: number,
  ) {
    this.cover = new Cover(target, count);
    this.pulls = Array.from({ length: maps }, () => new Pulls());
  }

  /** The best maps on the way. */
  run(start: Row[], steps: number): Trial {
    const { target, pulls, count } = this;
    const spillCount = Math.ceil(count / Math.min(start.length, 3));
    let best = { rows: start, error: Infinity };
    for (let rows = start, step = 0; step < steps; step++) {
      let error = this.cover.measure(rows).shortfall(pulls);
      for (let i = 0; i < rows.length; i++)
        error += spill(target, rows[i], spillCount, pulls[i]) / rows.length;
      if (error < best.error) best = { rows, error };
      rows = rows.map((row, i) => pulls[i].step(row, target.side / 8));
    }
    return best;
  }
}
