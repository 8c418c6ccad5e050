import { locate } from '../../analysis/address.js';
import { applyMap } from '../../maps/affine.js';
import type { Point } from '../../maps/vector.js';
import { clamp } from '../../numbers.js';
import { isLight, type Rgba, WHITE } from '../../picture/palette.js';
import type { Raster } from '../../picture/raster.js';
import type { System } from '../../systems/system.js';
import { canvasFor, projectionOf } from './canvas.js';
import { type Rendering, type RenderOptions, styleOf } from './options.js';

const BLACK: Rgba = [0, 0, 0, 255];
const ACCENT: Rgba = [255, 77, 109, 255];

/** Draws the shift map's orbit of an address over a picture: arrows from point to point, and the first in red. */
export function drawOrbit(
  { image, view }: Rendering,
  system: System,
  address: string,
  options: RenderOptions,
): void {
  const { orbit, cell } = locate(system, address);
  const { toCells } = canvasFor(view, { size: image }, false);
  const points = orbit.map(({ point }) => applyMap(toCells, applyMap(projectionOf(system, options), point)));
  // An endless address comes back to the first point of its cycle.
  const path = cell ? points : [...points, points[orbit.findIndex((step) => step.address.startsWith('('))]];
  const [ink, halo] = isLight(styleOf(options, system.look).background) ? [BLACK, WHITE] : [WHITE, BLACK];
  const unit = Math.max(0.8, Math.max(image.width, image.height) / 800);
  const strokes = path.slice(1).flatMap((to, i) => arrow(path[i], to, unit));
  for (const [from, to] of strokes) stroke(image, from, to, 2 * unit, halo);
  for (const [from, to] of strokes) stroke(image, from, to, unit, ink);
  for (const [i, point] of [...points.entries()].reverse()) {
    stroke(image, point, point, 6.5 * unit, halo);
    stroke(image, point, point, 5 * unit, i === 0 ? ACCENT : ink);
  }
}

function arrow(from: Point, to: Point, unit: number): Point[][] {
  const angle = Math.atan2(from[1] - to[1], from[0] - to[0]);
  const back = (length: number, turn: number): Point => [
    to[0] + length * unit * Math.cos(angle + turn),
    to[1] + length * unit * Math.sin(angle + turn),
  ];
  const head = Math.hypot(from[0] - to[0], from[1] - to[1]) > 24 * unit ? [-0.25, 0.25] : [];
  return [[from, to], ...head.map((turn) => [back(7, 0), back(20, turn)])];
}

/** Paints all pixels within `radius` of a segment, with smooth edges. */
function stroke(
  { width, height, data }: Raster,
  [x0, y0]: Point,
  [x1, y1]: Point,
  radius: number,
  colour: Rgba,
): void {
  const [dx, dy, reach] = [x1 - x0, y1 - y0, radius + 1];
  const within = (a: number, b: number, size: number): number[] => [
    Math.max(0, Math.floor(Math.min(a, b) - reach)),
    Math.min(size, Math.max(a, b) + reach),
  ];
  const [top, bottom] = within(y0, y1, height);
  for (let y = top; y < bottom; y++) {
    const [enter, leave] = [-1, 1].map(
      (side) => x0 + dx * (dy === 0 ? (side + 1) / 2 : clamp((y + side * reach - y0) / dy, 0, 1)),
    );
    const [left, right] = within(enter, leave, width);
    for (let x = left; x < right; x++) {
      const along = clamp(((x + 0.5 - x0) * dx + (y + 0.5 - y0) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const cover = clamp(
        radius + 0.5 - Math.hypot(x + 0.5 - x0 - along * dx, y + 0.5 - y0 - along * dy),
        0,
        1,
      );
      for (let c = 0, at = 4 * (y * width + x); c < 4; c++)
        data[at + c] += Math.round(cover * (colour[c] - data[at + c]));
    }
  }
}

/** A picture with no more lit pixels than this looks blank. */
const FEW_PIXELS = 128;

/** Draws dots over the pixels of an attractor that is only a few points. */
export function enlargeSpecks(image: Raster, background: Rgba): void {
  const { width, height, data } = image;
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const [empty] = new Int32Array(Uint8Array.from(background).buffer);
  const lit: number[] = [];
  for (let i = 0; i < pixels.length; i++) if (pixels[i] !== empty && lit.push(i) > FEW_PIXELS) return;
  const specks = lit.map((i) => ({
    at: [(i % width) + 0.5, Math.floor(i / width) + 0.5],
    colour: [...data.subarray(4 * i, 4 * i + 4)],
  }));
  for (const { at, colour } of specks) stroke(image, at, at, Math.min(width, height) / 300, colour);
}
