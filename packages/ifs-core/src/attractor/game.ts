import { PACKED, pack } from '../maps/affine.js';
import type { Point } from '../maps/vector.js';
import type { Random } from '../random.js';
import { dimensionOf, type System } from '../systems/system.js';
import { type AliasTables, buildAliasTables, chancesOf, sample } from './alias-tables.js';

/** A run of points, each with the map that made it. In the plane, z is 0. */
export class Trail {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly map: Int32Array;
  /** Room for a random word a point. */
  readonly words: Int32Array;
  length = 0;

  constructor(capacity: number) {
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.z = new Float64Array(capacity);
    this.map = new Int32Array(capacity);
    this.words = new Int32Array(capacity);
  }

  point(index: number, dimension: number): number[] {
    return [this.x[index], this.y[index], this.z[index]].slice(0, dimension);
  }
}

/** Where a game stands: at a point, having just used a map. */
export interface Position {
  point: Point;
  map: number;
}

/** A system in the form that the chaos game reads. */
export interface Game {
  dimension: number;
  restricted: boolean;
  maps: Float64Array;
  tables: AliasTables;
  proposal?: Proposal;
}

/**
 * Rejection sampling, for a restricted game whose tables do not fit the processor's cache. A map is drawn by the
 * plain weights, and only if that move is forbidden is the last map's own table used. The chances are the same.
 */
interface Proposal extends AliasTables {
  /** Bit `(last << slotBits) + next` is set if the move is allowed. */
  allowed: Uint8Array;
}

const CACHED_BYTES = 2 ** 18;
/** 2³² over the golden ratio. A product by it spreads the words that were rejected evenly over all words. */
const GOLDEN = 0x9e3779b9;

function proposalOf({ weights, moves = [] }: System): Proposal {
  const { slots, slotBits } = buildAliasTables([weights]);
  const allowed = new Uint8Array((weights.length << slotBits) >> 3);
  moves.forEach((row, last) => {
    for (let next = 0, bit = last << slotBits; next < row.length; next++, bit++)
      if (row[next]) allowed[bit >> 3] |= 1 << (bit & 7);
  });
  return { slots, slotBits, allowed };
}

const known = new WeakMap<System, Game>();

export function gameOf(system: System): Game {
  let game = known.get(system);
  if (!game) {
    const tables = buildAliasTables(chancesOf(system));
    game = {
      dimension: dimensionOf(system),
      restricted: system.moves !== undefined,
      maps: pack(system.maps),
      tables,
      proposal: tables.slots.byteLength > CACHED_BYTES ? proposalOf(system) : undefined,
    };
    known.set(system, game);
  }
  return game;
}

/** The map that a random word picks after map `last`. */
export function nextMap({ tables, restricted, proposal }: Game, last: number, word: number): number {
  if (!proposal) return sample(tables.slots, tables.slotBits, restricted ? last : 0, word);
  const next = sample(proposal.slots, proposal.slotBits, 0, word);
  const bit = (last << proposal.slotBits) + next;
  if ((proposal.allowed[bit >> 3] >> (bit & 7)) & 1) return next;
  return sample(tables.slots, tables.slotBits, last, Math.imul(word, GOLDEN));
}

/** Plays `length` steps of the chaos game into the trail, and returns where they end. */
export function play(game: Game, from: Position, length: number, random: Random, trail: Trail): Position {
  trail.length = length;
  chooseMaps(game, from.map, random, trail);
  (game.dimension === 2 ? followInPlane : followInSpace)(game.maps, from.point, trail);
  return { point: trail.point(length - 1, game.dimension), map: trail.map[length - 1] };
}

export function chooseMaps(game: Game, last: number, random: Random, trail: Trail): void {
  const { slots, slotBits } = game.tables;
  const { map, words, length } = trail;
  random.fill(words, length);
  if (game.restricted) {
    for (let i = 0; i < length; i++) map[i] = nextMap(game, i === 0 ? last : map[i - 1], words[i]);
  } else {
    for (let i = 0; i < length; i++) map[i] = sample(slots, slotBits, 0, words[i]);
  }
}

function followInPlane(m: Float64Array, from: Point, { x: xs, y: ys, map, length }: Trail): void {
  let x = +from[0];
  let y = +from[1];
  for (let i = 0; i < length; i++) {
    const at = map[i] * PACKED;
    const u = m[at] * x + (m[at + 1] * y + m[at + 3]);
    y = m[at + 4] * x + (m[at + 5] * y + m[at + 7]);
    x = u;
    xs[i] = x;
    ys[i] = y;
  }
}

function followInSpace(m: Float64Array, from: Point, { x: xs, y: ys, z: zs, map, length }: Trail): void {
  let x = +from[0];
  let y = +from[1];
  let z = +from[2];
  for (let i = 0; i < length; i++) {
    const at = map[i] * PACKED;
    xs[i] = m[at] * x + m[at + 1] * y + (m[at + 2] * z + m[at + 3]);
    ys[i] = m[at + 4] * x + m[at + 5] * y + (m[at + 6] * z + m[at + 7]);
    zs[i] = m[at + 8] * x + m[at + 9] * y + (m[at + 10] * z + m[at + 11]);
    x = xs[i];
    y = ys[i];
    z = zs[i];
  }
}

/** Moves each point onto a plane, by the packed map that `choice` names for it. */
export function mapTrail(m: Float64Array, choice: Int32Array, { x: xs, y: ys, z: zs, length }: Trail): void {
  for (let i = 0; i < length; i++) {
    const at = choice[i] * PACKED;
    const x = xs[i];
    const y = ys[i];
    const z = zs[i];
    xs[i] = m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3];
    ys[i] = m[at + 4] * x + m[at + 5] * y + m[at + 6] * z + m[at + 7];
  }
}
