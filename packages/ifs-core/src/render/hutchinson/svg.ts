import { attractorOf } from '../../attractor/attractor.js';
import { IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { applyMap, compose } from '../../maps/affine.js';
import { hexOf } from '../../picture/palette.js';
import { pathThrough } from '../../picture/svg.js';
import type { System } from '../../systems/system.js';
import { canvasFor, nothingInView } from '../common/canvas.js';
import { type Drawing, drawingOf } from '../common/drawing.js';
import { inksFor, type RenderOptions, styleOf } from '../common/options.js';
import type { Piece, PieceTree } from '../common/pieces.js';
import { hutchinsonView, treeFor } from './hutchinson.js';
import { startFor } from './start.js';

/** By default the depth is the greatest that gives no more shapes than this. */
const DEFAULT_SHAPES = 4096;

/** Hutchinson iteration to a small depth, as one vector shape for each chain of maps. */
export function hutchinsonSvg(system: System, given: RenderOptions): Drawing {
  if (typeof given.start === 'object')
    throw new IfsError('bad-option', 'an SVG starts from a shape, not a picture');
  const fitting = Math.floor(Math.log(DEFAULT_SHAPES + 0.5) / Math.log(Math.max(2, system.maps.length)));
  const options = { ...given, depth: given.depth ?? fitting, antialias: 1 };
  const style = styleOf(options, system.look);
  const attractor = attractorOf(system);
  const start = startFor(attractor, options);
  const canvas = canvasFor(options.view ?? hutchinsonView(system, options), options);
  const pieces = piecesAtDepth(treeFor(attractor, start, canvas, options), options.depth);

  const inks = inksFor(system.maps.length, style).map(hexOf);
  const groups = new Map(inks.map((ink): [string, string[]] => [ink, []]));
  for (const { map, outer } of pieces) {
    const place = compose(map, start.place);
    const path = pathThrough(start.outline.map((corner) => applyMap(place, corner)));
    groups.get(inks[outer < 0 ? inks.length - 1 : outer])?.push(`<path d="${path}Z"/>`);
  }
  // The stroke is all that shows of a point, a line, or a shape that a singular map has flattened.
  const stroke = `stroke-width="${[3, 1][start.outline.length - 1] ?? 0.5}" stroke-linecap="round" stroke-linejoin="round"`;
  const body = [...groups].flatMap(([ink, paths]) =>
    paths.length > 0 ? [`<g fill="${ink}" stroke="${ink}" ${stroke}>`, ...paths, '</g>'] : [],
  );
  return { ...drawingOf(canvas, system, options, body), depth: options.depth };
}

function piecesAtDepth(tree: PieceTree, depth: number): Piece[] {
  let pieces = tree.root;
  for (let length = 0; length < depth; length++) {
    const next: Piece[] = [];
    for (const piece of pieces) {
      if (next.push(...tree.split(piece)) <= LIMITS.svgShapes && tree.work <= 20 * LIMITS.svgShapes) continue;
      const remedy = `use a depth of ${length} or less, or draw a PNG`;
      throw new IfsError(
        'too-large',
        `a depth of ${depth} is over the limit of ${LIMITS.svgShapes} shapes in an SVG; ${remedy}`,
      );
    }
    pieces = next;
  }
  if (pieces.length === 0) throw nothingInView();
  return pieces;
}
