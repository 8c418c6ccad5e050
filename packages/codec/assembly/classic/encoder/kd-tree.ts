// A balanced k-d tree of the pool's feature vectors. Node n has children 2n and 2n + 1, and the root is 1.
import { FEATURE_BYTES, featureOf } from './features';
import { MAX_DOMAINS } from './pool';

/** Points to a leaf. The last leaf may have fewer. */
export const LEAF: i32 = 16;
/** The axis with most variance is judged from about this many points. */
const SAMPLE: i32 = 32;

@unmanaged
export class TreeNode {
  /** Points under the first child are at most `cut` on this axis, and those under the second at least. */
  axis: i16 = 0;
  cut: i16 = 0;
  /** The rank of a leaf's first point, or −1 if the node has children. */
  leaf: i32 = 0;
}

/** Each domain's feature vector. */
export const POINTS = heap.alloc(FEATURE_BYTES * MAX_DOMAINS);
/** The domains in the order of the leaves. While a node is split, their places on its axis are in the upper bits. */
const ORDER = heap.alloc(4 * MAX_DOMAINS);
const INDEX_BITS: i32 = 18;
const NODES = heap.alloc((offsetof<TreeNode>() * 4 * MAX_DOMAINS) / LEAF);
const VARIANCES = memory.data(64, 16);

export function nodeAt(node: i32): TreeNode {
  return changetype<TreeNode>(NODES + node * offsetof<TreeNode>());
}

export function indexAt(rank: i32): i32 {
  return load<i32>(ORDER + 4 * rank) & ((1 << INDEX_BITS) - 1);
}

function widestAxis(first: i32, end: i32): i32 {
  const stride = max((end - first) / SAMPLE, 1);
  for (let quarter = 0; quarter < 4; quarter++) {
    let sums = f32x4.splat(0);
    let squares = sums;
    let count: f32 = 0;
    for (let rank = first; rank < end; rank += stride, count++) {
      const values = f32x4.convert_i32x4_s(
        v128.load16x4_s(POINTS + FEATURE_BYTES * indexAt(rank) + 8 * quarter),
      );
      sums = f32x4.add(sums, values);
      squares = f32x4.add(squares, f32x4.mul(values, values));
    }
    v128.store(
      VARIANCES + 16 * quarter,
      f32x4.sub(f32x4.mul(squares, f32x4.splat(count)), f32x4.mul(sums, sums)),
    );
  }
  let widest = 0;
  for (let axis = 1; axis < 16; axis++)
    if (load<f32>(VARIANCES + 4 * axis) > load<f32>(VARIANCES + 4 * widest)) widest = axis;
  return widest;
}

/** Quickselect, with Lomuto's partition and no branch on the keys, which all differ. */
function select(first: i32, end: i32, wanted: i32): void {
  for (let state: u32 = 1; end - first > 1; ) {
    state = state * 1664525 + 1013904223;
    const chosen = ORDER + 4 * (first + i32((state >> 8) % u32(end - first)));
    const last = ORDER + 4 * (end - 1);
    const pivot = load<i32>(chosen);
    store<i32>(chosen, load<i32>(last));
    let free = ORDER + 4 * first;
    for (let at = free; at < last; at += 4) {
      const key = load<i32>(at);
      store<i32>(at, load<i32>(free));
      store<i32>(free, key);
      free += 4 * i32(key < pivot);
    }
    store<i32>(last, load<i32>(free));
    store<i32>(free, pivot);
    const rank = i32(free - ORDER) >> 2;
    if (rank === wanted) return;
    if (rank < wanted) first = rank + 1;
    else end = rank;
  }
}

function split(number: i32, first: i32, end: i32): void {
  const node = nodeAt(number);
  node.leaf = end - first <= LEAF ? first : -1;
  if (node.leaf >= 0) return;
  const axis = widestAxis(first, end);
  for (let rank = first; rank < end; rank++) {
    const index = indexAt(rank);
    store<i32>(ORDER + 4 * rank, (featureOf(POINTS + FEATURE_BYTES * index, axis) << INDEX_BITS) | index);
  }
  const middle = first + LEAF * ((end - first + 2 * LEAF - 1) / (2 * LEAF));
  select(first, end, middle);
  node.axis = i16(axis);
  node.cut = i16(load<i32>(ORDER + 4 * middle) >> INDEX_BITS);
  split(2 * number, first, middle);
  split(2 * number + 1, middle, end);
}

/** Features must be under 2¹³ in size. */
export function buildTree(points: i32): void {
  for (let index = 0; index < points; index++) store<i32>(ORDER + 4 * index, index);
  split(1, 0, points);
}
