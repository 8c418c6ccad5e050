import { clamp, range } from '../numbers.js';
import { Random } from '../random.js';
import { THICKENING } from '../shapes/collage.js';
import { nearestPixels, thicken } from '../shapes/distance.js';
import { forEachPixel, type Shape } from '../shapes/shape.js';

/** A shape made ready for the search. Points are in its pixels, measured from its middle. */
export interface Target {
  /** The side of the square grid. The shape lies well inside it. */
  side: number;
  /** For each pixel of the grid, x and y of the shape's nearest pixel. */
  nearest: Float32Array;
  /** x and y of some of the shape's pixels, in random order, so that any first few are a fair sample. */
  samples: Float64Array;
  /** The shape's pixels, and the shape thickened with its pixels. */
  area: number;
  thick: Uint8Array;
  thickArea: number;
}

export const MOST_SAMPLES = 2048;
/** At least this share of the samples lies on the outline, since a filled shape says little inside. */
const OUTLINE_SHARE = 0.6;

export function prepareTarget(shape: Shape): Target {
  const { width: side, mask } = shape;
  const [all, outline]: number[][] = [[], []];
  forEachPixel(shape, (x, y) => {
    const i = Math.floor(y) * side + Math.floor(x);
    all.push(i);
    if (!(mask[i - 1] && mask[i + 1] && mask[i - side] && mask[i + side])) outline.push(i);
  });
  const xOf = (i: number): number => (i % side) + 0.5 - side / 2;
  const yOf = (i: number): number => Math.floor(i / side) + 0.5 - side / 2;
  const random = new Random(0);
  const samples = range(MOST_SAMPLES).flatMap(() => {
    const pool = random.between(0, 1) < OUTLINE_SHARE ? outline : all;
    const i = pool[random.below(pool.length)];
    return [xOf(i), yOf(i)];
  });
  const nearest = new Float32Array(2 * mask.length);
  nearestPixels(shape).forEach((pixel, i) => {
    nearest[2 * i] = xOf(pixel);
    nearest[2 * i + 1] = yOf(pixel);
  });
  const thick = thicken(shape, THICKENING).mask;
  return {
    side,
    nearest,
    samples: Float64Array.from(samples),
    area: all.length,
    thick,
    thickArea: thick.reduce((a, b) => a + b, 0),
  };
}

/** Where `nearest` holds the answer for a point. A point off the grid is looked up at the grid's edge. */
export const lookUp = (side: number, x: number, y: number): number =>
  2 * (clamp((y + side / 2) | 0, 0, side - 1) * side + clamp((x + side / 2) | 0, 0, side - 1));
