// Adds each walker's colour to the cell under it. src/flame/draw/histogram.ts describes the cells.
import { ROUNDER } from './math';
import { SWARM } from './swarm';
import { applyAffine, LAST, SHADE, WALKER } from './transform';

/** Empties a cell that is nearly full into the caller's own sums. */
declare function carry(cell: usize): void;

const SHADES: f64 = 1024;
const UNIT_BITS = 10;
const FULL = (1 << 30) - 1;

/** The cell, ink and opacity of each point that hit the film. */
const HIT: usize = 12;
const HITS = memory.data(SWARM * <i32>HIT, 64);

let toCells: usize = 0;
let cells: usize = 0;
let columns: u32 = 0;
let rows: u32 = 0;
/** What a point of each shade adds to a cell, and the opacity of each transform's points. */
let inks: usize = 0;
let opacities: usize = 0;

export function setFilm(
  map: usize,
  first: usize,
  across: u32,
  down: u32,
  palette: usize,
  byTransform: usize,
): void {
  toCells = map;
  cells = first;
  columns = across;
  rows = down;
  inks = palette;
  opacities = byTransform;
}

export function plot(walkers: usize, size: u32): void {
  const corner = f64x2(columns, rows);
  const zero = f64x2.splat(0);
  const rounder = f64x2.splat(ROUNDER);
  const shades = f64x2.splat(SHADES);
  const lastShade = f64x2.splat(SHADES - 1);
  let end = HITS;
  for (let walker = walkers; walker < walkers + size * WALKER; walker += WALKER) {
    const p = inline.always(applyAffine(toCells, v128.load(walker)));
    const inside = i64x2.all_true(v128.and(f64x2.ge(p, zero), f64x2.lt(p, corner)));
    const whole = f64x2.add(f64x2.floor(p), rounder);
    const shade = f64x2.pmin(
      lastShade,
      f64x2.pmax(zero, f64x2.mul(v128.load64_splat(walker, SHADE), shades)),
    );
    const opacity = load<u32>(opacities + 4 * load<u32>(walker, LAST));
    store<usize>(end, cells + ((i32x4.extract_lane(whole, 2) * columns + i32x4.extract_lane(whole, 0)) << 4));
    store<usize>(end, inks + (i32x4.extract_lane(f64x2.add(f64x2.floor(shade), rounder), 0) << 4), 4);
    store<u32>(end, opacity, 8);
    // A miss is written over. A branch here would often be guessed wrongly.
    end += HIT * (u32(inside) & u32(opacity > 0));
  }
  // The cells are mostly out of cache. In a loop this short, the processor fetches many of them at once.
  for (let hit = HITS; hit < end; hit += HIT) {
    const cell = load<usize>(hit);
    const ink = i32x4.mul(v128.load(load<usize>(hit, 4)), v128.load32_splat(hit, 8));
    const sums = i32x4.add(v128.load(cell), i32x4.shr_u(ink, UNIT_BITS));
    v128.store(cell, sums);
    if (i32x4.extract_lane(sums, 3) >= FULL) carry(cell);
  }
}
