import { type Cloud, STRIDE } from '../attractor/cloud.js';
import { distance } from '../maps/vector.js';

/** A box round some points of a k-d tree, which are split in two unless they are few. */
interface Node {
  min: number[];
  max: number[];
  members: Int32Array;
  halves?: Node[];
}

const LEAF = 32;

/** Reorders `members`, which are where points begin in `points`. */
function treeOf(points: Float64Array, members: Int32Array): Node {
  const [min, max]: number[][] = [[], []];
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < members.length; i++) {
      const value = points[members[i] + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    min.push(low);
    max.push(high);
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

/** A cloud's points, and a tree over them. */
interface Index {
  points: Float64Array;
  root: Node;
}

/** The distance from a point to the nearest of an index; or, if that is within `enough`, to any that is. */
function distanceTo({ points, root }: Index, [x, y, z]: Float64Array, enough: number): number {
  let nearest = Infinity;
  const gapTo = ({ min, max }: Node): number =>
    Math.sqrt(
      Math.max(0, min[0] - x, x - max[0]) ** 2 +
        Math.max(0, min[1] - y, y - max[1]) ** 2 +
        Math.max(0, min[2] - z, z - max[2]) ** 2,
    );
  const open = [root];
  for (let node = open.pop(); node && nearest > enough; node = open.pop()) {
    if (gapTo(node) >= nearest) continue;
    const { halves, members } = node;
    if (halves) {
      const nearer = gapTo(halves[0]) <= gapTo(halves[1]) ? 0 : 1;
      open.push(halves[1 - nearer], halves[nearer]);
      continue;
    }
    for (const at of members) {
      const squared = (points[at] - x) ** 2 + (points[at + 1] - y) ** 2 + (points[at + 2] - z) ** 2;
      nearest = Math.min(nearest, Math.sqrt(squared));
    }
  }
  return nearest;
}

/** The Hausdorff distance between two clouds. A box is passed over if none of its points can be the furthest. */
export function distanceOfClouds(first: Cloud, second: Cloud): number {
  const [a, b] = [first, second].map(({ points, size }) => ({
    points,
    root: treeOf(
      points,
      new Int32Array(size).map((_, i) => STRIDE * i),
    ),
  }));
  let furthest = 0;
  // Large boxes come first, and so a far point is found early.
  const queue = [
    { node: a.root, from: a, to: b },
    { node: b.root, from: b, to: a },
  ];
  for (const { node, from, to } of queue) {
    const measure = (at: number, enough: number): number =>
      distanceTo(to, from.points.subarray(at, at + 3), enough);
    const reach = distance(node.min, node.max);
    const sample = measure(node.members[0], furthest - reach);
    if (sample + reach <= furthest) continue;
    furthest = Math.max(furthest, sample);
    if (node.halves) queue.push(...node.halves.map((half) => ({ node: half, from, to })));
    else for (const at of node.members) furthest = Math.max(furthest, measure(at, furthest));
  }
  return furthest;
}
