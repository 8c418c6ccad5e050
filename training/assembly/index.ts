// The arithmetic of training, on 32-bit floats. Strides count floats.

export function allocate(floats: i32): usize {
  return heap.alloc(4 * floats);
}

function addTo(at: usize, low: v128, high: v128): void {
  v128.store(at, f32x4.add(v128.load(at), low));
  v128.store(at, f32x4.add(v128.load(at, 16), high), 16);
}

/**
 * C += A·B, where C is `rows` (a multiple of 4) by `columns` (a multiple of 8). A has a stride for each axis, so it
 * can be read transposed. Rows may overlap, which makes this a convolution too.
 */
export function multiply(
  c: usize,
  cRow: i32,
  a: usize,
  aRow: i32,
  aColumn: i32,
  b: usize,
  bRow: i32,
  rows: i32,
  columns: i32,
  depth: i32,
): void {
  for (let row = 0; row < rows; row += 4) {
    for (let column = 0; column < columns; column += 8) {
      let low0 = f32x4.splat(0);
      let low1 = low0;
      let low2 = low0;
      let low3 = low0;
      let high0 = low0;
      let high1 = low0;
      let high2 = low0;
      let high3 = low0;
      let left = a + 4 * row * aRow;
      let right = b + 4 * column;
      for (let k = 0; k < depth; k++, left += 4 * aColumn, right += 4 * bRow) {
        const low = v128.load(right);
        const high = v128.load(right, 16);
        let factor = v128.load32_splat(left);
        low0 = f32x4.add(low0, f32x4.mul(factor, low));
        high0 = f32x4.add(high0, f32x4.mul(factor, high));
        factor = v128.load32_splat(left + 4 * aRow);
        low1 = f32x4.add(low1, f32x4.mul(factor, low));
        high1 = f32x4.add(high1, f32x4.mul(factor, high));
        factor = v128.load32_splat(left + 8 * aRow);
        low2 = f32x4.add(low2, f32x4.mul(factor, low));
        high2 = f32x4.add(high2, f32x4.mul(factor, high));
        factor = v128.load32_splat(left + 12 * aRow);
        low3 = f32x4.add(low3, f32x4.mul(factor, low));
        high3 = f32x4.add(high3, f32x4.mul(factor, high));
      }
      const to = c + 4 * (row * cRow + column);
      addTo(to, low0, high0);
      addTo(to + 4 * cRow, low1, high1);
      addTo(to + 8 * cRow, low2, high2);
      addTo(to + 12 * cRow, low3, high3);
    }
  }
}

/** Sets every row to `biases`. */
export function broadcast(to: usize, biases: usize, rows: i32, columns: i32): void {
  for (let row = 0; row < rows; row++) {
    for (let at = 0; at < 4 * columns; at += 16, to += 16) v128.store(to, v128.load(biases + at));
  }
}

/** Adds every row to `sums`. */
export function sumRows(sums: usize, from: usize, rows: i32, columns: i32): void {
  for (let row = 0; row < rows; row++) {
    for (let at = sums; at < sums + 4 * columns; at += 16, from += 16) {
      v128.store(at, f32x4.add(v128.load(at), v128.load(from)));
    }
  }
}

/** Zeroes `values` wherever `gates` is not positive: the rectifier on itself, or its derivative on a gradient. */
export function gate(values: usize, gates: usize, count: i32): void {
  for (let at = 0; at < 4 * count; at += 16) {
    v128.store(
      values + at,
      v128.and(v128.load(values + at), f32x4.gt(v128.load(gates + at), f32x4.splat(0))),
    );
  }
}
