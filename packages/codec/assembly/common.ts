// What every coder's kernels share.

/** The number of bits in `value`: an integer logarithm. */
export function bitLength(value: i32): i32 {
  return 32 - clz(value);
}

export function sumLanes(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.add(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

/** Adds to each of four sums the products of two 16-bit lanes of `a` with those of `b`. */
export function accumulate(sums: v128, a: v128, b: v128): v128 {
  return i32x4.add(sums, i32x4.dot_i16x8_s(a, b));
}
