import { bdRate, frontier, type Metric, type Point, PSNR, SSIM, spanOf } from './bd-rate.js';
import { type Contender, JPEG } from './contenders.js';
import { mean, meanOver, pchip } from './curve.js';
import { pointsOf, type Sweep } from './sweep.js';

/** One contender's figures over all pictures. Rates are in percent, and `null` where there is none. */
export interface Standing {
  contender: Contender;
  bdRate: number | null;
  bdRateSsim: number | null;
  bdRateWebp: number | null;
  /** The share of the bytes that maps save, against the same effort without them. */
  mapGain: number | null;
  coverage: number;
  encodeMs: number;
  decodeMs: number;
}

/** Time depends on quality, so every contender's is averaged over the same span of PSNR. */
function meanTime(sweep: Sweep, contender: Contender, time: (point: Point) => number): number {
  const points = pointsOf(sweep, contender);
  const best = frontier(points, PSNR);
  const span = spanOf(pointsOf(sweep, JPEG), PSNR);
  if (!span || best.length === 0) return mean(points.map(time));
  return meanOver(span, pchip(best.map(PSNR), best.map(time)).at);
}

export function rank(contenders: Contender[], sweeps: Sweep[]): Standing[] {
  const webp = contenders.find(({ codec }) => codec === 'webp');
  return contenders.map((contender) => {
    const against = (reference: Contender, metric: Metric) => {
      const matches = sweeps.map((sweep) => ({
        jpeg: pointsOf(sweep, JPEG),
        reference: pointsOf(sweep, reference),
        tested: pointsOf(sweep, contender),
      }));
      return bdRate(matches, metric);
    };
    const flat = contenders.find(
      ({ effort, maps }) => contender.maps && !maps && effort === contender.effort,
    );
    const againstFlat = flat ? against(flat, PSNR).percent : null;
    const { percent, coverage } = against(JPEG, PSNR);
    return {
      contender,
      bdRate: percent,
      bdRateSsim: against(JPEG, SSIM).percent,
      bdRateWebp: webp ? against(webp, PSNR).percent : null,
      mapGain: againstFlat === null ? null : -againstFlat,
      coverage,
      encodeMs: mean(sweeps.map((sweep) => meanTime(sweep, contender, (point) => point.encodeMs))),
      decodeMs: mean(sweeps.map((sweep) => meanTime(sweep, contender, (point) => point.decodeMs))),
    };
  });
}
