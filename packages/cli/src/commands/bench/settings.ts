// Chooses the qualities at which a codec is measured. An encode can take seconds, so a curve gets as few points as
// will enclose the spans, each placed by what the earlier ones showed. Nothing is assumed of a codec's scale.
import type { Metric, Point } from './bd-rate.js';
import { overlap, type Span } from './curve.js';

const [LOWEST, FIRST, HIGHEST] = [1, 52, 100];
const FIRST_STEP = 16;
/** Linear extrapolation from two points is trusted no further than this. */
const LONGEST_STEP = 24;
/** The last step aims this much too far, since falling just short costs another encode. */
const OVERSHOOT = 1.5;
/** A step should change the size by at most the first factor. One that passes the second is halved afterwards. */
const [SIZE_STEP, WIDEST_GAP] = [2.4, 3];

/** The qualities that a curve should enclose. `metric` should be nearly straight in the codec's setting. */
export interface Goal {
  metric: Metric;
  span: Span;
}

const logSizeGap = (a: Point, b: Point): number => Math.abs(Math.log(a.bytes / b.bytes));

/** The next setting past the last of `points`, which run in `direction`, unless they reach far enough. */
function extend(points: Point[], goals: Goal[], direction: 1 | -1): number | undefined {
  const [edge, inner] = points.toReversed();
  const room = direction > 0 ? HIGHEST - edge.setting : edge.setting - LOWEST;
  const unmet = goals
    .map(({ metric, span }) => ({ metric, end: direction > 0 ? span.to : span.from }))
    .filter(({ metric, end }) => points.every((point) => direction * (end - metric(point)) > 0));
  if (unmet.length === 0 || room === 0) return undefined;
  if (!inner) return edge.setting + direction * FIRST_STEP;

  const lastStep = Math.abs(edge.setting - inner.setting);
  const distances = unmet.map(({ metric, end }) => {
    const steps = (end - metric(edge)) / (metric(edge) - metric(inner));
    return steps > 0 ? steps * lastStep : room;
  });
  const distance = Math.min(room, Math.max(...distances));
  const longest = Math.min(LONGEST_STEP, (lastStep * Math.log(SIZE_STEP)) / logSizeGap(edge, inner));
  const stepsLeft = Math.ceil(distance / longest);
  const step = stepsLeft > 1 ? distance / stepsLeft : OVERSHOOT * distance + 1;
  return edge.setting + direction * Math.min(room, Math.ceil(step));
}

/** The middle of a gap that is too wide to interpolate over, where a span needs it. */
function fill(points: Point[], goals: Goal[]): number | undefined {
  for (const [index, high] of points.slice(1).entries()) {
    const low = points[index];
    const isWide = high.setting - low.setting > 1 && logSizeGap(low, high) > Math.log(WIDEST_GAP);
    if (isWide && goals.some(({ metric, span }) => overlap(span, { from: metric(low), to: metric(high) })))
      return Math.round((low.setting + high.setting) / 2);
  }
  return undefined;
}

/** Measures until the points enclose every goal or the settings run out. They come back lowest first. */
export async function traceCurve(
  measure: (setting: number) => Promise<Point>,
  goals: Goal[],
): Promise<Point[]> {
  const points: Point[] = [];
  for (let setting: number | undefined = FIRST; setting !== undefined; ) {
    points.push(await measure(setting));
    points.sort((a, b) => a.setting - b.setting);
    setting = extend(points, goals, 1) ?? extend(points.toReversed(), goals, -1) ?? fill(points, goals);
  }
  return points;
}
