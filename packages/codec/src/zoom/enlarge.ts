// Doubling a picture again and again: P(k) = interpolate(P(k − 1)) + D(k), where the maps give the detail D(k).
import { toPixels, toPlanes } from '../format/planes.js';
import { grow, type Rectangle } from '../format/tiles.js';
import type { Plane } from '../kernels.js';
import type { Piece } from '../pieces.js';
import { detailAt, type TileDetail } from './detail.js';
import { type Field, fieldOf, interpolate, TAPS } from './field.js';

/** How many encoded pixels around an area have a say in it: `TAPS` at each octave, and the octaves halve. */
export const REACH = 2 * TAPS + 1;

/** The samples of the octave below that `interpolate` needs to cover `area`. */
function below({ x, y, width, height }: Rectangle): Rectangle {
  const [left, top] = [Math.floor(x / 2), Math.floor(y / 2)];
  const [right, bottom] = [Math.ceil((x + width) / 2), Math.ceil((y + height) / 2)];
  return grow({ x: left, y: top, width: right - left, height: bottom - top }, TAPS);
}

function round(field: Field, { x, y, width, height }: Rectangle): Plane {
  const samples = new Int16Array(width * height);
  for (let row = 0, to = 0; row < height; row++) {
    let from = (y - field.y + row) * field.width + x - field.x;
    for (let column = 0; column < width; column++) samples[to++] = Math.floor(field.samples[from++] + 0.5);
  }
  return { width, height, samples };
}

function part(field: Field, area: Rectangle): Field {
  const samples = new Float32Array(area.width * area.height);
  for (let row = 0; row < area.height; row++) {
    const from = (area.y - field.y + row) * field.width + area.x - field.x;
    samples.set(field.samples.subarray(from, from + area.width), row * area.width);
  }
  return { ...area, samples };
}

/** The pixels of `area` after `octaves` doublings. `base` holds the picture as far as `REACH` around it. */
export function enlarge(base: Piece, details: TileDetail[], octaves: number, area: Rectangle): Piece {
  const held = { x: base.x, y: base.y, width: base.pixels.width, height: base.pixels.height };
  const planes = toPlanes(base.pixels, false).map((plane, index) => {
    const draw = (octave: number, wanted: Rectangle): Field => {
      if (octave === 0) return fieldOf(plane, held, wanted);
      const field = interpolate(draw(octave - 1, below(wanted)));
      const detail = detailAt(details, index, octave, field).samples;
      for (let at = 0; at < detail.length; at++) field.samples[at] += 0.5 * detail[at];
      return part(field, wanted);
    };
    return round(draw(octaves, area), area);
  });
  return { x: area.x, y: area.y, pixels: toPixels(planes, area, false) };
}
