/** A function of one variable through measured points. Beyond them it keeps its end values. */
export interface Curve {
  from: number;
  to: number;
  at(x: number): number;
}

export type Span = Pick<Curve, 'from' | 'to'>;

/** Enough steps that the mean of a smooth curve is right to far under a hundredth of a percent. */
const STEPS = 200;

/** The three-point estimate of the slope at an end, limited so that the curve keeps the data's shape. */
function endSlope([h0, h1]: number[], [d0, d1]: number[]): number {
  const slope = ((2 * h0 + h1) * d0 - h0 * d1) / (h0 + h1);
  if (slope * d0 <= 0) return 0;
  return d0 * d1 < 0 && Math.abs(slope) > 3 * Math.abs(d0) ? 3 * d0 : slope;
}

/** Fritsch and Butland's slopes: a weighted harmonic mean of the secants, or zero at a turning point. */
function slopesOf(xs: number[], ys: number[]): number[] {
  const h = xs.slice(1).map((x, i) => x - xs[i]);
  const d = h.map((step, i) => (ys[i + 1] - ys[i]) / step);
  if (h.length < 2) return [d[0], d[0]];
  return xs.map((_, i) => {
    if (i === 0) return endSlope(h, d);
    if (i === h.length) return endSlope(h.toReversed(), d.toReversed());
    const [before, after] = [2 * h[i] + h[i - 1], h[i] + 2 * h[i - 1]];
    return d[i - 1] * d[i] > 0 ? (before + after) / (before / d[i - 1] + after / d[i]) : 0;
  });
}

/** The piecewise cubic Hermite interpolant (PCHIP), which never overshoots. `xs` must rise strictly. */
export function pchip(xs: number[], ys: number[]): Curve {
  const slopes = slopesOf(xs, ys);
  const last = xs.length - 1;
  const at = (x: number): number => {
    if (x <= xs[0]) return ys[0];
    if (x >= xs[last]) return ys[last];
    const i = xs.findLastIndex((knot) => knot <= x);
    const h = xs[i + 1] - xs[i];
    const t = (x - xs[i]) / h;
    const blend = t * t * (3 - 2 * t);
    return ys[i] + (ys[i + 1] - ys[i]) * blend + h * t * (1 - t) * ((1 - t) * slopes[i] - t * slopes[i + 1]);
  };
  return { from: xs[0], to: xs[last], at };
}

export const along = ({ from, to }: Span, share: number): number => from + (to - from) * share;

export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const meanOver = (span: Span, f: (x: number) => number): number =>
  mean(Array.from({ length: STEPS }, (_, i) => f(along(span, (i + 0.5) / STEPS))));

export function overlap(...spans: Span[]): Span | undefined {
  const from = Math.max(...spans.map((span) => span.from));
  const to = Math.min(...spans.map((span) => span.to));
  return from < to ? { from, to } : undefined;
}
