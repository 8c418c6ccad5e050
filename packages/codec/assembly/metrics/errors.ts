// SSIMULACRA 2's three maps of error, for one channel at one scale, with p the original and q the other picture.
// A window holds the last nine rows, which is all that the blur needs.
import { PLANE } from './colour';

/** How far the blur reaches to each side. */
export const REACH: i32 = 4;
const ROWS: i32 = 2 * REACH + 1;

// The planes of a window's row. With (p − q)² in place of pq, nothing cancels when the pictures are nearly equal,
// and single precision is enough.
const P: usize = 0;
const Q: usize = PLANE;
const SQUARES: usize = 2 * PLANE;
const GAPS: usize = 3 * PLANE;
const ROW: usize = 4 * PLANE;
export const WINDOW: usize = ROWS * ROW;

/** Stands for the rows above and below the picture. */
const OUTSIDE = heap.alloc(ROW);
/** A row that has been blurred downwards. The zeros before each plane stand for what is left of the picture. */
const HALF_BLURRED = heap.alloc(ROW + 16) + 16;

export function storeRow(window: usize, y: i32, p: usize, q: usize, width: i32, structure: bool): void {
  const row = window + (y % ROWS) * ROW;
  memory.copy(row + P, p, 4 * width);
  memory.copy(row + Q, q, 4 * width);
  if (!structure) return;
  for (let at = row; at < row + 4 * width; at += 16) {
    const a = v128.load(at, P);
    const b = v128.load(at, Q);
    v128.store(at, f32x4.add(square(a), square(b)), SQUARES);
    v128.store(at, square(f32x4.sub(a, b)), GAPS);
  }
}

function square(v: v128): v128 {
  return f32x4.mul(v, v);
}

/** The blur, of a sample and the sums of its neighbours at each distance. */
function blur(centre: v128, at1: v128, at2: v128, at3: v128, at4: v128): v128 {
  const near = f32x4.add(f32x4.mul(at1, f32x4.splat(0.212928592)), f32x4.mul(at2, f32x4.splat(0.1093353728)));
  const far = f32x4.add(f32x4.mul(at3, f32x4.splat(0.0360111147)), f32x4.mul(at4, f32x4.splat(0.0094143678)));
  return f32x4.add(f32x4.add(f32x4.mul(centre, f32x4.splat(0.2646211055)), near), far);
}

function addAt(a: usize, b: usize): v128 {
  return f32x4.add(v128.load(a), v128.load(b));
}

function rowAt(window: usize, y: i32, height: i32): usize {
  return y < 0 || y >= height ? OUTSIDE : window + (y % ROWS) * ROW;
}

export function blurDown(window: usize, y: i32, width: i32, height: i32, structure: bool): void {
  const centre = rowAt(window, y, height);
  const up1 = rowAt(window, y - 1, height);
  const up2 = rowAt(window, y - 2, height);
  const up3 = rowAt(window, y - 3, height);
  const up4 = rowAt(window, y - 4, height);
  const down1 = rowAt(window, y + 1, height);
  const down2 = rowAt(window, y + 2, height);
  const down3 = rowAt(window, y + 3, height);
  const down4 = rowAt(window, y + 4, height);
  for (let plane = P; plane <= (structure ? GAPS : Q); plane += PLANE) {
    const end = plane + 4 * width;
    for (let at = plane; at < end; at += 16) {
      const at1 = addAt(up1 + at, down1 + at);
      const at2 = addAt(up2 + at, down2 + at);
      const at3 = addAt(up3 + at, down3 + at);
      const at4 = addAt(up4 + at, down4 + at);
      v128.store(HALF_BLURRED + at, inline.always(blur(v128.load(centre + at), at1, at2, at3, at4)));
    }
    v128.store(HALF_BLURRED + end, f32x4.splat(0));
  }
}

/** `left` is `REACH` samples before the four that are wanted. */
function blurAcross(left: usize): v128 {
  const at1 = f32x4.add(v128.load(left, 12), v128.load(left, 20));
  const at2 = f32x4.add(v128.load(left, 8), v128.load(left, 24));
  const at3 = f32x4.add(v128.load(left, 4), v128.load(left, 28));
  const at4 = f32x4.add(v128.load(left), v128.load(left, 32));
  return inline.always(blur(v128.load(left, 16), at1, at2, at3, at4));
}

/** Rows of `structure`, `added` and `lost`, before they are floored at 0. */
const MAPS = heap.alloc(3 * PLANE);

function drawMaps(row: usize, from: i32, to: i32, structure: bool): void {
  const one = f32x4.splat(1);
  for (let at: usize = 4 * from; at < usize(4 * to); at += 16) {
    const left = HALF_BLURRED + at - 4 * REACH;
    const meanP = inline.always(blurAcross(left + P));
    const meanQ = inline.always(blurAcross(left + Q));
    const detailP = f32x4.abs(f32x4.sub(v128.load(row + at, P), meanP));
    const detailQ = f32x4.abs(f32x4.sub(v128.load(row + at, Q), meanQ));
    const added = f32x4.div(f32x4.sub(detailQ, detailP), f32x4.add(one, detailP));
    v128.store(MAPS + at, added, PLANE);
    v128.store(MAPS + at, f32x4.neg(added), 2 * PLANE);
    if (!structure) continue;

    const shift = square(f32x4.sub(meanP, meanQ));
    const noise = f32x4.sub(inline.always(blurAcross(left + GAPS)), shift);
    const squares = inline.always(blurAcross(left + SQUARES));
    const variances = f32x4.sub(squares, f32x4.add(square(meanP), square(meanQ)));
    const unlike = f32x4.div(noise, f32x4.add(variances, f32x4.splat(0.0009)));
    v128.store(MAPS + at, f32x4.add(shift, f32x4.mul(f32x4.sub(one, shift), unlike)));
  }
}

function addLanes(total: usize, lanes: v128): void {
  const pairs = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  store<f64>(total, load<f64>(total) + f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1));
}

/**
 * Adds the errors of row `y`, which `blurDown` has just seen, from column `from` up to `to`. `sums` is six doubles:
 * the sum of each map, then that of its fourth power.
 */
export function sumErrors(window: usize, y: i32, from: i32, to: i32, structure: bool, sums: usize): void {
  drawMaps(window + (y % ROWS) * ROW, from, to, structure);
  const zero = f32x4.splat(0);
  for (let map = structure ? 0 : 1; map < 3; map++) {
    const end = MAPS + map * PLANE + 4 * to;
    v128.store(end, zero);
    let plain = zero;
    let fourth = zero;
    for (let at = end - 4 * (to - from); at < end; at += 16) {
      const error = f32x4.pmax(v128.load(at), zero);
      plain = f32x4.add(plain, error);
      fourth = f32x4.add(fourth, square(square(error)));
    }
    addLanes(sums + 8 * map, plain);
    addLanes(sums + 8 * (map + 3), fourth);
  }
}
