import { type Cloud, STRIDE } from '../attractor/cloud.js';

/** A box round some points of a k-d tree, which are split in two unless they are few. */
interface Node {
  min: number[];
  max: number[];
  members: Int32Array;
  halves?: Node[];
}

const LEAF = 16;

/** Reorders `members`, which are where points begin in `points`. */
function treeOf(points: Float64Array, members: Int32Array): Node {
  const [min, max] = [Infinity, -Infinity].map((far) => [far, far, far]);
  for (const at of members) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], points[at + axis]);
      max[axis] = Math.max(max[axis], points[at + axis]);
    }
  }
  if (members.length <= LEAF) return { min, max, members };
  const sides = max.map((high, axis) => high - min[axis]);
  const axis = sides.indexOf(Math.max(...sides));
  const middle = (min[axis] + max[axis]) / 2;
  let below = 0;
  for (let i = 0; i < members.length; i++) {
    const at = members[i];
    if (points[at + axis] >= middle) continue;
    members[i] = members[below];
    members[below++] = at;
  }
  const parts = below === 0 ? undefined : [members.subarray(0, below), members.subarray(below)];
  return { min, max, members, halves: parts?.map((part) => treeOf(points, part)) };
}

/** A prime that visits a cloud's points in a scattered order, which finds a far one early. */
const SCATTER = 2_750_159;

/** How far the point of `from` that is furthest from `to` lies from it. */
export function furthestFrom(from: Cloud, { points, size }: Cloud): number {
  const tree = treeOf(
    points,
    new Int32Array(size).map((_, i) => STRIDE * i),
  );
  let [x, y, z] = [0, 0, 0];
  // Both are squared. A point that has a neighbour within `furthest` cannot raise it, so its search ends there.
  let [furthest, nearest] = [0, 0];
  const gapTo = ({ min, max }: Node): number =>
    Math.max(0, min[0] - x, x - max[0]) ** 2 +
    Math.max(0, min[1] - y, y - max[1]) ** 2 +
    Math.max(0, min[2] - z, z - max[2]) ** 2;
  const search = ({ members, halves }: Node): void => {
    if (!halves) {
      for (const at of members)
        nearest = Math.min(
          nearest,
          (points[at] - x) ** 2 + (points[at + 1] - y) ** 2 + (points[at + 2] - z) ** 2,
        );
      return;
    }
    const first = gapTo(halves[0]) <= gapTo(halves[1]) ? 0 : 1;
    if (gapTo(halves[first]) < nearest) search(halves[first]);
    if (nearest > furthest && gapTo(halves[1 - first]) < nearest) search(halves[1 - first]);
  };
  for (let i = 0; i < from.size; i++) {
    const at = STRIDE * ((i * SCATTER) % from.size);
    [x, y, z, nearest] = [from.points[at], from.points[at + 1], from.points[at + 2], Infinity];
    search(tree);
    furthest = Math.max(furthest, nearest);
  }
  return Math.sqrt(furthest);
}
