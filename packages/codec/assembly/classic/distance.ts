// How far two planes are apart. They have a multiple of 8 samples.

function differenceAt(a: usize, b: usize, at: i32): v128 {
  return i16x8.sub(v128.load(a + 2 * at), v128.load(b + 2 * at));
}

export function largestDifference(a: usize, b: usize, samples: i32): i32 {
  let lanes = i16x8.splat(0);
  for (let at = 0; at < samples; at += 8)
    lanes = i16x8.max_s(lanes, i16x8.abs(inline.always(differenceAt(a, b, at))));
  lanes = i16x8.max_s(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  lanes = i16x8.max_s(lanes, v128.shuffle<i32>(lanes, lanes, 1, 0, 3, 2));
  return max(i32(i16x8.extract_lane_s(lanes, 0)), i32(i16x8.extract_lane_s(lanes, 1)));
}

export function squaredDifference(a: usize, b: usize, samples: i32): f64 {
  let sums = i64x2.splat(0);
  for (let at = 0; at < samples; at += 8) {
    const difference = inline.always(differenceAt(a, b, at));
    const squares = i32x4.dot_i16x8_s(difference, difference);
    sums = i64x2.add(sums, i64x2.add(i64x2.extend_low_i32x4_u(squares), i64x2.extend_high_i32x4_u(squares)));
  }
  return f64(i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1));
}
