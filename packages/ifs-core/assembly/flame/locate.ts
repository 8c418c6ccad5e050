// Finds the cell under each walker, four at a time. A hit is two words: the cell's index, and a tag with the
// walker's shade in place of its transform's index.
import { indices, lanesBefore, narrowed, packing } from '../cells';
import { applyAffine, POINTS } from './transform';

export const INDEX_BITS = 10;
export const INDEX_MASK: u32 = (1 << INDEX_BITS) - 1;
export const HIT: usize = 8;

let toCells: usize = 0;
let columns: u32 = 0;
let rows: u32 = 0;
/** Added to a shade before it is rounded down. */
let bias: f32 = 0;

export function setCamera(map: usize, across: u32, down: u32, smooth: bool): void {
  bias = smooth ? 0.5 : 0;
  toCells = map;
  columns = across;
  rows = down;
}

/** Lists the hits among the first `size` walkers of a swarm, and returns the new end of `hits`. */
export function locate(swarm: usize, tags: usize, size: u32, hits: usize): usize {
  const byX = v128.load(toCells);
  const byY = v128.load(toCells, 16);
  const offset = v128.load(toCells, 32);
  const width = i32x4.splat(columns);
  const height = i32x4.splat(rows);
  const shades = f32x4.splat(<f32>(INDEX_MASK + 1));
  const rounding = f32x4.splat(bias);
  const lastShade = f32x4.splat(<f32>INDEX_MASK);
  for (let at: usize = 0; at < 4 * size; at += 16) {
    const points = swarm + POINTS + 4 * at;
    const first = inline.always(cellsOfTwo(byX, byY, offset, points));
    const second = inline.always(cellsOfTwo(byX, byY, offset, points + 32));
    const column = inline.always(indices(v128.shuffle<f32>(first, second, 0, 2, 4, 6)));
    const row = inline.always(indices(v128.shuffle<f32>(first, second, 1, 3, 5, 7)));
    const opacity = i32x4.shl(i32x4.shr_u(v128.load(tags + at), INDEX_BITS), INDEX_BITS);
    const outside = v128.or(i32x4.ge_u(column, width), i32x4.ge_u(row, height));
    const missed = i32x4.bitmask(v128.or(outside, i32x4.eq(opacity, i32x4.splat(0))));
    const shown = ~missed & inline.always(lanesBefore(size - <u32>(at >> 2)));

    const place = f32x4.pmax(f32x4.splat(0), f32x4.add(f32x4.mul(v128.load(swarm + at), shades), rounding));
    const shade = inline.always(indices(f32x4.floor(f32x4.pmin(lastShade, place))));
    const order = inline.always(packing(shown));
    const cells = i8x16.swizzle(i32x4.add(i32x4.mul(row, width), column), order);
    const inks = i8x16.swizzle(v128.or(opacity, shade), order);
    v128.store(hits, v128.shuffle<u32>(cells, inks, 0, 4, 1, 5));
    v128.store(hits, v128.shuffle<u32>(cells, inks, 2, 6, 3, 7), 16);
    hits += HIT * popcnt(shown);
  }
  return hits;
}

/** The column and row of two points, in f32. */
function cellsOfTwo(byX: v128, byY: v128, offset: v128, points: usize): v128 {
  const first = f64x2.floor(inline.always(applyAffine(byX, byY, offset, v128.load(points))));
  const second = f64x2.floor(inline.always(applyAffine(byX, byY, offset, v128.load(points, 16))));
  return inline.always(narrowed(first, second));
}
