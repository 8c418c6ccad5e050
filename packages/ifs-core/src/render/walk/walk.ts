// The chaos game as a textbook shows it: one point, followed from its start as it falls onto the attractor.
import { attractorOf } from '../../attractor/attractor.js';
import { mapTrail } from '../../attractor/game.js';
import { IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { applyMap, compose, fixedPoint, pack } from '../../maps/affine.js';
import { boxAround, unite } from '../../maps/box.js';
import type { Point } from '../../maps/vector.js';
import { clamp } from '../../numbers.js';
import { type Mark, markAsSvg, paintMarks } from '../../picture/marks.js';
import { colourAt, packColour, type Rgba } from '../../picture/palette.js';
import type { Bits } from '../../picture/raster.js';
import type { System } from '../../systems/system.js';
import type { Work } from '../../work.js';
import { planGame } from '../chaos/chaos.js';
import { countPoints, trim } from '../chaos/histogram.js';
import { RUN } from '../chaos/scatter.js';
import { toneMap } from '../chaos/tone.js';
import {
  type Canvas,
  canvasFor,
  checkCells,
  nothingInView,
  projectionOf,
  seenBounds,
  toPixels,
  viewAround,
} from '../common/canvas.js';
import { type Drawing, drawingOf } from '../common/drawing.js';
import {
  inksFor,
  type Rendering,
  type RenderOptions,
  type Style,
  styleOf,
  type View,
} from '../common/options.js';
import { pathMarks, penFor } from '../common/overlay.js';
import { type RowSource, resolve, rowsOf } from '../common/resolve.js';
import { labelsAlong } from './labels.js';
import { firstPoints, walk } from './orbit.js';

const DEFAULT_STEPS = 10;
/** Enough to show the attractor, and few enough to stay behind the steps. */
const PIXELS_A_POINT = 8;
/** Up to this many points are drawn as dots. */
const FEW_POINTS = 5000;
/** The view holds this many steps at least, by when a point has mostly arrived. */
const FALL = 32;
/** Leaves room for the numbers. */
const MARGIN = 0.06;
const SHADES = 256;

/** A walk's choices, with their defaults filled in. */
interface Plan {
  system: System;
  options: RenderOptions;
  style: Style;
  canvas: Canvas;
  points: number;
}

/** How many steps are joined up and numbered. */
export const stepsOf = ({ steps, from }: RenderOptions): number => steps ?? (from ? DEFAULT_STEPS : 0);

/** The points that the maps jump towards, if that is all they do. */
function verticesOf({ maps }: System): Point[] {
  const jumps = maps.every(({ matrix, translation }) =>
    matrix.every(
      (entry, i) => Math.abs(entry - (i % (translation.length + 1) === 0 ? matrix[0] : 0)) < 1e-12,
    ),
  );
  return jumps ? maps.map(fixedPoint).filter((vertex) => vertex !== undefined) : [];
}

/** The view that shows the attractor, and the way there. */
export function walkView(system: System, options: RenderOptions): View {
  const fall = firstPoints(system, options, 1 + Math.max(FALL, stepsOf(options))).map(({ point }) => point);
  const projection = projectionOf(system, options);
  const way = boxAround(fall.map((point) => applyMap(projection, point)));
  return viewAround(unite([seenBounds(attractorOf(system), options), way]), MARGIN);
}

function planWalk(system: System, options: RenderOptions): Plan {
  const style = styleOf(options, options.colour === 'time' ? { palette: 'spectrum' } : system.look);
  const view = options.view ?? walkView(system, options);
  const { width, height } = canvasFor(view, options, false);
  const points = options.points ?? Math.max(FEW_POINTS, Math.round((width * height) / PIXELS_A_POINT));
  return { system, options, style, ...planGame(view, { ...options, points }, style) };
}

/** Time runs along the palette by its logarithm, so that the first steps differ most. */
const ageOf = (time: number, points: number): number => Math.log1p(time) / Math.log(Math.max(2, points));

/** Draws a walk's first `shown` points, or all of them. */
export function renderWalk(
  system: System,
  options: RenderOptions,
  work: Work,
  shown?: number,
): Rendering<Bits> {
  const plan = planWalk(system, options);
  const { style, canvas, points: all } = plan;
  const points = shown ?? all;
  const image = resolve(plot(plan, points, work), canvas, style);
  // Among many points only the first few are dots, and only where their colour tells them from the rest.
  const dots = points <= FEW_POINTS ? points : style.colour === 'time' ? FEW_POINTS / 10 : 0;
  if (style.colour !== 'mask') paintMarks(image, [...dotMarks(plan, dots), ...stepMarks(plan, points)]);
  return { image, view: canvas.view, points };
}

/** A walk with a circle for each point. */
export function walkSvg(system: System, options: RenderOptions): Drawing {
  const { points = FEW_POINTS } = options;
  if (points > LIMITS.svgShapes) {
    const limit = `the limit of ${LIMITS.svgShapes} shapes in an SVG`;
    throw new IfsError('too-large', `${points} points are over ${limit}; use fewer, or draw a PNG`);
  }
  const plan = planWalk(system, { ...options, points });
  const marks = [...dotMarks(plan, points), ...(plan.style.colour === 'mask' ? [] : stepMarks(plan, points))];
  return { ...drawingOf(plan.canvas, system, options, marks.map(markAsSvg)), depth: 0, points };
}

/** Colours the cells as the plain game does, or each by the time of its first point. */
function plot({ system, options, style, canvas, points }: Plan, shown: number, work: Work): RowSource {
  const { columns, rows } = checkCells(canvas);
  const [timed, stride] = [style.colour === 'time', style.colour === 'map' ? (2 as const) : (1 as const)];
  const counts = new Uint32Array(columns * rows * stride);
  const cells = new Int32Array(counts.buffer);
  const shades = new Int32Array(SHADES).map((_, i) => packColour(colourAt(style.inkRamp, i / (SHADES - 1))));
  const [toCells, always] = [
    pack([compose(canvas.toCells, projectionOf(system, options))]),
    new Int32Array(RUN),
  ];
  let time = 0;
  for (const trail of walk(system, options, shown)) {
    mapTrail(toCells, always, trail);
    if (!timed) countPoints(counts, canvas, stride === 2, trail);
    for (let i = 0; timed && i < trail.length; i++) {
      const [x, y] = [trail.x[i], trail.y[i]];
      if (x >= 0 && y >= 0 && x < columns && y < rows)
        cells[(y | 0) * columns + (x | 0)] ||= shades[Math.round((SHADES - 1) * ageOf(time + i, points))];
    }
    time += trail.length;
    work.signal?.throwIfAborted();
    work.onProgress?.(time / shown);
  }
  if (!timed) return toneMap(trim(counts, canvas, stride), canvas, style, system.maps.length);
  if (cells.every((cell) => cell === 0)) throw nothingInView();
  return rowsOf(cells, canvas);
}

const colourOfTime = ({ style, points }: Plan, time: number): Rgba =>
  colourAt(style.inkRamp, ageOf(time, points)).map(Math.round);

/** The first `count` points as dots, which are the larger the fewer, and earlier ones on top. */
function dotMarks(plan: Plan, count: number): Mark[] {
  const { system, options, style, canvas } = plan;
  const [place, inks] = [toPixels(canvas, system, options), inksFor(system.maps.length, style)];
  const { unit } = penFor(canvas, style.background);
  const timed = style.colour === 'time';
  const dots = firstPoints(system, options, count).map(({ point, map }, time) => ({
    points: [applyMap(place, point)],
    radius: unit * clamp(10 / (timed ? time + 1 : count) ** 0.28, 0.7, 3.5),
    colour: timed ? colourOfTime(plan, time) : inks[map],
  }));
  return dots.slice(0, count).reverse();
}

/** The vertices as rings, and the first steps joined up and numbered, as far as `shown` points go. */
function stepMarks(plan: Plan, shown: number): Mark[] {
  const { system, options, style, canvas, points } = plan;
  if (stepsOf(options) === 0) return [];
  const [place, pen] = [toPixels(canvas, system, options), penFor(canvas, style.background)];
  const inks = inksFor(system.maps.length, style);
  const rings = verticesOf(system).flatMap((vertex, map) =>
    [pen.halo, style.colour === 'map' ? inks[map] : pen.ink, pen.halo].map((colour, i) => ({
      points: [applyMap(place, vertex)],
      radius: [8.5, 7, 4.5][i] * pen.unit,
      colour,
    })),
  );
  const steps = firstPoints(system, options, Math.min(points, stepsOf(options) + 1));
  const path = steps.map(({ point }) => applyMap(place, point));
  const colourOf = (step: number): Rgba => {
    if (style.colour === 'time') return colourOfTime(plan, step);
    return step === 0 ? pen.ink : inks[steps[step].map];
  };
  return [
    ...rings,
    ...pathMarks(path.slice(0, shown), pen, colourOf),
    ...labelsAlong(path, canvas, pen).slice(0, shown),
  ];
}
