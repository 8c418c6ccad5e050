import { describeValue } from '../arguments.js';
import { IfsError } from '../errors.js';
import type { Box } from '../maps/box.js';
import { checkRaster } from '../picture/raster.js';

/** A set of pixels: those whose `mask` is not 0, in rows from the top. */
export interface Shape {
  width: number;
  height: number;
  mask: Uint8Array;
}

/** A rectangle of a picture's pixel grid, which may reach beyond the picture. */
export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const blank = (): IfsError =>
  new IfsError(
    'empty',
    'the picture is blank; it needs a shape that is darker, lighter or more opaque than its border',
  );

/** Calls `visit` with the centre of each of the shape's pixels. */
export function forEachPixel({ width, height, mask }: Shape, visit: (x: number, y: number) => void): void {
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) if (mask[i] !== 0) visit(x + 0.5, y + 0.5);
  }
}

export function checkShape(shape: Shape): void {
  if (!Object(shape).mask)
    throw new IfsError('bad-option', `expected a shape, from shapeOf, not ${describeValue(shape)}`);
  checkRaster({ ...shape, channels: 1, data: shape.mask });
}

/** The box round the centres of the shape's pixels. A shape with none throws. */
export function boundsOfShape(shape: Shape): Box {
  checkShape(shape);
  const [min, max] = [Infinity, -Infinity].map((far) => [far, far]);
  forEachPixel(shape, (x, y) => {
    min[0] = Math.min(min[0], x);
    min[1] = Math.min(min[1], y);
    max[0] = Math.max(max[0], x);
    max[1] = Math.max(max[1], y);
  });
  if (min[0] === Infinity) throw blank();
  return { min, max };
}

export const emptyShape = (width: number, height: number): Shape => ({
  width,
  height,
  mask: new Uint8Array(width * height),
});

/** Adds the pixel that holds (x, y), if there is one. */
export function mark({ width, height, mask }: Shape, x: number, y: number): void {
  if (x >= 0 && y >= 0 && x < width && y < height) mask[Math.floor(y) * width + Math.floor(x)] = 1;
}

export const areaOf = ({ mask }: Shape): number => mask.reduce((area, on) => (on ? area + 1 : area), 0);

export const complement = (shape: Shape): Shape => ({ ...shape, mask: shape.mask.map((on) => (on ? 0 : 1)) });
