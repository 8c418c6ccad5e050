// Rectangles of real samples, and the two steps between one octave and the next.
import { grow, type Rectangle } from '../format/tiles.js';
import type { Plane } from '../kernels.js';

/** Part of a plane at some octave, in rows from the top. */
export interface Field extends Rectangle {
  samples: Float32Array;
}

export function blankField({ x, y, width, height }: Rectangle): Field {
  return { x, y, width, height, samples: new Float32Array(width * height) };
}

/** The samples of `area`, from a plane of which `held` is in use. Beyond that, its edge repeats. */
export function fieldOf(plane: Plane, held: Rectangle, area: Rectangle): Field {
  const field = blankField(area);
  const { samples } = field;
  for (let y = 0, to = 0; y < area.height; y++) {
    const row = Math.min(Math.max(area.y + y - held.y, 0), held.height - 1) * plane.width;
    for (let x = 0; x < area.width; x++)
      samples[to++] = plane.samples[row + Math.min(Math.max(area.x + x - held.x, 0), held.width - 1)];
  }
  return field;
}

/** The mean of each 2×2 cell. The field's corners must be even. */
export function halve({ x, y, width, height, samples }: Field): Field {
  const half = blankField({ x: x / 2, y: y / 2, width: width / 2, height: height / 2 });
  for (let row = 0, to = 0; row < height; row += 2) {
    for (let from = row * width, end = from + width; from < end; from += 2)
      half.samples[to++] =
        (samples[from] + samples[from + 1] + samples[from + width] + samples[from + width + 1]) / 4;
  }
  return half;
}

/** `interpolate` loses this many samples of its input on each side. */
export const TAPS = 2;
/** Of the one quartic whose means over five samples are those samples, these give its mean over half the middle one. */
const NEAR = 22 / 128;
const FAR = -3 / 128;

/** Twice the size, smooth, and such that `halve` undoes it. */
export function interpolate(coarse: Field): Field {
  const inner = grow(coarse, -TAPS);
  const width = 2 * inner.width;
  const source = coarse.samples;
  const wide = new Float32Array(width * coarse.height);
  for (let row = 0, to = 0; row < coarse.height; row++) {
    for (let at = row * coarse.width + TAPS, end = at + inner.width; at < end; at++) {
      const slope = NEAR * (source[at + 1] - source[at - 1]) + FAR * (source[at + 2] - source[at - 2]);
      wide[to++] = source[at] - slope;
      wide[to++] = source[at] + slope;
    }
  }
  const fine = blankField({ x: 2 * inner.x, y: 2 * inner.y, width, height: 2 * inner.height });
  const { samples } = fine;
  for (let row = 0; row < inner.height; row++) {
    for (let at = (row + TAPS) * width, to = 2 * row * width, end = at + width; at < end; at++, to++) {
      const slope =
        NEAR * (wide[at + width] - wide[at - width]) + FAR * (wide[at + 2 * width] - wide[at - 2 * width]);
      samples[to] = wide[at] - slope;
      samples[to + width] = wide[at] + slope;
    }
  }
  return fine;
}
