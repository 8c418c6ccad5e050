import type { Point, View } from '@fic/ifs-core';

export interface Size {
  width: number;
  height: number;
}

export const sizeOf = ([x0, y0, x1, y1]: View): Size => ({ width: x1 - x0, height: y1 - y0 });

export const centreOf = ([x0, y0, x1, y1]: View): Point => [(x0 + x1) / 2, (y0 + y1) / 2];

export const areaOf = ({ width, height }: Size): number => width * height;

export const viewOf = ({ width, height }: Size): View => [0, 0, width, height];

export const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: width * factor,
  height: height * factor,
});

/** The size of a picture that has been scaled: whole pixels, and at least one. */
export const inPixels = ({ width, height }: Size): Size => ({
  width: Math.max(1, Math.round(width)),
  height: Math.max(1, Math.round(height)),
});

export function viewAround([x, y]: Point, { width, height }: Size): View {
  return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
}

/** The smallest view of the given shape that holds `view`, about the same centre. */
export function widenedTo(shape: Size, view: View): View {
  const { width, height } = sizeOf(view);
  return viewAround(centreOf(view), scaled(shape, Math.max(width / shape.width, height / shape.height)));
}

export function cornersOf([x0, y0, x1, y1]: View): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function viewHolding(points: readonly Point[]): View {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

export const holds = (outer: View, [x0, y0, x1, y1]: View): boolean =>
  outer[0] <= x0 && outer[1] <= y0 && outer[2] >= x1 && outer[3] >= y1;

/** The size of this shape whose longer side has so many pixels. */
export const withLongerSide = (shape: Size, side: number): Size =>
  inPixels(scaled(shape, side / Math.max(shape.width, shape.height)));

export function isView(value: unknown): value is View {
  if (!Array.isArray(value) || value.length !== 4 || value.some((x) => typeof x !== 'number')) return false;
  return [value[2] - value[0], value[3] - value[1]].every((side) => side > 1e-100 && side < 1e100);
}

/** The intersection over union of two views along each axis, whichever is less: 1 if they are the same. */
export function likenessOf(a: View, b: View): number {
  const along = (axis: number): number =>
    (Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis])) /
    (Math.max(a[axis + 2], b[axis + 2]) - Math.min(a[axis], b[axis]));
  return Math.max(0, Math.min(along(0), along(1)));
}
