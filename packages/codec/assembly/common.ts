// What every coder's kernels share.

export const MAX_TILE: i32 = 512;

/** The number of bits in `value`: an integer logarithm. */
export function bitLength(value: i32): i32 {
  return 32 - clz(value);
}

export function sumLanes(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.add(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2)), 0);
}
