// The attractor is the union of its images under all chains of maps, so a view can be drawn through just
// those chains whose images reach it. That makes a deep zoom cost no more than the whole picture.

import { chancesOf } from '../../attractor/alias-tables.js';
import { type Attractor, outerBox } from '../../attractor/attractor.js';
import { type AffineMap, compose } from '../../maps/affine.js';
import { type Box, diagonalOf, encloses, gapBetween, mapBox } from '../../maps/box.js';
import { dot } from '../../maps/vector.js';
import { largest, sum } from '../../numbers.js';
import { Random } from '../../random.js';
import { mayFollow } from '../../systems/system.js';

/** The image of the attractor under a chain of maps, on the canvas. */
export interface Piece {
  /** The chain, and then the way to the canvas. */
  map: AffineMap;
  /** The same without the chain's innermost map. */
  parent: AffineMap;
  /** The chain's first and last maps, or −1 for the whole attractor. */
  outer: number;
  inner: number;
  length: number;
  /** How often the chaos game comes here, against the other pieces. */
  weight: number;
  /** A box that holds the piece. */
  box: Box;
}

/** The tree of an attractor's pieces, less those that miss a window. */
export class PieceTree {
  /** The whole attractor, or nothing if it misses the window. */
  readonly root: Piece[];
  /** Pieces made so far. */
  work = 0;
  private readonly chances: number[][];

  /** `bounds` holds whatever is to be drawn through the pieces. */
  constructor(
    readonly attractor: Attractor,
    map: AffineMap,
    readonly window: Box,
    private readonly bounds = outerBox(attractor),
  ) {
    const whole = { map, parent: map, outer: -1, inner: -1, length: 0, weight: 1, box: mapBox(map, bounds) };
    this.root = gapBetween(whole.box, window) > 0 ? [] : [whole];
    this.chances = chancesOf(attractor.system);
  }

  split(piece: Piece): Piece[] {
    const { system, anchors } = this.attractor;
    const children: Piece[] = [];
    this.work += anchors.length;
    for (const { map: inner } of anchors) {
      if (!mayFollow(system, inner, piece.inner)) continue;
      const map = compose(piece.map, system.maps[inner]);
      const box = mapBox(map, this.bounds);
      if (gapBetween(box, this.window) !== 0) continue;
      // A restricted game sets the innermost map's share itself, by how often it plays that map.
      const chance = system.moves ? (this.chances[inner][piece.inner] ?? 1) : this.chances[0][inner];
      const outer = piece.outer < 0 ? inner : piece.outer;
      const weight = piece.weight * chance;
      children.push({ map, parent: piece.map, outer, inner, length: piece.length + 1, weight, box });
    }
    return children;
  }
}

/** Overlapping maps put ever more pieces on one spot. Beyond this many, a fair sample stands for them all. */
const MOST_OPEN = 1024;
/** Ends the search, in a second or so, where pieces shrink slowly or not at all. */
const MOST_WORK = 1_000_000;
/** The weight that may be left on pieces across the window's edge, against that of the pieces inside. */
const WASTE = 0.2;

const weightOf = (pieces: readonly Piece[]): number => sum(pieces.map((piece) => piece.weight));

/** Pieces through which most of a chaos game lands in the window. The heaviest are split first. */
export function piecesByWeight(tree: PieceTree): Piece[] {
  const random = new Random(0);
  const inside: Piece[] = [];
  let open = tree.root;
  while (open.length > 0 && weightOf(open) > WASTE * weightOf(inside) && tree.work < MOST_WORK) {
    const heavy = largest(open.map((piece) => piece.weight)) / 4;
    const next: Piece[] = [];
    for (const piece of open) {
      if (encloses(tree.window, piece.box)) inside.push(piece);
      else if (piece.weight < heavy || tree.work > MOST_WORK) next.push(piece);
      else next.push(...tree.split(piece));
    }
    open = thin(next, random);
  }
  return [...inside, ...open].filter((piece) => piece.weight > 0);
}

/** A thin piece squeezes many rows of a cloud into one, which fill each other's gaps. It may be this much longer. */
const THIN_BONUS = 2.5;

/** How far a piece's map pulls the points of a cloud apart, on their way to the canvas. */
export function stretchOf({ map: { matrix } }: Piece): number {
  const [u, v] = [matrix.slice(0, matrix.length / 2), matrix.slice(matrix.length / 2)];
  const [uu, vv, uv] = [dot(u, u), dot(v, v), dot(u, v)];
  const longest = Math.sqrt((uu + vv + Math.hypot(uu - vv, 2 * uv)) / 2);
  return Math.max(Math.max(0, uu * vv - uv * uv) ** 0.25, longest / THIN_BONUS);
}

export interface Fineness {
  /** A piece that stretches distances this much or less is fine enough. */
  stretch: number;
  /** No chain is longer. */
  length: number;
  /** With about this many pieces, coarser ones must do. */
  count: number;
}

/**
 * Pieces that are each fine enough, and never many more than wanted. The largest are split first, unless the
 * system contracts only on average: then some pieces never shrink, and the heaviest go first.
 */
export function piecesBySize(tree: PieceTree, wanted: Fineness): Piece[] {
  const random = new Random(0);
  const shrinking = tree.attractor.contraction !== 'average';
  const urgencyOf = shrinking ? stretchOf : (piece: Piece): number => piece.weight;
  // A piece that dwarfs the window shows almost nothing, so it is split however many there are.
  const isHuge = (piece: Piece): boolean => shrinking && diagonalOf(piece.box) > 2 * diagonalOf(tree.window);
  const done: Piece[] = [];
  let open = tree.root;
  while (open.length > 0 && done.length < wanted.count && tree.work < MOST_WORK) {
    const urgent = largest(open.map(urgencyOf)) / 2;
    const next: Piece[] = [];
    let count = done.length + open.length;
    for (const piece of open) {
      const crowded = (count > wanted.count && !isHuge(piece)) || tree.work > MOST_WORK;
      if (stretchOf(piece) <= wanted.stretch || piece.length >= wanted.length || crowded) done.push(piece);
      else if (urgencyOf(piece) < urgent) next.push(piece);
      else {
        const children = tree.split(piece);
        count += children.length - 1;
        next.push(...children);
      }
    }
    open = [...next.filter((piece) => !isHuge(piece)), ...thin(next.filter(isHuge), random)];
  }
  return thin([...done, ...open], random, 2 * (wanted.count + tree.attractor.anchors.length));
}

/** Russian roulette: light pieces are dropped, or made heavier, so that each keeps its weight on average. */
function thin(pieces: Piece[], random: Random, most = MOST_OPEN): Piece[] {
  if (pieces.length <= most) return pieces;
  const least = weightOf(pieces) / (most / 2);
  return pieces.flatMap((piece) => {
    if (piece.weight >= least) return [piece];
    return random.between(0, least) < piece.weight ? [{ ...piece, weight: least }] : [];
  });
}
