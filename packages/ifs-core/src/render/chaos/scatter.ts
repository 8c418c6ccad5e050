import { type AliasTables, buildAliasTables, sample } from '../../attractor/alias-tables.js';
import type { Attractor } from '../../attractor/attractor.js';
import { type Game, mapTrail, type Position, play, type Trail } from '../../attractor/game.js';
import { type AffineMap, affine, compose, pack } from '../../maps/affine.js';
import { encloses } from '../../maps/box.js';
import { largest, range, sum } from '../../numbers.js';
import type { Random } from '../../random.js';
import { type Canvas, cellBox, nothingInView } from '../common/canvas.js';
import { type Piece, PieceTree, piecesByWeight } from '../common/pieces.js';

/** Points in one run of the game. Each run has its own seed, so it does not matter which thread plays it. */
export const RUN = 4096;

/** How a chaos game's points reach the canvas: each through a piece that is picked at random. */
export interface Scatter {
  game: Game;
  anchors: Position[];
  warmUp: number;
  /** The pieces' maps, packed. */
  pieces: Float64Array;
  /** Absent when the only piece is the whole attractor. */
  zoom?: Zoom;
}

interface Zoom {
  /** One alias table, or in a restricted game one for each map. */
  tables: AliasTables;
  /** For each table, the piece of its first outcome. */
  firsts: Int32Array;
  /** For each piece, the map whose colour it takes, or −1 for that of the point. */
  outers: Int32Array;
}

export function scatterOnto(
  canvas: Canvas,
  attractor: Attractor,
  projection: AffineMap,
  whole: boolean,
): Scatter {
  const { game, anchors, warmUp } = attractor;
  const map = compose(canvas.toCells, projection);
  const tree = new PieceTree(attractor, map, cellBox(canvas));
  if (whole || tree.root.some((piece) => encloses(tree.window, piece.box))) {
    return { game, anchors, warmUp, pieces: pack([map]) };
  }
  const pieces = piecesByWeight(tree);
  if (pieces.length === 0) throw nothingInView();
  const groups = game.restricted ? groupByInnerMap(pieces, attractor.system.maps.length) : [pieces];
  const sizes = groups.map((group) => group.length);
  const zoom = {
    tables: buildAliasTables(groups.map((group) => group.map((piece) => piece.weight))),
    firsts: Int32Array.from(sizes, (_, table) => sum(sizes.slice(0, table))),
    outers: Int32Array.from(groups.flat(), (piece) => piece.outer),
  };
  return { game, anchors, warmUp, pieces: pack(groups.flat().map((piece) => piece.map)), zoom };
}

type Target = Pick<Piece, 'map' | 'outer' | 'weight'>;

/**
 * In a restricted game a point may enter only the pieces whose chains end in the map that made it. A piece
 * off the canvas brings each group up to the same weight, so that none is drawn more densely than another.
 */
function groupByInnerMap(pieces: readonly Piece[], count: number): Target[][] {
  const groups = range(count).map((map) => pieces.filter((piece) => piece.inner === map));
  const weights = groups.map((group) => sum(group.map((piece) => piece.weight)));
  return groups.map((group, i) => [
    ...group.map((piece) => ({ ...piece, map: piece.parent })),
    { map: affine(0, 0, 0, 0, -1, -1), outer: 0, weight: largest(weights) - weights[i] },
  ]);
}

/** Plays one run of the game, in the system's own space. */
export function playRun(
  scatter: Omit<Scatter, 'pieces'>,
  run: number,
  length: number,
  random: Random,
  trail: Trail,
): void {
  const { game, anchors, warmUp } = scatter;
  const start = play(game, anchors[run % anchors.length], warmUp, random, trail);
  play(game, start, length, random, trail);
}

/** Moves a run's points to the canvas. */
export function scatterRun({ game, pieces, zoom }: Scatter, random: Random, trail: Trail): void {
  const { map, words, length } = trail;
  if (zoom) {
    const { tables, firsts, outers } = zoom;
    const { slots, slotBits } = tables;
    const restricted = game.restricted ? 1 : 0;
    random.fill(words, length);
    for (let i = 0; i < length; i++) {
      const table = map[i] * restricted;
      words[i] = firsts[table] + sample(slots, slotBits, table, words[i]);
      if (outers[words[i]] >= 0) map[i] = outers[words[i]];
    }
  } else words.fill(0);
  mapTrail(pieces, words, trail);
}
