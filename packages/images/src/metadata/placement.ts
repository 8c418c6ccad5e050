// Where a part of a picture, such as a face, lies once the picture has been turned upright, cropped or resized.
import type { Rectangle } from '@fic/codec';
import { MOVES, uprightSize } from '../pixels/orientation.js';
import type { Size } from '../pixels/samples.js';

/** The picture that the metadata was written for. */
export interface Origin extends Size {
  orientation?: number;
  /** The part of it that is left, in upright pixels. */
  crop?: Rectangle;
}

/** The picture that the metadata is to be true of. */
export interface Described extends Size {
  hasProfile: boolean;
  /** Absent if nothing has moved. */
  origin?: Origin;
}

/** A centre and sides, as shares of the picture's width and height. A point has sides of 0. */
export interface Area {
  x: number;
  y: number;
  w: number;
  h: number;
}

export function hasMoved(origin: Origin, { width, height }: Size): boolean {
  const { orientation = 1, crop } = origin;
  return (
    MOVES[orientation] !== undefined ||
    crop !== undefined ||
    origin.width !== width ||
    origin.height !== height
  );
}

/** A centre and a length along one axis, within a part of that axis. */
function cropSpan(centre: number, length: number, start: number, part: number): [number, number] {
  const [from, to] = [-1, 1].map((side) =>
    Math.min(Math.max((centre + (side * length) / 2 - start) / part, 0), 1),
  );
  return [(from + to) / 2, to - from];
}

/** Undefined if the area's centre has been cropped away, or is no number. */
export function moveArea(area: Area, origin: Origin): Area | undefined {
  const { orientation = 1, crop } = origin;
  const { mirror = false, angle = 0 } = MOVES[orientation] ?? {};
  let { x, y, w, h } = area;
  if (!Number.isFinite(x + y + w + h)) return undefined;
  if (mirror) x = 1 - x;
  for (let turned = 0; turned < angle; turned += 90) [x, y, w, h] = [1 - y, x, h, w];
  if (!crop) return { x, y, w, h };
  const { width, height } = uprightSize(origin, orientation);
  const [across, down] = [x * width - crop.x, y * height - crop.y];
  if (across < 0 || down < 0 || across > crop.width || down > crop.height) return undefined;
  [x, w] = cropSpan(x, w, crop.x / width, crop.width / width);
  [y, h] = cropSpan(y, h, crop.y / height, crop.height / height);
  return { x, y, w, h };
}

/** The same for EXIF's lists of pixels: a point, a circle's centre and diameter, or a rectangle's centre and sides. */
export function moveSubject(
  numbers: number[],
  origin: Origin,
  { width, height }: Size,
): number[] | undefined {
  const [x, y, w = 0, h = w] = numbers;
  const area = moveArea(
    { x: x / origin.width, y: y / origin.height, w: w / origin.width, h: h / origin.height },
    origin,
  );
  const moved = area && [area.x * width, area.y * height, area.w * width, area.h * height];
  return moved?.slice(0, numbers.length).map((pixels) => Math.max(Math.round(pixels), 0));
}
