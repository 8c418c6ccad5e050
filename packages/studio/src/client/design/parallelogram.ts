// A map is shown as its image of a frame round the attractor. That parallelogram is itself an affine map, from
// the square (±1, ±1): its translation is the centre, and its matrix's columns are the half-sides.
import {
  type AffineMap,
  affine,
  applyMap,
  compose,
  fromParts,
  type MapParts,
  type Point,
  type View,
} from '@fic/ifs-core';
import { centreOf, cornersOf, scaled, sizeOf } from '../../shared/geometry.js';

export type Parallelogram = AffineMap;

export function parallelogramOf(map: AffineMap, frame: View): Parallelogram {
  const { width, height } = scaled(sizeOf(frame), 1 / 2);
  return compose(map, affine(width, 0, 0, height, ...centreOf(frame)));
}

export function mapOf(shape: Parallelogram, frame: View): AffineMap {
  const { width, height } = scaled(sizeOf(frame), 1 / 2);
  const [x, y] = centreOf(frame);
  return compose(shape, affine(1 / width, 0, 0, 1 / height, -x / width, -y / height));
}

export const outlineOf = (shape: Parallelogram): Point[] =>
  cornersOf([-1, -1, 1, 1]).map((corner) => applyMap(shape, corner));

export const moved = ({ matrix, translation: [x, y] }: Parallelogram, [dx, dy]: Point): Parallelogram =>
  affine(...matrix, x + dx, y + dy);

/** Scales, shears or turns it about its centre. */
export const changed = (shape: Parallelogram, change: MapParts): Parallelogram => ({
  matrix: compose(fromParts(change), shape).matrix,
  translation: shape.translation,
});

/** Mirrors it about its centre, left to right or top to bottom as it is seen, however it is turned. */
export const flipped = (shape: Parallelogram, axis: 'x' | 'y'): Parallelogram =>
  changed(shape, { scale: axis === 'x' ? [-1, 1] : [1, -1] });

/** What dragging some part of a parallelogram makes of it. `snap` asks for round values. */
export type Grip = (shape: Parallelogram, from: Point, to: Point, snap: boolean) => Parallelogram;

const SNAP_DEGREES = 15;
/** A map that was scaled to nothing could never be scaled back. */
const LEAST_SCALE = 0.02;

const between = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];
const angleOf = ([x, y]: Point): number => (Math.atan2(y, x) * 180) / Math.PI;

export const move: Grip = (shape, from, to, snap) => {
  const [dx, dy] = between(from, to);
  if (!snap) return moved(shape, [dx, dy]);
  return moved(shape, Math.abs(dx) > Math.abs(dy) ? [dx, 0] : [0, dy]);
};

export const rotate: Grip = (shape, from, to, snap) => {
  const degrees = angleOf(between(shape.translation, to)) - angleOf(between(shape.translation, from));
  return changed(shape, { rotation: snap ? SNAP_DEGREES * Math.round(degrees / SNAP_DEGREES) : degrees });
};

/** Scales by one corner, and leaves the opposite one where it is. */
export const scaleBy =
  ([u, v]: Point): Grip =>
  (shape, from, to) => {
    const anchor = applyMap(shape, [-u, -v]);
    const [x, y] = between(anchor, applyMap(shape, [u, v]));
    const [dx, dy] = between(from, to);
    const scale = Math.max(LEAST_SCALE, 1 + (dx * x + dy * y) / (x * x + y * y || 1));
    const resized = changed(shape, { scale });
    return moved(resized, between(applyMap(resized, [-u, -v]), anchor));
  };

/** Carries one side along, and leaves the opposite one where it is: this stretches, shears and mirrors. */
export const pullSide =
  ([u, v]: Point): Grip =>
  (shape, from, to, snap) => {
    const [a, b, c, d] = shape.matrix;
    const {
      translation: [x, y],
    } = move(affine(...shape.matrix, 0, 0), from, to, snap);
    const [dx, dy] = [x / 2, y / 2];
    return moved(affine(a + u * dx, b + v * dx, c + u * dy, d + v * dy, ...shape.translation), [dx, dy]);
  };
