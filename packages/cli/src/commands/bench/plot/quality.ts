// A panel of quality against size.
import { type Metric, rateCurve, spanOf } from '../bd-rate.js';
import { formatRate } from '../columns.js';
import { type Contender, JPEG } from '../contenders.js';
import { along, type Curve, mean, type Span } from '../curve.js';
import type { Standing } from '../standings.js';
import { pointsOf, type Sweep } from '../sweep.js';
import { drawAxes, linearAxis, PANEL, strokeOf, text } from './panel.js';

const LEGEND = { rowHeight: 15, gap: 62 };
const SAMPLES = 40;

export interface Scale {
  name: string;
  metric: Metric;
  /** From the metric to what the axis shows, if that differs. */
  shown?(value: number): number;
  /** What the legend gives, and what that is measured against. */
  rate(standing: Standing): number | null;
  reference: Contender;
}

/** Averages the pictures at the same share of their spans, as [bpp, quality], where every picture was measured. */
function averageOver(
  pictures: { span: Span; curve: Curve }[],
  { shown = (value) => value }: Scale,
): number[][] {
  return Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES).flatMap((share) => {
    const samples = pictures.map(({ span, curve }) => ({ curve, quality: along(span, share) }));
    const measured = samples.every(({ curve, quality }) => quality >= curve.from && quality <= curve.to);
    if (!measured || samples.length === 0) return [];
    const bpp = Math.exp(mean(samples.map(({ curve, quality }) => curve.at(quality))));
    return [[bpp, shown(mean(samples.map(({ quality }) => quality)))]];
  });
}

/**
 * Over the spans that are compared, the gap between two curves is what the BD-rate averages. A curve that is too short
 * for that, as one size of block gives, is drawn over all that it covers.
 */
function meanCurve(contender: Contender, sweeps: Sweep[], scale: Scale): number[][] {
  const pictures = sweeps.flatMap((sweep) => {
    const span = spanOf(pointsOf(sweep, JPEG), scale.metric);
    return span ? [{ span, curve: rateCurve(pointsOf(sweep, contender), scale.metric) }] : [];
  });
  const compared = averageOver(pictures, scale);
  return compared.length > 1
    ? compared
    : averageOver(
        pictures.map(({ curve }) => ({ span: curve, curve })),
        scale,
      );
}

/** Under the panel, with the smallest codec first. */
function legend(standings: Standing[], { rate, reference }: Scale): string[] {
  const contenders = standings.map(({ contender }) => contender);
  const sorted = standings.toSorted((a, b) => (rate(a) ?? Infinity) - (rate(b) ?? Infinity));
  const top = PANEL.height + LEGEND.gap;
  return [
    text(0, top, 'start', `size against ${reference.label}`),
    ...sorted.flatMap((row, index) => {
      const y = top + (index + 1) * LEGEND.rowHeight;
      return [
        text(50, y, 'end', formatRate(rate(row))),
        `<path d="M58 ${y - 4}h20" ${strokeOf(row.contender, contenders)}/>`,
        text(84, y, 'start', row.contender.label),
      ];
    }),
  ];
}

export const legendHeight = (rows: number): number => (rows + 1) * LEGEND.rowHeight;

export function qualityPanel(standings: Standing[], sweeps: Sweep[], scale: Scale): string[] {
  const contenders = standings.map(({ contender }) => contender);
  const curves = contenders.map((contender) => meanCurve(contender, sweeps, scale));
  const { svg, place } = drawAxes(
    linearAxis('bits per pixel', [0, ...curves.flat().map(([bpp]) => bpp)]),
    linearAxis(
      scale.name,
      curves.flat().map(([, quality]) => quality),
    ),
  );
  const lines = curves.map(
    (curve, index) =>
      `<polyline points="${curve.map(place).join(' ')}" fill="none" ${strokeOf(contenders[index], contenders)}/>`,
  );
  return [...svg, ...lines, ...legend(standings, scale)];
}
