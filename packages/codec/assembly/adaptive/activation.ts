// The activation function of the probability model and of the filter.

/** Scales eight sums down to 16 bits, and rectifies them. */
export function activate(low: v128, high: v128, shift: i32): v128 {
  return i16x8.max_s(i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift)), i16x8.splat(0));
}
