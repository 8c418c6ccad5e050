// The rate-distortion plot. Its text is all fic's own, so nothing in it needs escaping.
import { type Metric, PSNR, rateCurve, SSIM, spanOf } from './bd-rate.js';
import { type Contender, JPEG } from './contenders.js';
import { along, mean } from './curve.js';
import type { Standing } from './standings.js';
import { pointsOf, type Sweep } from './sweep.js';
import { formatRate } from './tables.js';

const PANEL = { width: 400, height: 330, top: 50, left: 62, gap: 84 };
const LEGEND = { rowHeight: 18, width: 190 };
const SAMPLES = 40;
const TICKS = 7;

/** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
const PEER_COLOURS = { jpeg: '#777777', webp: '#009e73', avif: '#0072b2' };
const FIC_COLOURS = ['#d55e00', '#cc79a7', '#e69f00', '#000000', '#56b4e9'];

interface Scale {
  name: string;
  metric: Metric;
  /** From the metric's decibels to what the axis shows. */
  shown(decibels: number): number;
  rate(standing: Standing): number | null;
}

const SCALES: Scale[] = [
  { name: 'PSNR (dB)', metric: PSNR, shown: (decibels) => decibels, rate: (row) => row.bdRate },
  {
    name: 'SSIM',
    metric: SSIM,
    shown: (decibels) => 1 - 10 ** (-decibels / 10),
    rate: (row) => row.bdRateSsim,
  },
];

/**
 * The mean curve, as [bpp, quality]. Pictures are averaged at the same share of their own spans, so the gap
 * between two curves is what the BD-rate averages. It is drawn only where every picture was measured.
 */
function meanCurve(contender: Contender, sweeps: Sweep[], { metric, shown }: Scale): number[][] {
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

/** Round numbers that enclose the values, and the function from a value to its share of the axis. */
function axis(values: number[]): { ticks: number[]; share(value: number): number } {
  const [low, high] = values.length > 1 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const rough = (high - low || 1) / TICKS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, i) => Number(((first + i) * step).toPrecision(6))),
    share: (value) => (value / step - first) / steps,
  };
}

function strokeOf({ codec, effort, maps }: Contender, standings: Standing[]): string {
  if (codec !== 'fic') return `stroke="${PEER_COLOURS[codec]}" stroke-width="1.75"`;
  const efforts = [...new Set(standings.flatMap(({ contender }) => contender.effort ?? []))];
  const colour = FIC_COLOURS[efforts.indexOf(effort ?? 0) % FIC_COLOURS.length];
  return `stroke="${colour}" ${maps ? 'stroke-width="2.5"' : 'stroke-width="1.25" stroke-dasharray="5 3"'}`;
}

const text = (x: number, y: number, anchor: string, words: string | number): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${words}</text>`;

/** In the lower right, which a rising curve leaves free, with the smallest codec first. */
function legend(standings: Standing[], { rate }: Scale): string[] {
  const right = PANEL.width - 10;
  const left = right - LEGEND.width;
  const top = PANEL.height - (standings.length + 1) * LEGEND.rowHeight;
  const sorted = standings.toSorted((a, b) => (rate(a) ?? Infinity) - (rate(b) ?? Infinity));
  return [
    `<rect x="${left - 6}" y="${top - 14}" width="${LEGEND.width + 12}" height="${PANEL.height - top + 8}" fill="#fff" opacity="0.85"/>`,
    text(right, top, 'end', 'size against JPEG'),
    ...sorted.flatMap((row, index) => {
      const y = top + (index + 1) * LEGEND.rowHeight;
      return [
        `<path d="M${left} ${y - 4}h20" ${strokeOf(row.contender, standings)}/>`,
        text(left + 26, y, 'start', row.contender.label),
        text(right, y, 'end', formatRate(rate(row))),
      ];
    }),
  ];
}

function panel(standings: Standing[], sweeps: Sweep[], scale: Scale): string[] {
  const { width, height } = PANEL;
  const curves = standings.map(({ contender }) => meanCurve(contender, sweeps, scale));
  const across = axis([0, ...curves.flat().map(([bpp]) => bpp)]);
  const up = axis(curves.flat().map(([, quality]) => quality));
  const x = (bpp: number): number => Number((across.share(bpp) * width).toFixed(1));
  const y = (quality: number): number => Number(((1 - up.share(quality)) * height).toFixed(1));
  const grid = [
    ...across.ticks.map((at) => `M${x(at)} 0v${height}`),
    ...up.ticks.map((at) => `M0 ${y(at)}h${width}`),
  ];
  return [
    `<path d="${grid.join('')}" stroke="#e3e3e3"/>`,
    ...across.ticks.map((at) => text(x(at), height + 17, 'middle', at)),
    ...up.ticks.map((at) => text(-7, y(at) + 4, 'end', at)),
    text(width / 2, height + 38, 'middle', 'bits per pixel'),
    `<g transform="rotate(-90)">${text(-height / 2, -44, 'middle', scale.name)}</g>`,
    ...curves.map((curve, index) => {
      const points = curve.map(([bpp, quality]) => `${x(bpp)},${y(quality)}`).join(' ');
      return `<polyline points="${points}" fill="none" ${strokeOf(standings[index].contender, standings)}/>`;
    }),
    ...legend(standings, scale),
  ];
}

export function drawPlot(standings: Standing[], sweeps: Sweep[], title: string): string {
  const pitch = PANEL.width + PANEL.gap;
  const [width, height] = [PANEL.left + 2 * pitch - PANEL.gap + 24, PANEL.top + PANEL.height + 54];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#222" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g font-size="15">${text(PANEL.left, 28, 'start', `${title}. Higher and further left is better.`)}</g>`,
    ...SCALES.flatMap((scale, index) => [
      `<g transform="translate(${PANEL.left + index * pitch} ${PANEL.top})">`,
      ...panel(standings, sweeps, scale),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
