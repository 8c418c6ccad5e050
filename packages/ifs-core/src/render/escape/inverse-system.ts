import { attractorOf, sizeOf } from '../../attractor/attractor.js';
import { IfsError } from '../../errors.js';
import { type AffineMap, compose, invert, meanRatio, pack } from '../../maps/affine.js';
import { centreOf, diagonalOf, widen } from '../../maps/box.js';
import { cross, dot, norm } from '../../maps/vector.js';
import type { System } from '../../systems/system.js';
import { type Canvas, cellBox, projectionOf } from '../common/canvas.js';
import type { RenderOptions } from '../common/options.js';
import { type Piece, PieceTree } from '../common/pieces.js';

/** A system's inverse maps, and the ball that points escape from. */
export interface InverseSystem {
  system: System;
  /** The maps in play. */
  live: number[];
  inverses: Float64Array;
  /** How much each inverse magnifies, on average over all directions. */
  gains: number[];
  centre: number[];
  radius: number;
  prefixes: Prefix[];
}

/** The first inverse maps of a chain, which all the cells of a close view have in common. */
export interface Prefix extends Pick<Piece, 'outer' | 'inner' | 'length'> {
  /** The cell (x, y) is the line along `sight` through (x − origin[0])·across + (y − origin[1])·down. */
  origin: readonly number[];
  across: number[];
  down: number[];
  sight: number[];
  /** A cell's side, once through the prefix. */
  side: number;
}

/** The ball is a little larger than the attractor, so that no point of the attractor lies on its edge. */
const ROOM = 1.05;
/** Every cell tries every prefix, so more of them would cost more than they save. */
const MOST_PREFIXES = 24;
/** A prefix's piece stays this many times larger than the view, so that its outer bands are all drawn. */
const HEADROOM = 16;
const LONGEST_PREFIX = 2000;

function inverseOf(map: AffineMap, index: number): AffineMap {
  const inverse = invert(map);
  if (inverse) return inverse;
  const row = [...map.matrix, ...map.translation].join(' ');
  const remedy = 'draw it by the chaos game or Hutchinson iteration';
  throw new IfsError(
    'singular',
    `escape time needs inverse maps, but map ${index + 1} (${row}) is singular; ${remedy}`,
  );
}

export function invertSystem(system: System, canvas: Canvas, options: RenderOptions): InverseSystem {
  const inverses = system.maps.map(inverseOf);
  const attractor = attractorOf(system);
  const centre = centreOf(attractor.box);
  const radius = (ROOM * sizeOf(attractor)) / 2;
  const toCells = compose(canvas.toCells, projectionOf(system, options));
  const tree = new PieceTree(
    attractor,
    toCells,
    cellBox(canvas),
    widen({ min: centre, max: centre }, radius),
  );
  return {
    system,
    live: attractor.anchors.map(({ map }) => map),
    inverses: pack(inverses),
    gains: inverses.map(meanRatio),
    centre: [...centre, 0].slice(0, 3),
    radius,
    prefixes: piecesRoundView(tree, Math.min(options.depth ?? Infinity, LONGEST_PREFIX)).map(prefixOf),
  };
}

function piecesRoundView(tree: PieceTree, depth: number): Piece[] {
  const isVast = ({ box }: Piece): boolean => diagonalOf(box) > HEADROOM * diagonalOf(tree.window);
  let pieces = tree.root;
  for (let length = 0; length < depth && pieces.some(isVast); length++) {
    const next = pieces.flatMap((piece) => (isVast(piece) ? tree.split(piece) : [piece]));
    if (next.length > MOST_PREFIXES) break;
    pieces = next;
  }
  return pieces;
}

function prefixOf({ map, outer, inner, length }: Piece): Prefix {
  const size = map.matrix.length / 2;
  const [u, v] = [0, size].map((at) => [...map.matrix.slice(at, at + size), 0].slice(0, 3));
  const normal = cross(u, v);
  const [across, down] = [cross(v, normal), cross(normal, u)].map((edge) =>
    edge.map((x) => x / dot(normal, normal)),
  );
  const sight = normal.map((x) => x / norm(normal));
  return { outer, inner, length, origin: map.translation, across, down, sight, side: norm(normal) ** -0.5 };
}
