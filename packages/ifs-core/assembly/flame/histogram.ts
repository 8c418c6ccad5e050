// Adds hits to their cells, which src/flame/draw/histogram.ts describes.
import { HIT, INDEX_BITS, INDEX_MASK } from './locate';

/** Empties a cell that is nearly full into the caller's own sums. */
declare function carry(cell: usize): void;

const UNIT_BITS = 10;
const FULL = (1 << 30) - 1;
/** The hits whose cells are fetched together. */
const BLOCK: usize = 256 * HIT;
/** What was prefetched is stored here, or the compiler would drop the loads. */
const SINK = memory.data(4);

/** `inks` holds what an opaque point of each shade adds to a cell. */
export function accumulate(hits: usize, end: usize, cells: usize, inks: usize): void {
  for (; hits < end; hits += BLOCK) {
    prefetch(hits, min(end, hits + BLOCK), cells);
    add(hits, min(end, hits + BLOCK), cells, inks);
  }
}

/** The cells are mostly out of cache. In a loop this short, the processor fetches many of them at once. */
function prefetch(hit: usize, end: usize, cells: usize): void {
  let any: u32 = 0;
  for (; hit + 4 * HIT <= end; hit += 4 * HIT) {
    any |= load<u32>(cells + (load<u32>(hit) << 4)) | load<u32>(cells + (load<u32>(hit, HIT) << 4));
    any |=
      load<u32>(cells + (load<u32>(hit, 2 * HIT) << 4)) | load<u32>(cells + (load<u32>(hit, 3 * HIT) << 4));
  }
  store<u32>(SINK, any);
}

function add(hit: usize, end: usize, cells: usize, inks: usize): void {
  for (; hit < end; hit += HIT) {
    const cell = cells + (load<u32>(hit) << 4);
    const tag = load<u32>(hit, 4);
    const colour = v128.load(inks + ((tag & INDEX_MASK) << 4));
    const ink = i32x4.shr_u(i32x4.mul(colour, i32x4.splat(tag >> INDEX_BITS)), UNIT_BITS);
    const sums = i32x4.add(v128.load(cell), ink);
    v128.store(cell, sums);
    if (i32x4.extract_lane(sums, 3) >= FULL) carry(cell);
  }
}
