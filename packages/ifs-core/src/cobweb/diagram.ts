import { describeValue } from '../arguments.js';
import { IfsError } from '../errors.js';
import type { Point } from '../maps/vector.js';
import { clamp, largest, range, smallest } from '../numbers.js';
import { pathThrough, svgDocument } from '../picture/svg.js';
import { type Cobweb, FAMILIES, type Stability } from './cobweb.js';

const PLOT = 480;
const [LEFT, TOP, RIGHT, BOTTOM] = [60, 52, 24, 84];
/** An even number of segments puts the tent's peak on a vertex. */
const CURVE_SEGMENTS = 400;
/** The frame follows an orbit this far beyond the unit interval and its start, and no further. */
const FURTHEST = 2;
const INK = { text: '#1f2937', grid: '#e5e7eb', diagonal: '#9ca3af', curve: '#2563eb', web: '#ea580c' };
const DOT_FILLS: Record<Stability, string> = {
  attracting: INK.text,
  repelling: '#ffffff',
  neutral: INK.diagonal,
};

const short = (value: number): string => String(Number(value.toPrecision(4))).replace('-', '−');

const label = (x: number, y: number, anchor: string, text: string): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${text}</text>`;

const dot = ([x, y]: Point, fill: string, stroke = INK.text, radius = 6): string =>
  `<circle cx="${x.toFixed(2)}" cy="${y.toFixed(2)}" r="${radius}" fill="${fill}" stroke="${stroke}" stroke-width="2"/>`;

const line = (points: Point[], stroke: string, width: number): string =>
  `<path d="${pathThrough(points)}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-linejoin="round"/>`;

function spanOf({ orbit, from, fixedPoints }: Cobweb): number[] {
  const [least, most] = [Math.min(0, from) - FURTHEST, Math.max(1, from) + FURTHEST];
  const shown = [0, 1, ...orbit, ...fixedPoints.map(({ x }) => x)].filter((x) => x >= least && x <= most);
  return [smallest(shown), largest(shown)];
}

/** Round numbers, five to ten of them. */
function ticksOf(low: number, high: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = decade * ([5, 2].find((times) => (high - low) / (times * decade) >= 4) ?? 1);
  const first = Math.ceil(low / step);
  return range(Math.floor(high / step + 1e-9) - first + 1).map((i) => (first + i) * step);
}

/** The web diagram: up or down to the graph, across to the diagonal, and again. */
export function cobwebSvg(web: Cobweb): string {
  if (!Object(web).orbit)
    throw new IfsError('bad-option', `expected what cobweb returns, not ${describeValue(web)}`);
  const { at, formula } = FAMILIES[web.map];
  const [low, high] = spanOf(web);
  // Far points are held in, since viewers draw huge coordinates badly.
  const scaled = (value: number): number =>
    clamp((PLOT * (value - low)) / (high - low), -100 * PLOT, 100 * PLOT);
  const place = (x: number, y: number): Point => [LEFT + scaled(x), TOP + PLOT - scaled(y)];

  const axes = ticksOf(low, high).flatMap((tick) => [
    line([place(tick, low), place(tick, high)], INK.grid, 1),
    line([place(low, tick), place(high, tick)], INK.grid, 1),
    label(place(tick, low)[0], TOP + PLOT + 22, 'middle', short(tick)),
    label(LEFT - 10, place(low, tick)[1] + 5, 'end', short(tick)),
  ]);
  const xs = [...range(CURVE_SEGMENTS + 1).map((i) => low + ((high - low) * i) / CURVE_SEGMENTS), 0.5].sort(
    (a, b) => a - b,
  );
  const start = place(web.from, 0);
  const threads = web.orbit.slice(1).flatMap((x, i) => [place(web.orbit[i], x), place(x, x)]);
  const marks = web.fixedPoints.flatMap(({ x, slope, stability }, i) => {
    const y = TOP + PLOT + 48 + 20 * i;
    const key = label(LEFT + 22, y + 5, 'start', `x = ${short(x)} is ${stability} (slope ${short(slope)})`);
    const inFrame = x >= low && x <= high ? [dot(place(x, x), DOT_FILLS[stability])] : [];
    return [...inFrame, dot([LEFT + 6, y], DOT_FILLS[stability]), key];
  });
  const title = `x → ${formula(web.parameter).replace('-', '−')}, from ${short(web.from)}`;
  return svgDocument(LEFT + PLOT + RIGHT, TOP + PLOT + BOTTOM, title, [
    '<rect width="100%" height="100%" fill="#ffffff"/>',
    `<clipPath id="plot"><rect x="${LEFT - 1}" y="${TOP - 1}" width="${PLOT + 2}" height="${PLOT + 2}"/></clipPath>`,
    `<g font-family="sans-serif" font-size="14" fill="${INK.text}">`,
    `<g font-size="18">${label(LEFT + PLOT / 2, TOP - 20, 'middle', title)}</g>`,
    ...axes,
    '<g clip-path="url(#plot)">',
    line([place(low, low), place(high, high)], INK.diagonal, 1.5),
    line([start, ...threads], INK.web, 1),
    line(
      xs.map((x) => place(x, at(web.parameter, x))),
      INK.curve,
      2.5,
    ),
    '</g>',
    dot(start, INK.web, INK.web, 2),
    ...marks,
    '</g>',
  ]);
}
