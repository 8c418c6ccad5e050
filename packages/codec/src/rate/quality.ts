/** Rising qualities, each with its step. Between them the step changes geometrically. */
export type QualityScale = [quality: number, step: number][];

/** Follows a line through points of rising x, and on past its ends. */
function interpolate(points: number[][], x: number): number {
  const after = points.findIndex(
    ([pointX], index) => index > 0 && (pointX >= x || index === points.length - 1),
  );
  const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
  return y0 + ((x - x0) * (y1 - y0)) / (x1 - x0);
}

export function stepFor(quality: number, scale: QualityScale): number {
  const points = scale.map(([at, step]) => [at, Math.log(step)]);
  return Math.exp(interpolate(points, quality));
}

/** Steps beyond the scale's ends, which targets may use, give 0 or 100. */
export function qualityFor(step: number, scale: QualityScale): number {
  const points = scale.map(([at, anchor]) => [-Math.log(anchor), at]);
  return Math.min(Math.max(interpolate(points, -Math.log(step)), 0), 100);
}
