// First guesses at a map whose copy covers some of the uncovered points.
import { multiply } from '../maps/matrix.js';
import { range } from '../numbers.js';
import type { Random } from '../random.js';
import { logUniform, pick } from './chance.js';
import { contracting, MOST_FACTOR, type Row } from './row.js';
import { DIRECTIONS, furthest, type Target } from './target.js';

/** Hands `count` guesses to `take`. */
type Guesser = (
  target: Target,
  uncovered: Float64Array,
  random: Random,
  count: number,
  take: (row: Row) => void,
) => void;

const LEAST_FACTOR = 0.06;
const COSINES = range(DIRECTIONS).map((i) => Math.cos((2 * Math.PI * i) / DIRECTIONS));
const SINES = range(DIRECTIONS).map((i) => Math.sin((2 * Math.PI * i) / DIRECTIONS));

/**
 * The uncovered point that lies furthest in some direction is, most likely, the image of a point of the shape that
 * lies furthest in another. Laying the one on the other, with their tangents, leaves only three numbers to chance.
 */
export const guessByTips: Guesser = ({ extremes }, uncovered, random, count, take) => {
  const angle = random.between(0, 2 * Math.PI);
  const [ux, uy] = [Math.cos(angle), Math.sin(angle)];
  // Leaving out some of the points gives a chance against strays.
  const some = Math.ceil((uncovered.length / 2) * logUniform(random, 0.2, 1));
  const from = 2 * random.below(uncovered.length / 2 - some + 1);
  const [x, y] = furthest(uncovered.subarray(from, from + 2 * some), angle);
  for (let i = 0; i < count; i++) {
    const direction = random.below(DIRECTIONS);
    const vx = COSINES[direction];
    const vy = SINES[direction];
    // Maps that are nearly similitudes are the likeliest, but any can come up.
    const distortion = random.between(0.02, 0.9);
    const squeeze = distortion * random.between(-1, 1);
    const shear = distortion * random.between(-1, 1);
    const factor = random.between(LEAST_FACTOR, MOST_FACTOR);
    const size = factor / (Math.sqrt(1 + shear * shear) + Math.sqrt(squeeze * squeeze + shear * shear));
    const along = (i % 2 === 0 ? size : -size) * (1 + squeeze);
    const across = size * (1 - squeeze);
    // Where the tangent and the normal go.
    const tx = -uy * along;
    const ty = ux * along;
    const nx = ux * across - 2 * uy * size * shear;
    const ny = uy * across + 2 * ux * size * shear;
    const a = nx * vx - tx * vy;
    const b = nx * vy + tx * vx;
    const c = ny * vx - ty * vy;
    const d = ny * vy + ty * vx;
    const px = extremes[2 * direction];
    const py = extremes[2 * direction + 1];
    take([a, b, c, d, x - a * px - b * py, y - c * px - d * py]);
  }
};

/** Points that stand for a set whose moments are taken. */
const MOMENT_SAMPLES = 200;

/**
 * An affine map carries a shape's mean and covariance to those of its image. So a guess at which clump of the
 * uncovered points is a copy fixes the map, all but for a turn and a flip.
 */
export const guessByMoments: Guesser = ({ samples }, uncovered, random, count, take) => {
  const whole = momentsOf(pointsOf(samples));
  const image = momentsOf(clump(pointsOf(uncovered), random));
  const [p, , q, r] = whole.spread;
  const toRound = [1 / p, 0, -q / (p * r), 1 / r];
  const first = random.between(0, 2 * Math.PI);
  for (let i = 0; i < count; i++) {
    const angle = first + (2 * Math.PI * i) / count;
    const flip = i % 2 === 0 ? 1 : -1;
    const turn = [Math.cos(angle), -flip * Math.sin(angle), Math.sin(angle), flip * Math.cos(angle)];
    const [a, b, c, d] = multiply(image.spread, multiply(turn, toRound, 2), 2);
    take(contracting([a, b, c, d, image.x - a * whole.x - b * whole.y, image.y - c * whole.x - d * whole.y]));
  }
};

const pointsOf = (list: Float64Array): number[][] =>
  range(Math.min(MOMENT_SAMPLES, list.length / 2)).map((i) => [list[2 * i], list[2 * i + 1]]);

/** Some of the points, or all: those nearest to one of them, as a random ellipse measures it. */
function clump(points: number[][], random: Random): number[][] {
  const [x0, y0] = pick(random, points);
  const angle = random.between(0, Math.PI);
  const [cos, sin, squeeze] = [Math.cos(angle), Math.sin(angle), logUniform(random, 0.02, 1)];
  const remoteness = points.map(
    ([x, y]) => ((x - x0) * cos + (y - y0) * sin) ** 2 + squeeze * ((y - y0) * cos - (x - x0) * sin) ** 2,
  );
  const last = Math.min(points.length - 1, Math.floor(logUniform(random, 0.08, 1.3) * points.length));
  const limit = Float64Array.from(remoteness).sort()[last];
  return points.filter((_, i) => remoteness[i] <= limit);
}

/** A set's mean, and the lower triangular matrix that takes a round set to its spread. */
function momentsOf(points: number[][]): { x: number; y: number; spread: number[] } {
  const mean = (of: (point: number[]) => number): number =>
    points.reduce((total, point) => total + of(point), 0) / points.length;
  const [x, y] = [mean((p) => p[0]), mean((p) => p[1])];
  // A cell's own spread keeps that of a line from being singular.
  const xx = mean((p) => (p[0] - x) ** 2) + 1 / 12;
  const yy = mean((p) => (p[1] - y) ** 2) + 1 / 12;
  const xy = mean((p) => (p[0] - x) * (p[1] - y));
  return { x, y, spread: [Math.sqrt(xx), 0, xy / Math.sqrt(xx), Math.sqrt(yy - (xy * xy) / xx)] };
}
