// The chaos game's hot loops. Their twins are `play` in src/attractor/game.ts, and `scatterRun` and
// `countPoints` in src/render. Each sum is taken in the twin's order, so the two agree to the last bit.
// src/render/chaos/kernel.ts lays out the memory.
import { sample } from '../alias-tables';
import { indices, lanesBefore, narrowed, packing } from '../cells';

/** A map is four columns of (x, y) and then its row for z, all in f64. */
const MAP: usize = 96;
/** A point is x, y and z in f64, and then the index of its map. */
const POINT: usize = 32;

/** sfc32's state is four words at address 0. A loop keeps it in locals, and so spells the step out. */
const RANDOM: usize = 0;
/** As in `nextMap` of src/attractor/game.ts. */
const GOLDEN: u32 = 0x9e3779b9;

/**
 * Plays `length` steps into `trail`, from the point at `start`. With `sources`, it rebuilds a V-variable
 * buffer instead: each map takes its point from the buffer that lies its own number of bytes away.
 */
export function play(
  start: usize,
  trail: usize,
  length: u32,
  sources: usize,
  maps: usize,
  slots: usize,
  slotBits: u32,
  restricted: bool,
  spatial: bool,
  proposal: usize,
  proposalBits: u32,
  allowed: usize,
): void {
  let a = load<u32>(RANDOM);
  let b = load<u32>(RANDOM, 4);
  let c = load<u32>(RANDOM, 8);
  let counter = load<u32>(RANDOM, 12);
  let point = v128.load(start);
  let z = load<f64>(start, 16);
  let last = load<u32>(start, 24);
  for (const end = trail + length * POINT; trail < end; trail += POINT) {
    const word = a + b + counter++;
    a = b ^ (b >>> 9);
    b = c + (c << 3);
    c = rotl<u32>(c, 21) + word;
    if (!restricted) last = inline.always(sample(slots, slotBits, 0, word));
    else if (!proposal) last = inline.always(sample(slots, slotBits, last, word));
    else {
      const next = inline.always(sample(proposal, proposalBits, 0, word));
      const bit = (last << proposalBits) + next;
      if ((<u32>load<u8>(allowed + (bit >> 3)) >> (bit & 7)) & 1) last = next;
      else last = inline.always(sample(slots, slotBits, last, word * GOLDEN));
    }

    if (sources) {
      const source = trail + load<u32>(sources + (last << 2));
      point = v128.load(source);
      z = load<f64>(source, 16);
    }
    const m = maps + last * MAP;
    const byX = f64x2.mul(v128.load(m), v128.shuffle<f64>(point, point, 0, 0));
    const byY = f64x2.mul(v128.load(m, 16), v128.shuffle<f64>(point, point, 1, 1));
    if (spatial) {
      const byZ = f64x2.mul(v128.load(m, 32), f64x2.splat(z));
      const flat =
        load<f64>(m, 64) * f64x2.extract_lane(point, 0) + load<f64>(m, 72) * f64x2.extract_lane(point, 1);
      z = flat + (load<f64>(m, 80) * z + load<f64>(m, 88));
      point = f64x2.add(f64x2.add(byX, byY), f64x2.add(byZ, v128.load(m, 48)));
      store<f64>(trail, z, 16);
    } else {
      point = f64x2.add(byX, f64x2.add(byY, v128.load(m, 48)));
    }
    v128.store(trail, point);
    store<u32>(trail, last, 24);
  }
  keepRandom(a, b, c, counter);
}

/** A guide table: the map that all words with the same top bits pick, which spares nearly all of the alias method. */
const GUIDE_BITS = 12;
const GUIDE = memory.data(1 << GUIDE_BITS);
const UNDECIDED: u32 = 255;
/** The alias table that it stands for, and that table's bits. */
const GUIDED = memory.data(8, 4);

/** Readies `playPlain` for a game of fewer than 255 maps. */
export function setGuide(slots: usize, slotBits: u32): void {
  store<usize>(GUIDED, slots);
  store<u32>(GUIDED, slotBits, 4);
  for (let top: u32 = 0; top < 1 << GUIDE_BITS; top++) {
    const least = top << (32 - GUIDE_BITS);
    const map = sample(slots, slotBits, 0, least);
    store<u8>(
      GUIDE + top,
      map === sample(slots, slotBits, 0, least | (0xffffffff >>> GUIDE_BITS)) ? map : UNDECIDED,
    );
  }
}

/**
 * `play` and `project` in one, for a free game in the plane that is drawn whole. Most are, and with no trail and
 * no branches this takes half as long.
 */
export function playPlain(
  start: usize,
  length: u32,
  maps: usize,
  piece: usize,
  places: usize,
  mapIndices: usize,
): void {
  let a = load<u32>(RANDOM);
  let b = load<u32>(RANDOM, 4);
  let c = load<u32>(RANDOM, 8);
  let counter = load<u32>(RANDOM, 12);
  const toX = v128.load(piece);
  const toY = v128.load(piece, 16);
  const toCorner = v128.load(piece, 48);
  let x = v128.load64_splat(start);
  let y = v128.load64_splat(start, 8);
  for (const end = mapIndices + 4 * length; mapIndices < end; mapIndices += 4, places += 16) {
    const word = a + b + counter++;
    a = b ^ (b >>> 9);
    b = c + (c << 3);
    c = rotl<u32>(c, 21) + word;
    let map = <u32>load<u8>(GUIDE + (word >>> (32 - GUIDE_BITS)));
    if (map === UNDECIDED) map = inline.always(sample(load<usize>(GUIDED), load<u32>(GUIDED, 4), 0, word));
    store<u32>(mapIndices, map);
    const m = maps + map * MAP;
    const point = f64x2.add(
      f64x2.mul(v128.load(m), x),
      f64x2.add(f64x2.mul(v128.load(m, 16), y), v128.load(m, 48)),
    );
    x = v128.shuffle<f64>(point, point, 0, 0);
    y = v128.shuffle<f64>(point, point, 1, 1);
    v128.store(places, f64x2.floor(f64x2.add(f64x2.add(f64x2.mul(toX, x), f64x2.mul(toY, y)), toCorner)));
  }
  keepRandom(a, b, c, counter);
}

function keepRandom(a: u32, b: u32, c: u32, counter: u32): void {
  v128.store(RANDOM, i32x4(a, b, c, counter));
}

/** Gives each point the piece that it goes through, and that piece's colour. */
export function choosePieces(
  trail: usize,
  length: u32,
  slots: usize,
  slotBits: u32,
  restricted: bool,
  firsts: usize,
  outers: usize,
): void {
  let a = load<u32>(RANDOM);
  let b = load<u32>(RANDOM, 4);
  let c = load<u32>(RANDOM, 8);
  let counter = load<u32>(RANDOM, 12);
  for (const end = trail + length * POINT; trail < end; trail += POINT) {
    const word = a + b + counter++;
    a = b ^ (b >>> 9);
    b = c + (c << 3);
    c = rotl<u32>(c, 21) + word;
    const table = restricted ? load<u32>(trail, 24) : 0;
    const piece = load<u32>(firsts + (table << 2)) + inline.always(sample(slots, slotBits, table, word));
    const outer = load<i32>(outers + (piece << 2));
    if (outer >= 0) store<u32>(trail, outer, 24);
    store<u32>(trail, piece, 28);
  }
  keepRandom(a, b, c, counter);
}

/** Takes each point through its piece, to the column and row of its cell in f64. Its map goes into `mapIndices`. */
export function project(trail: usize, length: u32, pieces: usize, places: usize, mapIndices: usize): void {
  for (const end = trail + length * POINT; trail < end; trail += POINT, places += 16, mapIndices += 4) {
    const m = pieces + load<u32>(trail, 28) * MAP;
    let p = f64x2.mul(v128.load(m), v128.load64_splat(trail));
    p = f64x2.add(p, f64x2.mul(v128.load(m, 16), v128.load64_splat(trail, 8)));
    p = f64x2.add(p, f64x2.mul(v128.load(m, 32), v128.load64_splat(trail, 16)));
    v128.store(places, f64x2.floor(f64x2.add(p, v128.load(m, 48))));
    store<u32>(mapIndices, load<u32>(trail, 24));
  }
}

/**
 * Lists the index of the cell of each place that hits the grid, four at a time, and returns how many do. `mapIndices` is
 * cut down to those too. Only one row in 2^`rowShift` is counted, and `rows` are those.
 */
export function findCells(
  places: usize,
  length: u32,
  cells: usize,
  mapIndices: usize,
  columns: u32,
  rows: u32,
  rowShift: u32,
): u32 {
  const width = i32x4.splat(columns);
  const height = i32x4.splat(rows << rowShift);
  const skipped = i32x4.splat((1 << rowShift) - 1);
  let hits: u32 = 0;
  for (let i: u32 = 0; i < length; i += 4, places += 64) {
    const first = inline.always(narrowed(v128.load(places), v128.load(places, 16)));
    const second = inline.always(narrowed(v128.load(places, 32), v128.load(places, 48)));
    const column = inline.always(indices(v128.shuffle<f32>(first, second, 0, 2, 4, 6)));
    const row = inline.always(indices(v128.shuffle<f32>(first, second, 1, 3, 5, 7)));
    const outside = v128.or(i32x4.ge_u(column, width), i32x4.ge_u(row, height));
    const counted = v128.andnot(i32x4.eq(v128.and(row, skipped), i32x4.splat(0)), outside);
    const chosen = i32x4.bitmask(counted) & inline.always(lanesBefore(length - i));
    const order = inline.always(packing(chosen));
    const cell = i32x4.add(i32x4.mul(i32x4.shr_u(row, rowShift), width), column);
    v128.store(cells + 4 * hits, i8x16.swizzle(cell, order));
    v128.store(mapIndices + 4 * hits, i8x16.swizzle(v128.load(mapIndices + 4 * i), order));
    hits += popcnt(chosen);
  }
  return hits;
}

/** The byte counters are often out of cache. In loops this short, the processor fetches many of them at once. */
export function count(cells: usize, length: u32, byteCounts: usize, counts: usize): void {
  for (const end = cells + 4 * length; cells < end; cells += 4)
    inline.always(addCount(byteCounts, counts, load<u32>(cells), 1));
}

/** As `count`, where a cell has a second word for the sum of its points' maps. */
export function countByMap(
  cells: usize,
  length: u32,
  byteCounts: usize,
  counts: usize,
  mapIndices: usize,
): void {
  for (let at: usize = 0; at < 4 * length; at += 4) {
    const word = 2 * load<u32>(cells + at);
    inline.always(addCount(byteCounts, counts, word, 1));
    inline.always(addCount(byteCounts, counts, word + 1, load<u32>(mapIndices + at)));
  }
}

/**
 * Adds to a byte counter, which overflows into its word of `counts`. The bytes fit the cache four times
 * better, so fewer points wait for memory. A byte that was ever used stays above 0.
 */
function addCount(byteCounts: usize, counts: usize, word: u32, amount: u32): void {
  let total = <u32>load<u8>(byteCounts + word) + amount;
  if (total > 255) {
    store<u32>(counts + (word << 2), load<u32>(counts + (word << 2)) + total - 1);
    total = 1;
  }
  store<u8>(byteCounts + word, total);
}

/** How many of `length` byte counters are 0 from the left. */
export function blankFromLeft(byteCounts: usize, length: u32): u32 {
  let blank: u32 = 0;
  while (blank + 16 <= length && !v128.any_true(v128.load(byteCounts + blank))) blank += 16;
  while (blank < length && load<u8>(byteCounts + blank) === 0) blank++;
  return blank;
}

/** Moves `length` byte counters into their counts, up to the last that is not 0, and returns how many that is. */
export function flush(byteCounts: usize, counts: usize, length: u32): u32 {
  while (length >= 16 && !v128.any_true(v128.load(byteCounts + length - 16))) length -= 16;
  while (length > 0 && load<u8>(byteCounts + length - 1) === 0) length--;
  for (let i: u32 = 0; i < length; i++) {
    store<u32>(counts + (i << 2), load<u32>(counts + (i << 2)) + load<u8>(byteCounts + i));
  }
  return length;
}

/** Where the memory that is free for the caller begins. */
export function firstFree(): usize {
  return __heap_base;
}
