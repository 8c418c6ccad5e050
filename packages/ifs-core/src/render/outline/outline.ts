// A stage of a curve as one line, where Hutchinson iteration draws each of its parts alone.
import { attractorOf, boundsThrough } from '../../attractor/attractor.js';
import { IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { applyMap, compose } from '../../maps/affine.js';
import { unite } from '../../maps/box.js';
import { distance } from '../../maps/vector.js';
import { markAsSvg, paintMarks, type Stroke } from '../../picture/marks.js';
import type { Bits } from '../../picture/raster.js';
import type { System } from '../../systems/system.js';
import {
  type Canvas,
  canvasFor,
  nothingInView,
  projectionOf,
  toPixels,
  viewAround,
} from '../common/canvas.js';
import { type Drawing, drawingOf } from '../common/drawing.js';
import { inksFor, type Rendering, type RenderOptions, styleOf, type View } from '../common/options.js';
import { penFor } from '../common/overlay.js';
import { blankImage } from '../common/resolve.js';
import { curveOf, nextStage } from './curve.js';

/** Without a depth, stages go on until their segments are this short, in pixels, or this many. */
const FINEST = 2;
const DEFAULT_SEGMENTS = 2 ** 14;
/** A picture in pixels takes this many segments in a few seconds. */
const MOST_SEGMENTS = 2 ** 20;

export const isOutline = ({ outline, sides }: RenderOptions): boolean => outline ?? sides !== undefined;

/** Every stage's corners lie on the attractor, so one view shows them all. */
export function outlineView(system: System, options: RenderOptions): View {
  const curve = curveOf(system, options.sides);
  const [attractor, projection] = [attractorOf(curve.system), projectionOf(system, options)];
  return viewAround(unite(curve.sides.map((side) => boundsThrough(attractor, compose(projection, side)))));
}

/** A stage as a line. Unless `exact`, it stops short of the depth once its segments are under a pixel long. */
function trace(
  system: System,
  options: RenderOptions,
  exact: boolean,
): { line: Stroke; canvas: Canvas; depth: number } {
  const canvas = canvasFor(options.view ?? outlineView(system, options), { size: options.size }, false);
  const curve = curveOf(system, options.sides);
  const sides = curve.sides.map((side) => compose(toPixels(canvas, system, options), side));
  const [wanted, most] = [options.depth ?? Infinity, exact ? LIMITS.svgShapes : MOST_SEGMENTS];
  let [corners, depth] = [curve.ends, 0];
  for (; depth < wanted; depth++) {
    const seen = corners.map((corner) => applyMap(sides[0], corner));
    const shorter = (length: number): boolean =>
      seen.every((p, i) => i === 0 || distance(seen[i - 1], p) < length);
    const segments = (corners.length - 1) * curve.system.maps.length * sides.length;
    if (wanted === Infinity ? shorter(FINEST) || segments > DEFAULT_SEGMENTS : !exact && shorter(1)) break;
    if (segments > most) {
      const limit = `the limit of ${most} segments in an outline`;
      throw new IfsError(
        'too-large',
        `a depth of ${wanted} is over ${limit}; use a depth of ${depth} or less`,
      );
    }
    corners = nextStage(curve, corners);
  }
  const closed = sides.length > 1;
  const points = sides.flatMap((side) =>
    (closed ? corners.slice(0, -1) : corners).map((p) => applyMap(side, p)),
  );
  if (closed) points.push(points[0]);
  const style = styleOf(options, system.look);
  // A line as wide as its segments are long would blot them out.
  const radius = Math.min(
    penFor(canvas, style.background).unit,
    Math.max(0.6, distance(points[0], points[1]) / 6),
  );
  return { line: { points, radius, colour: inksFor(1, style)[1] }, canvas, depth: options.depth ?? depth };
}

export function renderOutline(system: System, options: RenderOptions): Rendering<Bits> {
  const { line, canvas, depth } = trace(system, options, false);
  const style = styleOf(options, system.look);
  const image = blankImage(canvas, style);
  const empty = image.data.slice(0, 4);
  paintMarks(image, [{ ...line, hard: style.colour === 'mask' }]);
  if (options.view && image.data.every((value, i) => value === empty[i % 4])) throw nothingInView();
  return { image, view: canvas.view, points: 0, depth };
}

export function outlineSvg(system: System, options: RenderOptions): Drawing {
  const { line, canvas, depth } = trace(system, options, true);
  return { ...drawingOf(canvas, system, options, [markAsSvg(line)]), depth };
}
