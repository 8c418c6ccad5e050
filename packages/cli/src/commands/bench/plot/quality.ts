// A panel of quality against size.
import { type Metric, rateCurve, spanOf } from '../bd-rate.js';
import { formatRate } from '../columns.js';
import { type Contender, JPEG } from '../contenders.js';
import { along, mean } from '../curve.js';
import type { Standing } from '../standings.js';
import { pointsOf, type Sweep } from '../sweep.js';
import { drawAxes, linearAxis, PANEL, strokeOf, text } from './panel.js';

const LEGEND = { rowHeight: 15, width: 185 };
const SAMPLES = 40;

export interface Scale {
  name: string;
  metric: Metric;
  /** From the metric to what the axis shows, if that differs. */
  shown?(value: number): number;
  /** What the legend gives, and what that is measured against. */
  rate(standing: Standing): number | null;
  rival: Contender;
}

/**
 * The mean curve, as [bpp, quality]. Pictures are averaged at the same share of their own spans, so the gap
 * between two curves is what the BD-rate averages. It is drawn only where every picture was measured.
 */
function meanCurve(
  contender: Contender,
  sweeps: Sweep[],
  { metric, shown = (value) => value }: Scale,
): number[][] {
  const pictures = sweeps.flatMap((sweep) => {
    const span = spanOf(pointsOf(sweep, JPEG), metric);
    return span ? [{ span, curve: rateCurve(pointsOf(sweep, contender), metric) }] : [];
  });
  return Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES).flatMap((share) => {
    const samples = pictures.map(({ span, curve }) => ({ curve, quality: along(span, share) }));
    const measured = samples.every(({ curve, quality }) => quality >= curve.from && quality <= curve.to);
    if (!measured || samples.length === 0) return [];
    const bpp = Math.exp(mean(samples.map(({ curve, quality }) => curve.at(quality))));
    return [[bpp, shown(mean(samples.map(({ quality }) => quality)))]];
  });
}

/** In the lower right, which a rising curve leaves free, with the smallest codec first. */
function legend(standings: Standing[], { rate, rival }: Scale): string[] {
  const contenders = standings.map(({ contender }) => contender);
  const right = PANEL.width - 8;
  const left = right - LEGEND.width;
  const top = PANEL.height - 8 - standings.length * LEGEND.rowHeight;
  const sorted = standings.toSorted((a, b) => (rate(a) ?? Infinity) - (rate(b) ?? Infinity));
  return [
    `<rect x="${left - 6}" y="${top - 14}" width="${LEGEND.width + 12}" height="${PANEL.height - top + 12}" fill="#fff" opacity="0.85"/>`,
    text(right, top, 'end', `size against ${rival.label}`),
    ...sorted.flatMap((row, index) => {
      const y = top + (index + 1) * LEGEND.rowHeight;
      return [
        `<path d="M${left} ${y - 4}h20" ${strokeOf(row.contender, contenders)}/>`,
        text(left + 26, y, 'start', row.contender.label),
        text(right, y, 'end', formatRate(rate(row))),
      ];
    }),
  ];
}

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
