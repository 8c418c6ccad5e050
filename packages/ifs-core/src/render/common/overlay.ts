import { locate } from '../../analysis/address.js';
import { applyMap } from '../../maps/affine.js';
import { distance, type Point } from '../../maps/vector.js';
import { paintMarks, type Stroke } from '../../picture/marks.js';
import { isLight, type Rgba, WHITE } from '../../picture/palette.js';
import { type AnyRaster, levelScale } from '../../picture/raster.js';
import type { System } from '../../systems/system.js';
import { type Sheet, toPixels } from './canvas.js';
import { type RenderOptions, styleOf } from './options.js';

const BLACK: Rgba = [0, 0, 0, 255];
const ACCENT: Rgba = [255, 77, 109, 255];

/** How marks stand out from a picture. */
export interface Pen {
  ink: Rgba;
  halo: Rgba;
  /** Half a line's width, in pixels. */
  unit: number;
}

export function penFor({ width, height }: Sheet, background: Rgba): Pen {
  const [ink, halo] = isLight(background) ? [BLACK, WHITE] : [WHITE, BLACK];
  return { ink, halo, unit: Math.max(0.8, Math.max(width, height) / 800) };
}

/** Arrows from point to point, and a dot on each. The first is red, unless `colourOf` says otherwise. */
export function pathMarks(
  path: readonly Point[],
  { ink, halo, unit }: Pen,
  colourOf = (step: number): Rgba => (step === 0 ? ACCENT : ink),
): Stroke[] {
  const lines = path.slice(1).flatMap((to, i) => arrow(path[i], to, unit));
  const dots = path.map((point, step) => [
    { points: [point], radius: 6.5 * unit, colour: halo },
    { points: [point], radius: 5 * unit, colour: colourOf(step) },
  ]);
  return [
    ...lines.map((points) => ({ points, radius: 2 * unit, colour: halo })),
    ...lines.map((points) => ({ points, radius: unit, colour: ink })),
    ...dots.reverse().flat(),
  ];
}

function arrow(from: Point, to: Point, unit: number): Point[][] {
  const angle = Math.atan2(from[1] - to[1], from[0] - to[0]);
  const back = (length: number, turn: number): Point => [
    to[0] + length * unit * Math.cos(angle + turn),
    to[1] + length * unit * Math.sin(angle + turn),
  ];
  const head = distance(from, to) > 24 * unit ? [[back(20, -0.25), back(7, 0), back(20, 0.25)]] : [];
  return [[from, to], ...head];
}

/** The shift map's orbit of the address in `options.orbit`, if there is one. */
export function orbitMarks(sheet: Sheet, system: System, options: RenderOptions): Stroke[] {
  if (options.orbit === undefined) return [];
  const { orbit, cell } = locate(system, options.orbit);
  const place = toPixels(sheet, system, options);
  const points = orbit.map(({ point }) => applyMap(place, point));
  // An endless address comes back to the first point of its cycle.
  const path = cell ? points : [...points, points[orbit.findIndex((step) => step.address.startsWith('('))]];
  return pathMarks(path, penFor(sheet, styleOf(options, system.look).background));
}

/** A picture with no more lit pixels than this looks blank. */
const FEW_PIXELS = 128;

/** Draws dots over the pixels of an attractor that is only a few points. */
export function enlargeSpecks(image: AnyRaster, background: Rgba): void {
  const { width, height, data } = image;
  const radius = Math.min(width, height) / 300;
  // A dot within its own pixel would only make that pixel more opaque.
  if (radius <= 0.5) return;
  const scale = levelScale(image);
  const [r, g, b, a] = background.map((value) => scale * value);
  const lit: number[] = [];
  for (let at = 0; at < data.length; at += 4) {
    const empty = data[at] === r && data[at + 1] === g && data[at + 2] === b && data[at + 3] === a;
    if (!empty && lit.push(at / 4) > FEW_PIXELS) return;
  }
  const specks = lit.map((i) => ({
    points: [[(i % width) + 0.5, Math.floor(i / width) + 0.5]],
    radius,
    colour: Array.from(data.subarray(4 * i, 4 * i + 4), (value) => value / scale),
  }));
  paintMarks(image, specks);
}
