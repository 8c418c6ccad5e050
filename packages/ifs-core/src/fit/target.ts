import { range } from '../numbers.js';
import { Random } from '../random.js';
import { nearestPixels, THICKENING, thicken } from '../shapes/distance.js';
import { boundsOfShape, emptyShape, forEachPixel, mark, type Shape } from '../shapes/shape.js';
import { pick } from './chance.js';
import { chain, type Row } from './row.js';

/** A shape made ready for the search, on a grid of its own. Points are in cells, from the middle one's centre. */
export interface Target extends Shape {
  /** Takes a point to the picture's pixels. It only scales and shifts. */
  toPicture: Row;
  /** The shape's longer side. */
  span: number;
  /** For each cell, x and y of the shape's nearest cell. */
  nearest: Int16Array;
  /** x and y of some of the shape's cells, in random order, so that any first few are a fair sample. */
  samples: Float64Array;
  /** For each of a circle of directions, x and y of the cell that lies furthest that way. */
  extremes: Float64Array;
  /** The overlap is measured after thickening by this many cells, which makes the shape `thick`. */
  thickening: number;
  thick: Uint8Array;
}

export const SAMPLES = 2048;
export const DIRECTIONS = 256;
/**
 * A third of the samples come from all the shape, a third from its outline, and a third are the cells nearest to a
 * halo round it, of this share of its side. Those are its tips and stalks, which say much and have little area.
 */
const HALO = 0.025;
/** Room round the shape, as a share of its longer side. */
const MARGIN = 0.1;

/** The shape with as few pixels to a cell as bring it down to `mostSpan` cells across. */
export function prepareTarget(shape: Shape, mostSpan: number, thickening = THICKENING): Target {
  const { grid, toPicture, span } = onGrid(shape, mostSpan);
  const { width, height, mask } = grid;
  const nearestCell = nearestPixels(grid);
  const halo = thicken(grid, HALO * span + 1).mask;
  const [all, outline, exposed]: number[][] = [[], [], []];
  mask.forEach((on, i) => {
    if (on) all.push(i);
    else if (halo[i]) exposed.push(nearestCell[i]);
    if (on && !(mask[i - 1] && mask[i + 1] && mask[i - width] && mask[i + width])) outline.push(i);
  });
  const pointOf = (i: number): number[] => [
    (i % width) - (width >> 1),
    Math.floor(i / width) - (height >> 1),
  ];
  const random = new Random(0);
  const samples = Float64Array.from(
    range(SAMPLES).flatMap((i) => pointOf(pick(random, [exposed, outline, all][i % 3]))),
  );
  const edge = Float64Array.from(outline.flatMap(pointOf));
  const extremes = Float64Array.from(
    range(DIRECTIONS).flatMap((i) => furthest(edge, (2 * Math.PI * i) / DIRECTIONS)),
  );
  const nearest = new Int16Array(2 * mask.length);
  nearestCell.forEach((cell, i) => {
    nearest[2 * i] = (cell % width) - (width >> 1);
    nearest[2 * i + 1] = Math.floor(cell / width) - (height >> 1);
  });
  return {
    ...grid,
    toPicture,
    span,
    nearest,
    samples,
    extremes,
    thickening,
    thick: thicken(grid, thickening).mask,
  };
}

function onGrid(shape: Shape, mostSpan: number): { grid: Shape; toPicture: Row; span: number } {
  const { min, max } = boundsOfShape(shape);
  const sides = [0, 1].map((axis) => max[axis] - min[axis] + 1);
  const step = Math.ceil(Math.max(...sides) / mostSpan);
  const span = Math.ceil(Math.max(...sides) / step);
  const margin = Math.ceil(MARGIN * span) + 2 * THICKENING;
  const [width, height] = sides.map((side) => Math.ceil(side / step) + 2 * margin);
  const [left, top] = min.map((low) => Math.floor(low) - margin * step);
  const grid = emptyShape(width, height);
  forEachPixel(shape, (x, y) => mark(grid, (x - left) / step, (y - top) / step));
  const middle = [left + ((width >> 1) + 0.5) * step, top + ((height >> 1) + 0.5) * step];
  return { grid, toPicture: [step, 0, 0, step, ...middle], span };
}

/** Of a list of x and y, the point that lies furthest in a direction. */
export function furthest(points: Float64Array, angle: number): number[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let [best, most] = [0, -Infinity];
  for (let i = 0; i < points.length; i += 2) {
    const along = points[i] * cos + points[i + 1] * sin;
    if (along <= most) continue;
    most = along;
    best = i;
  }
  return [points[best], points[best + 1]];
}

/** The cell that holds a point. A point off the grid gets a cell at the grid's edge. */
export function cellAt(width: number, height: number, x: number, y: number): number {
  const column = Math.min(width - 1, Math.max(0, (x + (width >> 1) + 0.5) | 0));
  return Math.min(height - 1, Math.max(0, (y + (height >> 1) + 0.5) | 0)) * width + column;
}

const fromPicture = ({ toPicture: [step, , , , x, y] }: Target): Row => [
  1 / step,
  0,
  0,
  1 / step,
  -x / step,
  -y / step,
];

/** Maps of a target's cells as maps of the picture's pixels, and the other way. */
export const inPixels = (target: Target, rows: readonly Row[]): Row[] =>
  rows.map((row) => chain(target.toPicture, chain(row, fromPicture(target))));
export const inCells = (target: Target, rows: readonly Row[]): Row[] =>
  rows.map((row) => chain(fromPicture(target), chain(row, target.toPicture)));
