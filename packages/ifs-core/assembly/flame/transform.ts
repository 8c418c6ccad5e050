// Applies a transform to a batch of walkers, a stage at a time. src/flame/draw/game.ts lays out the transforms.
import { Point } from './math';

/** The most orbits that are followed side by side. */
export const SWARM: u32 = 256;

/**
 * A swarm is three arrays, with room to overrun by a vector: places in the palette in f32, tags, and points.
 * A walker is known by four times its index. Its tag is that of the transform that moved it last.
 */
export const TAGS: usize = 4 * SWARM + 16;
export const POINTS: usize = 2 * TAGS;
export const SWARM_BYTES: usize = POINTS + 16 * (SWARM + 4);

/** A transform is two affine maps by columns in f64, then these in f32, and then these in u32. */
const POST: usize = 48;
const COLOUR: usize = 96;
const COLOUR_SPEED: usize = 100;
/** Its opacity, above its index. */
const TAG: usize = 104;
const HAS_POST: usize = 108;
/** Where its terms begin and end. */
const TERMS: usize = 112;
/** In f64: the chance of it or any before it. */
export const CUMULATIVE: usize = 120;
export const TRANSFORM: usize = 128;

/**
 * A term sets `target` to `keep` × `base` + `weight` × formula(`source`). In u32, it is the formula's place in the
 * table of functions, its number of arguments, and whether each of the three is the sum or else the input. Then come
 * the two factors and eight arguments in f64.
 */
const ARITY: usize = 4;
const SOURCE: usize = 8;
const BASE: usize = 12;
const TARGET: usize = 16;
const KEEP: usize = 24;
const WEIGHT: usize = 32;
const ARGUMENTS: usize = 40;
const TERM: usize = 104;

/** The points after the first affine map. */
const INPUT = memory.data(SWARM * 16, 64);
/** What a formula made of them. */
const VARIED = memory.data(SWARM * 16, 64);

export function applyAffine(byX: v128, byY: v128, offset: v128, p: Point): Point {
  const fromX = f64x2.mul(byX, v128.shuffle<f64>(p, p, 0, 0));
  return f64x2.add(f64x2.add(fromX, offset), f64x2.mul(byY, v128.shuffle<f64>(p, p, 1, 1)));
}

/** Moves the `count` walkers of the swarm `from` that `list` names, and puts them in `to` from index `first` on. */
export function move(transform: usize, list: usize, count: u32, from: usize, to: usize, first: u32): void {
  const terms = load<usize>(transform, TERMS);
  const end = load<usize>(transform, TERMS + 4);
  const sum = to + POINTS + 16 * first;
  gather(transform, list, count, from, to + 4 * first, terms === end ? sum : INPUT);
  recolour(transform, to + 4 * first, count);
  for (let term = terms; term < end; term += TERM) applyTerm(term, sum, 16 * count);
  if (load<u32>(transform, HAS_POST)) applyPost(transform + POST, sum, count);
}

function gather(map: usize, list: usize, count: u32, from: usize, shades: usize, points: usize): void {
  const byX = v128.load(map);
  const byY = v128.load(map, 16);
  const offset = v128.load(map, 32);
  for (let at: usize = 0; at < 4 * count; at += 4) {
    const walker = load<usize>(list + at);
    store<u32>(shades + at, load<u32>(from + walker));
    v128.store(
      points + 4 * at,
      inline.always(applyAffine(byX, byY, offset, v128.load(from + 4 * walker, POINTS))),
    );
  }
}

function recolour(transform: usize, shades: usize, count: u32): void {
  const colour = v128.load32_splat(transform, COLOUR);
  const speed = v128.load32_splat(transform, COLOUR_SPEED);
  const tag = v128.load32_splat(transform, TAG);
  for (const end = shades + 4 * count; shades < end; shades += 16) {
    const shade = v128.load(shades);
    v128.store(shades, f32x4.add(shade, f32x4.mul(speed, f32x4.sub(colour, shade))));
    v128.store(shades, tag, TAGS);
  }
}

function applyPost(map: usize, points: usize, count: u32): void {
  const byX = v128.load(map);
  const byY = v128.load(map, 16);
  const offset = v128.load(map, 32);
  for (const end = points + 16 * count; points < end; points += 16)
    v128.store(points, inline.always(applyAffine(byX, byY, offset, v128.load(points))));
}

function applyTerm(term: usize, sum: usize, bytes: usize): void {
  const source = load<u32>(term, SOURCE) ? sum : INPUT;
  const base = load<u32>(term, BASE) ? sum : INPUT;
  const target = load<u32>(term, TARGET) ? sum : INPUT;
  callFormula(term, source, bytes);
  const keep = v128.load64_splat(term, KEEP);
  const weight = v128.load64_splat(term, WEIGHT);
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(
      target + at,
      f64x2.add(f64x2.mul(v128.load(base + at), keep), f64x2.mul(v128.load(VARIED + at), weight)),
    );
}

/** Fills `VARIED`. The call is to the same formula each time, so the branch is predicted. */
function callFormula(term: usize, source: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(VARIED + at, inline.always(vary(term, load<f64>(source + at), load<f64>(source + at, 8))));
}

function vary(term: usize, x: f64, y: f64): Point {
  const formula = load<u32>(term);
  const arity = load<u32>(term, ARITY);
  if (arity === 0) return call_indirect<Point>(formula, x, y);
  const a = load<f64>(term, ARGUMENTS);
  if (arity === 1) return call_indirect<Point>(formula, x, y, a);
  const b = load<f64>(term, ARGUMENTS + 8);
  if (arity === 2) return call_indirect<Point>(formula, x, y, a, b);
  const c = load<f64>(term, ARGUMENTS + 16);
  if (arity === 3) return call_indirect<Point>(formula, x, y, a, b, c);
  const d = load<f64>(term, ARGUMENTS + 24);
  if (arity === 4) return call_indirect<Point>(formula, x, y, a, b, c, d);
  const e = load<f64>(term, ARGUMENTS + 32);
  if (arity === 5) return call_indirect<Point>(formula, x, y, a, b, c, d, e);
  const f = load<f64>(term, ARGUMENTS + 40);
  if (arity === 6) return call_indirect<Point>(formula, x, y, a, b, c, d, e, f);
  const g = load<f64>(term, ARGUMENTS + 48);
  return call_indirect<Point>(formula, x, y, a, b, c, d, e, f, g, load<f64>(term, ARGUMENTS + 56));
}
