// The Hutchinson operator W takes a set to the union of its images. Wᵏ(S) has Nᵏ parts, so it is drawn in two
// halves: a tree of the first few maps, down to pieces of a few hundred cells, and through each piece a cloud
// that holds the remaining steps on a grid. Neither grows with k.

import { type Attractor, attractorOf, liesLevel, sizeOf } from '../../attractor/attractor.js';
import { addImages, type Cloud, cloudLimit, emptyCloud, limitCloud } from '../../attractor/cloud.js';
import { orbit } from '../../fixed-point.js';
import { applyMap, compose } from '../../maps/affine.js';
import { boxAround, diagonalOf, mapBox, unite, widen } from '../../maps/box.js';
import { clamp, largest, range } from '../../numbers.js';
import type { Bits } from '../../picture/raster.js';
import { contractivity, type System } from '../../systems/system.js';
import type { Work } from '../../work.js';
import {
  type Canvas,
  canvasFor,
  cellBox,
  checkCells,
  nothingInView,
  projectionOf,
  seenBounds,
  viewAround,
} from '../common/canvas.js';
import { type Rendering, type RenderOptions, styleOf, type View } from '../common/options.js';
import { type Piece, PieceTree, piecesBySize, stretchOf } from '../common/pieces.js';
import { asBars, resolve, rowsOf } from '../common/resolve.js';
import { Painter } from './painter.js';
import { type Start, sampleStart, startFor } from './start.js';

/** Grid cells across a cloud. More would fall out of the processor's cache. */
const CLOUD_CELLS = 512;
/** Grid cells across a cloud that serves only to find bounds. */
const ROUGH_CELLS = 96;
/** Points this close on the canvas, in cells, leave no cell between them empty. */
const SPACING = 0.4;
/** Points drawn for each cell of the canvas, at most. Only maps that overlap heavily need more. */
const OVERDRAW = 50;
/** Steps after which even a system that barely contracts is taken to have settled. */
const MOST_STEPS = 600;

/** Steps after which the start has shrunk to one part in `parts`, so that more steps change nothing. */
export function stepsToSettle(system: System, parts: number): number {
  const factor = contractivity(system);
  return factor < 1 ? clamp(Math.ceil(Math.log(parts) / -Math.log(factor)), 1, MOST_STEPS) : MOST_STEPS;
}

/** The start, W(start), W(W(start)), … */
function* iterates(attractor: Attractor, start: Start, spacing: number): Generator<Cloud, never> {
  const first = emptyCloud(attractor, spacing);
  sampleStart(start, start.place, { step: spacing / 2 }, (x, y, z, colour) => first.add(x, y, z, -1, colour));
  yield first;
  const step = (cloud: Cloud, grid = cloud.spacing): Cloud => {
    const next = addImages(attractor, cloud, emptyCloud(attractor, grid), cloudLimit(attractor));
    return next.size < cloudLimit(attractor) ? next : step(cloud, 2 * grid);
  };
  return yield* orbit(first, step);
}

/** The bounds of each step up to `depth` or until they settle, in the system's space and as seen. */
function roughBounds(attractor: Attractor, start: Start, depth: number, options: RenderOptions) {
  const { system, game } = attractor;
  const projection = projectionOf(system, options);
  const clouds = iterates(attractor, start, sizeOf(attractor) / ROUGH_CELLS);
  return range(Math.min(depth, stepsToSettle(system, ROUGH_CELLS)) + 1).map(() => {
    const cloud = clouds.next().value;
    const box = cloud.size > 0 ? cloud.bounds(game.dimension) : attractor.box;
    return {
      box,
      seen: game.dimension === 2 ? box : boxAround([...cloud].map((p) => applyMap(projection, p))),
    };
  });
}

/** The view that shows the attractor and the last step, or every step. */
export function hutchinsonView(system: System, options: RenderOptions, everyStep = false): View {
  const attractor = attractorOf(system);
  const limit = seenBounds(attractor, options);
  if (options.depth === undefined || attractor.contraction === 'average') return viewAround(limit);
  const steps = roughBounds(attractor, startFor(attractor, options), options.depth, options);
  const all = unite([limit, ...steps.slice(everyStep ? 0 : -1).map(({ seen }) => seen)]);
  // The margin has room for a small excess, and the picture then lines up with those of the other renderers.
  return viewAround(diagonalOf(all) < 1.02 * diagonalOf(limit) ? limit : all);
}

/** The tree of pieces for drawing `options.depth` steps on a canvas. */
export function treeFor(
  attractor: Attractor,
  start: Start,
  canvas: Canvas,
  options: RenderOptions,
): PieceTree {
  const map = compose(canvas.toCells, projectionOf(attractor.system, options));
  if (options.depth === undefined) return new PieceTree(attractor, map, cellBox(canvas));
  const steps = roughBounds(attractor, start, options.depth, options).map(({ box }) => box);
  const all = unite([attractor.box, mapBox(start.place, { min: [0, 0], max: [1, 1] }), ...steps]);

  return new PieceTree(attractor, map, cellBox(canvas), widen(all, (4 * sizeOf(attractor)) / ROUGH_CELLS));
}

export function renderHutchinson(system: System, options: RenderOptions, work: Work): Rendering<Bits> {
  const { depth = Infinity } = options;
  const style = styleOf(options, system.look);
  const attractor = attractorOf(system);
  const start = startFor(attractor, options);
  const canvas = checkCells(
    canvasFor(options.view ?? hutchinsonView(system, options), options, style.colour !== 'mask'),
  );
  const across = clamp(Math.max(canvas.columns, canvas.rows), 32, CLOUD_CELLS);
  const spacing = sizeOf(attractor) / across;
  const limit = depth === Infinity ? limitCloud(attractor, spacing) : undefined;
  const pieces = piecesBySize(treeFor(attractor, start, canvas, options), {
    stretch: SPACING / (limit?.spacing ?? spacing),
    length: depth,
    count: (OVERDRAW * Math.max(canvas.columns * canvas.rows, 2 ** 16)) / (limit?.size ?? across ** 2 / 4),
  });

  const painter = new Painter(system, canvas, style, options);
  const settled = stepsToSettle(system, CLOUD_CELLS);
  const stepsLeft = (piece: Piece): number => (limit ? 0 : Math.min(depth - piece.length, settled));
  const clouds = iterates(attractor, start, spacing);
  const lastStep = largest(pieces.map(stepsLeft));
  for (let step = 0, painted = 0; step <= lastStep; step++) {
    const cloud = limit ?? clouds.next().value;
    for (const piece of pieces.filter((candidate) => stepsLeft(candidate) === step)) {
      if (piece.length === depth) painter.paintStart(piece, start);
      else painter.paintCloud(piece, cloud.thinned(SPACING / stretchOf(piece)));
      work.onProgress?.((++painted / pieces.length + (step + 1) / (lastStep + 1)) / 2);
    }
    work.signal?.throwIfAborted();
  }
  const { cells } = painter;
  if (!cells.some((cell) => cell !== 0)) throw nothingInView();
  const rows = rowsOf(cells, canvas);
  const shown = liesLevel(attractor) && style.colour !== 'mask' ? asBars(rows, canvas) : rows;
  return {
    image: resolve(shown, canvas, style),
    view: canvas.view,
    points: 0,
    depth: options.depth,
  };
}
