// From places on a grid, which are whole numbers in f64, to indices, four at a time.

/** Two places as four f32, which hold any column or row exactly. */
export function narrowed(first: v128, second: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second), 0, 2);
}

/**
 * Four whole f32 as u32. Adding 2²³ leaves each in the low bits, which is quicker than a conversion. One that is
 * negative or NaN comes out larger than any grid.
 */
export function indices(wholes: v128): v128 {
  const shift = f32x4.splat(8388608);
  return i32x4.sub(f32x4.add(wholes, shift), shift);
}

/** For each choice among four lanes, the swizzle that packs the chosen ones to the left. */
const PACKINGS = memory.data(16 * 16, 16);
for (let chosen = 0; chosen < 16; chosen++) {
  for (let lane = 0, at = PACKINGS + 16 * chosen; lane < 4; lane++) {
    store<u32>(at, 0x03020100 + 0x04040404 * lane);
    at += 4 * ((chosen >> lane) & 1);
  }
}

/** The swizzle that packs to the left those of four lanes whose bits are set. */
export function packing(chosen: i32): v128 {
  return v128.load(PACKINGS + 16 * chosen);
}

/** The bits of the first `count` lanes, or of all four. */
export function lanesBefore(count: u32): i32 {
  return (1 << min<u32>(count, 4)) - 1;
}
