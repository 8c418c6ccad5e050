import {
  bdRate,
  COLOUR,
  frontier,
  type Metric,
  type Point,
  PSNR,
  SSIM,
  SSIMULACRA2,
  spanAtScores,
  spanOf,
} from './bd-rate.js';
import { type Contender, JPEG } from './contenders.js';
import { mean, meanOver, pchip } from './curve.js';
import { pointsOf, type Sweep } from './sweep.js';

/** A change in size, in percent, or `null` where there is none. */
type Rate = number | null;

/** The figures over `SCORES`. Those against AVIF are against its effort 4. */
interface ByScore {
  bdRateSsimulacra2: Rate;
  bdRateAvifSsimulacra2: Rate;
  bdRateAvifSsim: Rate;
  bdRateAvifPsnr: Rate;
  bdRateAvifColour: Rate;
  mapGainSsimulacra2: Rate;
  coverageSsimulacra2: number;
  encodeMsSsimulacra2: number;
  decodeMsSsimulacra2: number;
}

/** The figures over JPEG's span. Unless its name says otherwise, each is by PSNR and against JPEG. */
interface ByPsnr {
  bdRate: Rate;
  bdRateSsim: Rate;
  bdRateWebp: Rate;
  /** The share of the bytes that maps save, against the same effort without them. */
  mapGain: Rate;
  coverage: number;
  encodeMs: number;
  decodeMs: number;
}

/** One contender's figures over all pictures. Those of a measure that `--only` left out mean little. */
export interface Standing {
  contender: Contender;
  ssimulacra2: ByScore;
  psnr: ByPsnr;
}

/** The main reference for BD-rates: AVIF at its default effort, or JPEG in a run without that. */
export const mainReference = (contenders: Contender[]): Contender =>
  contenders.find(({ codec }) => codec === 'avif-4') ?? JPEG;

/** Time depends on quality, so every contender's is averaged over the same span. */
function meanTime(
  sweep: Sweep,
  contender: Contender,
  metric: Metric,
  time: (point: Point) => number,
): number {
  const points = pointsOf(sweep, contender);
  const best = frontier(points, metric);
  const span = spanOf(pointsOf(sweep, JPEG), metric);
  if (!span || best.length === 0) return mean(points.map(time));
  return meanOver(span, pchip(best.map(metric), best.map(time)).at);
}

function standingOf(contender: Contender, contenders: Contender[], sweeps: Sweep[]): Standing {
  const against = (reference: Contender, metric: Metric, ownSpan = false) => {
    const matches = sweeps.map((sweep) => ({
      span: ownSpan
        ? spanAtScores(pointsOf(sweep, reference), metric)
        : spanOf(pointsOf(sweep, JPEG), metric),
      reference: pointsOf(sweep, reference),
      tested: pointsOf(sweep, contender),
    }));
    return bdRate(matches, metric);
  };
  const rate = (reference: Contender | undefined, metric: Metric, { ownSpan = false } = {}): Rate =>
    reference ? against(reference, metric, ownSpan).percent : null;
  const time = (metric: Metric, half: 'encodeMs' | 'decodeMs'): number =>
    mean(sweeps.map((sweep) => meanTime(sweep, contender, metric, (point) => point[half])));

  const [webp, avif] = ['webp', 'avif-4'].map((name) => contenders.find(({ codec }) => codec === name));
  const flat = contenders.find(({ label }) => label === `${contender.label} --no-maps`);
  const mapGain = (metric: Metric): Rate => {
    const change = rate(flat, metric);
    return change === null ? null : -change;
  };
  return {
    contender,
    ssimulacra2: {
      bdRateSsimulacra2: rate(JPEG, SSIMULACRA2),
      bdRateAvifSsimulacra2: rate(avif, SSIMULACRA2),
      bdRateAvifSsim: rate(avif, SSIM, { ownSpan: true }),
      bdRateAvifPsnr: rate(avif, PSNR, { ownSpan: true }),
      bdRateAvifColour: rate(avif, COLOUR, { ownSpan: true }),
      mapGainSsimulacra2: mapGain(SSIMULACRA2),
      coverageSsimulacra2: against(mainReference(contenders), SSIMULACRA2).coverage,
      encodeMsSsimulacra2: time(SSIMULACRA2, 'encodeMs'),
      decodeMsSsimulacra2: time(SSIMULACRA2, 'decodeMs'),
    },
    psnr: {
      bdRate: rate(JPEG, PSNR),
      bdRateSsim: rate(JPEG, SSIM),
      bdRateWebp: rate(webp, PSNR),
      mapGain: mapGain(PSNR),
      coverage: against(JPEG, PSNR).coverage,
      encodeMs: time(PSNR, 'encodeMs'),
      decodeMs: time(PSNR, 'decodeMs'),
    },
  };
}

export const rank = (contenders: Contender[], sweeps: Sweep[]): Standing[] =>
  contenders.map((contender) => standingOf(contender, contenders, sweeps));
