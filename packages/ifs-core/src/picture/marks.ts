// Lines, dots and numbers that are drawn over a picture, alike in pixels and in SVG.
import type { Point } from '../maps/vector.js';
import { clamp } from '../numbers.js';
import { strokesOf } from './digits.js';
import { hexOf, type Rgba } from './palette.js';
import { type AnyRaster, levelScale } from './raster.js';
import { pathThrough } from './svg.js';

/** All that lies within `radius` of the line through some points. One point makes a dot. Lengths are in pixels. */
export interface Stroke {
  points: readonly Point[];
  radius: number;
  colour: Rgba;
  /** Leaves the edges unsmoothed, as a mask needs. */
  hard?: boolean;
}

/** A whole number, centred on a point, with a rim that keeps it legible. */
export interface Label {
  number: number;
  at: Point;
  height: number;
  colour: Rgba;
  halo: Rgba;
}

export type Mark = Stroke | Label;

export function paintMarks(image: AnyRaster, marks: readonly Mark[]): void {
  for (const stroke of marks.flatMap(asStrokes)) {
    const { points } = stroke;
    for (let i = Math.min(1, points.length - 1); i < points.length; i++)
      paintSegment(image, points[Math.max(0, i - 1)], points[i], stroke);
  }
}

function asStrokes(mark: Mark): Stroke[] {
  if ('points' in mark) return [mark];
  const { number, at, height, colour, halo } = mark;
  const lines = strokesOf(number).map((line) =>
    line.map(([x, y]) => [at[0] + height * x, at[1] + height * y]),
  );
  return [
    ...lines.map((points) => ({ points, radius: height / 4, colour: halo })),
    ...lines.map((points) => ({ points, radius: height / 13, colour })),
  ];
}

/** Paints all pixels within `radius` of a segment. */
function paintSegment(
  image: AnyRaster,
  [x0, y0]: Point,
  [x1, y1]: Point,
  { radius, colour, hard }: Stroke,
): void {
  const { width, height } = image;
  const [dx, dy, reach] = [x1 - x0, y1 - y0, radius + 1];
  const within = (a: number, b: number, size: number): number[] => [
    Math.max(0, Math.floor(Math.min(a, b) - reach)),
    Math.min(size, Math.max(a, b) + reach),
  ];
  const [top, bottom] = within(y0, y1, height);
  for (let y = top; y < bottom; y++) {
    const [enter, leave] = [-1, 1].map(
      (side) => x0 + dx * (dy === 0 ? (side + 1) / 2 : clamp((y + side * reach - y0) / dy, 0, 1)),
    );
    const [left, right] = within(enter, leave, width);
    for (let x = left; x < right; x++) {
      const along = clamp(((x + 0.5 - x0) * dx + (y + 0.5 - y0) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const cover = radius + 0.5 - Math.hypot(x + 0.5 - x0 - along * dx, y + 0.5 - y0 - along * dy);
      if (cover > (hard ? 0.5 : 0))
        layOver(image, 4 * (y * width + x), colour, hard ? 1 : Math.min(1, cover));
    }
  }
}

function layOver(image: AnyRaster, at: number, colour: Rgba, cover: number): void {
  const [{ data }, scale] = [image, levelScale(image)];
  const front = cover * colour[3];
  const alpha = front + ((1 - front / 255) * data[at + 3]) / scale;
  if (front === 0) return;
  for (let c = 0; c < 3; c++)
    data[at + c] += Math.round((front / alpha) * (scale * colour[c] - data[at + c]));
  data[at + 3] = Math.round(scale * alpha);
}

/** A font's digits are about this share of its size high. */
const DIGIT_HEIGHT = 0.72;

export function markAsSvg(mark: Mark): string {
  const [ink, short] = [hexOf(mark.colour), (value: number): number => Number(value.toFixed(2))];
  if ('number' in mark) {
    const { number, at, height, halo } = mark;
    const font = `font-family="sans-serif" font-size="${short(height / DIGIT_HEIGHT)}" text-anchor="middle"`;
    const rim = `stroke="${hexOf(halo)}" stroke-width="${short(height / 3)}" stroke-linejoin="round" paint-order="stroke"`;
    return `<text x="${short(at[0])}" y="${short(at[1] + height / 2)}" ${font} fill="${ink}" ${rim}>${number}</text>`;
  }
  const { points, radius } = mark;
  const [x, y] = points[0];
  if (points.length === 1)
    return `<circle cx="${short(x)}" cy="${short(y)}" r="${short(radius)}" fill="${ink}"/>`;
  const closed = points.at(-1) === points[0];
  const path = closed ? `${pathThrough(points.slice(0, -1))}Z` : pathThrough(points);
  return `<path d="${path}" fill="none" stroke="${ink}" stroke-width="${short(2 * radius)}" stroke-linecap="round" stroke-linejoin="round"/>`;
}
