// First guesses. An affine map carries a shape's mean and covariance to those of its image, so a guess at
// which part of the shape is an image fixes the map, all but for a turn and a flip.
import { multiply } from '../maps/matrix.js';
import { range, sum } from '../numbers.js';
import type { Random } from '../random.js';
import { Cover, contracting, type Row, spill } from './descent.js';
import type { Target } from './target.js';

const SAMPLES = 160;
/** Turns that are tried for a guess, and the samples that judge them. */
const TURNS = 12;
const JUDGES = 20;
/** A sample this many pixels from every image, squared, still needs covering. */
const UNCOVERED = 6;

/** A set's mean, and the lower triangular matrix that takes a round set to its spread. */
interface Moments {
  x: number;
  y: number;
  spread: number[];
}

export class Guesser {
  private readonly whole: Moments;
  private readonly cover: Cover;

  constructor(
    private readonly target: Target,
    private readonly random: Random,
  ) {
    this.whole = this.momentsOf(range(SAMPLES));
    this.cover = new Cover(target, SAMPLES);
  }

  /** Adds maps until there are `count`, each onto a part of what the others leave uncovered. */
  complete(kept: readonly Row[], count: number): Row[] {
    const rows = [...kept];
    while (rows.length < count) {
      const { squared } = this.cover.measure(rows);
      const bare = range(SAMPLES).filter((i) => squared[i] > UNCOVERED);
      const wholeOfIt =
        bare.length >= 4 && rows.length > 0 && this.random.between(0, count - rows.length) < 0.6;
      const pool = bare.length >= 4 ? bare : range(SAMPLES);
      rows.push(
        this.mapOnto(
          wholeOfIt
            ? bare
            : this.clump(pool, this.random.between(0.5, 1.6) / Math.max(1.6, count - rows.length)),
        ),
      );
    }
    return rows;
  }

  /** The given share of the samples that lie nearest to one of them, as a random ellipse measures it. */
  private clump(pool: number[], share: number): number[] {
    const { random } = this;
    const { samples } = this.target;
    const centre = pool[random.below(pool.length)];
    const angle = random.between(0, Math.PI);
    const [cos, sin, squeeze] = [Math.cos(angle), Math.sin(angle), random.between(0.2, 1)];
    const remoteness = pool.map((i) => {
      const [x, y] = [samples[2 * i] - samples[2 * centre], samples[2 * i + 1] - samples[2 * centre + 1]];
      return (x * cos + y * sin) ** 2 + squeeze * (y * cos - x * sin) ** 2;
    });
    const limit =
      Float64Array.from(remoteness).sort()[Math.min(pool.length - 1, Math.ceil(share * pool.length))];
    return pool.filter((_, k) => remoteness[k] <= limit);
  }

  private mapOnto(part: number[]): Row {
    const { whole, random, target } = this;
    const image = this.momentsOf(part);
    const [p, , q, r] = whole.spread;
    const toRound = [1 / p, 0, -q / (p * r), 1 / r];
    const first = random.between(0, 2 * Math.PI);
    const guesses = range(TURNS).map((i) => {
      const angle = first + (2 * Math.PI * i) / TURNS;
      const flip = i % 2 === 0 ? 1 : -1;
      const turn = [Math.cos(angle), -flip * Math.sin(angle), Math.sin(angle), flip * Math.cos(angle)];
      const [a, b, c, d] = multiply(image.spread, multiply(turn, toRound, 2), 2);
      const row = contracting([
        a,
        b,
        c,
        d,
        image.x - a * whole.x - b * whole.y,
        image.y - c * whole.x - d * whole.y,
      ]);
      // Chance has a say, or a filled shape, on which every turn looks good, would always get the same one.
      return { row, error: (spill(target, row, JUDGES) + 0.3) * random.between(1, 2) };
    });
    return guesses.reduce((best, guess) => (guess.error < best.error ? guess : best)).row;
  }

  private momentsOf(part: readonly number[]): Moments {
    const { samples } = this.target;
    const mean = (of: (i: number) => number): number => sum(part.map(of)) / part.length;
    const [x, y] = [mean((i) => samples[2 * i]), mean((i) => samples[2 * i + 1])];
    // A pixel's own spread keeps that of a line from being singular.
    const xx = mean((i) => (samples[2 * i] - x) ** 2) + 1 / 12;
    const yy = mean((i) => (samples[2 * i + 1] - y) ** 2) + 1 / 12;
    const xy = mean((i) => (samples[2 * i] - x) * (samples[2 * i + 1] - y));
    return { x, y, spread: [Math.sqrt(xx), 0, xy / Math.sqrt(xx), Math.sqrt(yy - (xy * xy) / xx)] };
  }
}
