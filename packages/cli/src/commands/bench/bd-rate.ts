// The Bjøntegaard delta rate: the mean change in file size between two codecs at equal quality.
import { type Curve, mean, meanOver, overlap, pchip, type Span } from './curve.js';

/** One encode of one picture. */
export interface Point {
  setting: number;
  bytes: number;
  bpp: number;
  psnr: number;
  ssim: number;
  ssimulacra2: number;
  colourError: number;
  encodeMs: number;
  decodeMs: number;
}

/** A scale of quality, along which the logarithm of the size is smooth. */
export type Metric = (point: Point) => number;
export const SSIMULACRA2: Metric = ({ ssimulacra2 }) => ssimulacra2;
export const PSNR: Metric = ({ psnr }) => psnr;
export const SSIM: Metric = ({ ssim }) => -10 * Math.log10(1 - ssim);
export const COLOUR: Metric = ({ colourError }) => -10 * Math.log10(colourError);

/** By SSIMULACRA 2, codecs are compared from medium quality to excellent. */
export const SCORES: Span = { from: 50, to: 85 };
/** By other metrics, over the qualities that JPEG gives from the first of these rates to the second. */
export const JPEG_BPP: Span = { from: 0.25, to: 1.5 };

/** The points that no other beats in both size and quality, from the smallest up. */
export function frontier(points: Point[], metric: Metric): Point[] {
  const sorted = points
    .filter((point) => Number.isFinite(metric(point)))
    .sort((a, b) => a.bpp - b.bpp || metric(b) - metric(a));
  return sorted.filter((point, i) => sorted.slice(0, i).every((smaller) => metric(smaller) < metric(point)));
}

const logRate = ({ bpp }: Point): number => Math.log(bpp);

/** The logarithm of the bits per pixel, as a function of quality. */
export function rateCurve(points: Point[], metric: Metric): Curve {
  const best = frontier(points, metric);
  return pchip(best.map(metric), best.map(logRate));
}

/** The qualities to compare over, or nothing if JPEG never comes within `JPEG_BPP`. */
export function spanOf(jpeg: Point[], metric: Metric): Span | undefined {
  if (metric === SSIMULACRA2) return SCORES;
  const best = frontier(jpeg, metric);
  if (best.length < 2) return undefined;
  const quality = pchip(best.map(logRate), best.map(metric));
  return overlap({ from: quality.at(Math.log(JPEG_BPP.from)), to: quality.at(Math.log(JPEG_BPP.to)) });
}

/** What a codec gives by `metric` at the two ends of `SCORES`, as far as it was measured. */
export function spanAtScores(points: Point[], metric: Metric): Span | undefined {
  const best = frontier(points, SSIMULACRA2).filter((point) => Number.isFinite(metric(point)));
  if (best.length < 2) return undefined;
  const quality = pchip(best.map(SSIMULACRA2), best.map(metric));
  return overlap({ from: quality.at(SCORES.from), to: quality.at(SCORES.to) });
}

/** Two codecs' points on one picture, and the qualities to compare them over. */
export interface Match {
  span: Span | undefined;
  reference: Point[];
  tested: Point[];
}

export interface BdRate {
  /** In percent, and negative where the tested codec is smaller. `null` if the curves never share a quality. */
  percent: number | null;
  /** The share of the span that both curves cover, as a mean over the pictures. */
  coverage: number;
}

function compareOne({ span, reference, tested }: Match, metric: Metric) {
  const [before, after] = [rateCurve(reference, metric), rateCurve(tested, metric)];
  const shared = span && overlap(span, before, after);
  if (!span || !shared) return [];
  const change = meanOver(shared, (quality) => after.at(quality) - before.at(quality));
  return [{ change, coverage: (shared.to - shared.from) / (span.to - span.from) }];
}

export function bdRate(matches: Match[], metric: Metric): BdRate {
  const results = matches.flatMap((match) => compareOne(match, metric));
  if (results.length === 0) return { percent: null, coverage: 0 };
  return {
    percent: 100 * Math.expm1(mean(results.map(({ change }) => change))),
    coverage: (mean(results.map(({ coverage }) => coverage)) * results.length) / matches.length,
  };
}
