// What the plot's panels share. Their text is all fic's own, so nothing in it needs escaping.

import type { Contender } from '../contenders.js';
import type { CodecName } from '../flags.js';

export const PANEL = { width: 400, height: 300 };
const TICKS = 7;

/** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
const PEER_COLOURS = {
  jpeg: '#777777',
  webp: '#009e73',
  avif: '#56b4e9',
  'avif-0': '#0072b2',
  'avif-2': '#0072b2',
  'avif-4': '#0072b2',
  'avif-7': '#0072b2',
};
const PEER_DASHES: Record<string, string | undefined> = {
  'avif-0': '2 3',
  'avif-2': '8 3',
  'avif-7': '8 3 2 3',
};
const FIC_COLOURS = ['#d55e00', '#cc79a7', '#e69f00', '#000000', '#7a3fb0', '#8c510a', '#b2182b', '#01665e'];

/** A row without maps has the colour of the same row with them. */
const rowOf = ({ label }: Contender): string => label.replace(' --no-maps', '');
const isFic = (codec: CodecName): codec is 'fic' | 'fic-classic' => codec.startsWith('fic');

export function colourOf(contender: Contender, all: Contender[]): string {
  if (!isFic(contender.codec)) return PEER_COLOURS[contender.codec];
  const rows = [...new Set(all.filter(({ codec }) => isFic(codec)).map(rowOf))];
  return FIC_COLOURS[rows.indexOf(rowOf(contender)) % FIC_COLOURS.length];
}

export function strokeOf(contender: Contender, all: Contender[]): string {
  const { codec, maps } = contender;
  const [width, dashes] = !isFic(codec) ? [1.75, PEER_DASHES[codec]] : maps ? [2.5] : [1.25, '5 3'];
  return `stroke="${colourOf(contender, all)}" stroke-width="${width}"${dashes ? ` stroke-dasharray="${dashes}"` : ''}`;
}

export const text = (x: number, y: number, anchor: string, words: string | number): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${words}</text>`;

export interface Axis {
  name: string;
  ticks: number[];
  /** From a value to its share of the axis. */
  share(value: number): number;
}

/** Round numbers that enclose the values. */
export function linearAxis(name: string, values: number[]): Axis {
  const [low, high] = values.length > 1 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const rough = (high - low || 1) / TICKS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return {
    name,
    ticks: Array.from({ length: steps + 1 }, (_, i) => Number(((first + i) * step).toPrecision(6))),
    share: (value) => (value / step - first) / steps,
  };
}

/** Powers of ten that enclose the values. */
export function logAxis(name: string, values: number[]): Axis {
  const logs = values.length > 0 ? values.map(Math.log10) : [0];
  const first = Math.floor(Math.min(...logs));
  const steps = Math.floor(Math.max(...logs)) + 1 - first;
  return {
    name,
    ticks: Array.from({ length: steps + 1 }, (_, i) => Number(`1e${first + i}`)),
    share: (value) => (Math.log10(value) - first) / steps,
  };
}

/** A panel's grid and scales, and the way from a pair of values to a place in it. */
export function drawAxes(across: Axis, up: Axis): { svg: string[]; place(pair: number[]): number[] } {
  const { width, height } = PANEL;
  const x = (value: number): number => Number((across.share(value) * width).toFixed(1));
  const y = (value: number): number => Number(((1 - up.share(value)) * height).toFixed(1));
  const grid = [
    ...across.ticks.map((at) => `M${x(at)} 0v${height}`),
    ...up.ticks.map((at) => `M0 ${y(at)}h${width}`),
  ];
  const svg = [
    `<path d="${grid.join('')}" stroke="#e3e3e3"/>`,
    ...across.ticks.map((at) => text(x(at), height + 17, 'middle', at)),
    ...up.ticks.map((at) => text(-7, y(at) + 4, 'end', String(at).replace('-', '−'))),
    text(width / 2, height + 38, 'middle', across.name),
    `<g transform="rotate(-90)">${text(-height / 2, -44, 'middle', up.name)}</g>`,
  ];
  return { svg, place: ([a, b]) => [x(a), y(b)] };
}
