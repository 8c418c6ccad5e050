import { type Attractor, boundsThrough } from '../../attractor/attractor.js';
import { checkWhole, IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { type AffineMap, affine, compose, fromParts, identity } from '../../maps/affine.js';
import { type Box, centreOf } from '../../maps/box.js';
import { multiply } from '../../maps/matrix.js';
import { dimensionOf, type System } from '../../systems/system.js';
import { cameraOf, type RenderOptions, type View } from './options.js';

/** A picture's geometry. Renderers draw on cells, of which a pixel has `antialias` along each side. */
export interface Canvas {
  width: number;
  height: number;
  antialias: number;
  columns: number;
  rows: number;
  view: View;
  /** From the plane to cells, counted from the top left. */
  toCells: AffineMap;
}

/** A picture's size, and the part of the plane that it covers. */
export type Sheet = Pick<Canvas, 'width' | 'height' | 'view'>;

const DEFAULT_SIDE = 1024;
/** The room left round an attractor, as a share of its longer side. */
const MARGIN = 0.04;
/** Even an attractor on a line gets a picture of this shape. */
const THINNEST = 1 / 6;
/** By default, a larger picture has one cell a pixel. The chaos game, which can draw in bands, chooses for itself. */
const LARGEST_ANTIALIASED = 2 ** 22;
/** A cell must span a few steps of a double, or the picture falls apart into blocks. */
const FINEST_CELL = 4 * Number.EPSILON;

/** The view that shows a box whole, with a margin. */
export function viewAround(box: Box, margin = MARGIN): View {
  const [x, y] = centreOf(box);
  const sides = [box.max[0] - box.min[0], box.max[1] - box.min[1]];
  const reach = Math.max(Math.abs(x), Math.abs(y));
  const longer = Math.max(...sides) > 1e-11 * reach + 1e-100 ? Math.max(...sides) : Math.max(reach, 1);
  const [w, h] = sides.map((side) => side / 2 + margin * longer);
  return [x - w, y - h, x + w, y + h];
}

/** The turn of space that brings a camera's right, up and back onto x, y and z. */
function cameraTurn(system: System, options: RenderOptions): number[] {
  const [yaw, pitch] = cameraOf(options, system.look);
  const turn = (rotation: number[]): readonly number[] => fromParts({ rotation }).matrix;
  return multiply(turn([pitch, 0, 0]), turn([0, -yaw, 0]), 3);
}

/** From a system's own space to the plane of the picture. */
export function projectionOf(system: System, options: RenderOptions): AffineMap {
  if (dimensionOf(system) === 2) return identity(2);
  return { matrix: cameraTurn(system, options).slice(0, 6), translation: [0, 0] };
}

/** From a system's own space to a picture's pixels, counted from the top left. */
export function toPixels({ width, view }: Sheet, system: System, options: RenderOptions): AffineMap {
  const scale = width / (view[2] - view[0]);
  return compose(
    affine(scale, 0, 0, -scale, -view[0] * scale, view[3] * scale),
    projectionOf(system, options),
  );
}

/** The attractor's bounds in the plane of the picture. */
export function seenBounds(attractor: Attractor, options: RenderOptions): Box {
  const { system, box } = attractor;
  return dimensionOf(system) === 2 ? box : boundsThrough(attractor, projectionOf(system, options));
}

/** Lays out a picture of `options.view`, or else of `whole`. */
export function canvasFor(whole: View, options: RenderOptions, smooth = true): Canvas {
  const [x0, y0, x1, y1] = checkView(options.view ?? whole);
  const { width, height } = sizeFor((x1 - x0) / (y1 - y0), options);
  const antialias = options.antialias ?? (smooth && width * height <= LARGEST_ANTIALIASED ? 2 : 1);
  const [columns, rows] = [width * antialias, height * antialias];
  if (width * height > LIMITS.pixels)
    throw new IfsError('too-large', `${width}×${height} is over the limit of ${LIMITS.pixels} pixels`);
  const cell = Math.max((x1 - x0) / columns, (y1 - y0) / rows);
  if (!(cell > FINEST_CELL * Math.max(...[x0, y0, x1, y1].map(Math.abs), 1e-200))) {
    throw new IfsError('bad-option', 'the view is too small for double precision; zoom out');
  }
  const [padX, padY] = [(cell * columns - (x1 - x0)) / 2, (cell * rows - (y1 - y0)) / 2];
  const view: View = [x0 - padX, y0 - padY, x1 + padX, y1 + padY];
  const toCells = affine(1 / cell, 0, 0, -1 / cell, -view[0] / cell, view[3] / cell);
  return { width, height, antialias, columns, rows, view, toCells };
}

/** Refuses a canvas that is too large for a method which holds all its cells at once. */
export function checkCells(canvas: Canvas): Canvas {
  const { width, height, antialias, columns, rows } = canvas;
  if (columns * rows <= LIMITS.pixels) return canvas;
  const samples = `${width}×${height} at ${antialias ** 2} samples a pixel`;
  throw new IfsError('too-large', `${samples} is over this method's limit of ${LIMITS.pixels} samples`);
}

export function checkView(view: View): View {
  const [x0, y0, x1, y1] = view;
  if (view.length === 4 && view.every((value) => Math.abs(value) <= 1e100) && x0 < x1 && y0 < y1) return view;
  throw new IfsError('bad-option', `a view is x0,y0,x1,y1 with x0 < x1 and y0 < y1, not ${view.join(',')}`);
}

function sizeFor(aspect: number, { size = DEFAULT_SIDE }: RenderOptions): { width: number; height: number } {
  const side = (length: number): number => {
    if (length > LIMITS.side)
      throw new IfsError('too-large', `a side of ${length} is over the limit of ${LIMITS.side} pixels`);
    return checkWhole("a picture's side", length, 1, LIMITS.side);
  };
  if (typeof size !== 'number') return { width: side(size.width), height: side(size.height) };
  const shorter = Math.max(1, Math.round(side(size) * Math.max(THINNEST, Math.min(aspect, 1 / aspect))));
  return aspect >= 1 ? { width: size, height: shorter } : { width: shorter, height: size };
}

export const cellBox = ({ columns, rows }: Canvas): Box => ({ min: [0, 0], max: [columns, rows] });

export const nothingInView = (): IfsError =>
  new IfsError('empty', 'no part of the attractor shows in this view; leave the view out to see it whole');
