// src/flame/draw/game.ts lays out the transforms.
import { Point } from './math';
import { vary } from './variations/vary';

/** A transform is two affine maps by columns, and then these, all in f64. */
const POST: usize = 48;
const COLOUR: usize = 96;
const COLOUR_SPEED: usize = 104;
/** The weight of `linear`, which is too common and too cheap to be a term like the others. */
const LINEAR: usize = 112;
/** In u32: where its terms begin and end. */
const TERMS: usize = 120;
export const TRANSFORM: usize = 128;

/** A term is its variation's number in i32, and then its weight and eight arguments in f64. */
const TERM: usize = 80;

/** A walker is a point, its place in the palette in f64, and the number of the transform that moved it last. */
export const SHADE: usize = 16;
export const LAST: usize = 24;
export const WALKER: usize = 32;

export function applyAffine(map: usize, p: Point): Point {
  const byX = f64x2.mul(v128.load(map), v128.shuffle<f64>(p, p, 0, 0));
  const byY = f64x2.mul(v128.load(map, 16), v128.shuffle<f64>(p, p, 1, 1));
  return f64x2.add(f64x2.add(byX, v128.load(map, 32)), byY);
}

/** Moves the walkers whose addresses are listed from `list` up to `end`. */
export function move(transform: usize, list: usize, end: usize): void {
  for (; list < end; list += 4) {
    const walker = load<usize>(list);
    const p = inline.always(applyAffine(transform, v128.load(walker)));
    let sum = f64x2.mul(p, v128.load64_splat(transform, LINEAR));
    for (let term = load<usize>(transform, TERMS); term < load<usize>(transform, TERMS + 4); term += TERM) {
      const varied = vary(load<i32>(term), f64x2.extract_lane(p, 0), f64x2.extract_lane(p, 1), term + 16);
      sum = f64x2.add(sum, f64x2.mul(varied, v128.load64_splat(term, 8)));
    }
    v128.store(walker, inline.always(applyAffine(transform + POST, sum)));
    const shade = load<f64>(walker, SHADE);
    store<f64>(
      walker,
      shade + load<f64>(transform, COLOUR_SPEED) * (load<f64>(transform, COLOUR) - shade),
      SHADE,
    );
  }
}
