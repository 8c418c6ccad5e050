export const DEFAULT_QUALITY = 60;

/** Qualities and their steps, in levels. They are spaced so that a number means about what it does for JPEG. */
const ANCHORS: [quality: number, step: number][] = [
  [0, 240],
  [20, 66],
  [50, 28],
  [70, 18.5],
  [85, 10.5],
  [100, 2],
];

/** Follows a line through points of rising x, and on past its ends. */
function interpolate(points: number[][], x: number): number {
  const after = points.findIndex(
    ([pointX], index) => index > 0 && (pointX >= x || index === points.length - 1),
  );
  const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
  return y0 + ((x - x0) * (y1 - y0)) / (x1 - x0);
}

export function stepFor(quality: number): number {
  return Math.exp(
    interpolate(
      ANCHORS.map(([at, step]) => [at, Math.log(step)]),
      quality,
    ),
  );
}

/** Steps beyond the scale's ends, which targets may use, give 0 or 100. */
export function qualityFor(step: number): number {
  const quality = interpolate(
    ANCHORS.map(([at, anchor]) => [-Math.log(anchor), at]),
    -Math.log(step),
  );
  return Math.min(Math.max(quality, 0), 100);
}
