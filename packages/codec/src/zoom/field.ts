// Rectangles of real samples, and the two steps between one octave and the next.
import type { Rectangle } from '../geometry/rectangles.js';
import type { Plane } from '../planes.js';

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

/** Interpolation reads this many samples to each side. */
export const TAPS = 2;

/**
 * How far the mean of a sample's second half lies above the sample, on the one quartic whose means are the five
 * samples around it. Those lie `step` apart.
 */
export function slopeAt(samples: Float32Array, at: number, step: number): number {
  return (
    (22 / 128) * (samples[at + step] - samples[at - step]) -
    (3 / 128) * (samples[at + 2 * step] - samples[at - 2 * step])
  );
}

/** Adds to `fine` the smooth doubling of `coarse` that `halve` undoes. The corners of `fine` must be even. */
export function addInterpolated(fine: Field, coarse: Field): void {
  const { width, height, samples } = fine;
  const wide = new Float32Array(width * (height / 2 + 2 * TAPS));
  const corner = (fine.y / 2 - TAPS - coarse.y) * coarse.width + fine.x / 2 - coarse.x;
  for (let row = corner | 0, to = 0; to < wide.length; row += coarse.width) {
    for (let at = row, end = to + width; to < end; at++) {
      const slope = slopeAt(coarse.samples, at, 1);
      wide[to++] = coarse.samples[at] - slope;
      wide[to++] = coarse.samples[at] + slope;
    }
  }
  for (let at = TAPS * width, to = 0; to < samples.length; to += width) {
    for (const end = to + width; to < end; at++, to++) {
      const slope = slopeAt(wide, at, width);
      samples[to] += wide[at] - slope;
      samples[to + width] += wide[at] + slope;
    }
  }
}

export function partOfField(field: Field, area: Rectangle): Field {
  if (area.width === field.width && area.height === field.height) return field;
  const part = blankField(area);
  for (let row = 0; row < area.height; row++) {
    const from = (area.y - field.y + row) * field.width + area.x - field.x;
    part.samples.set(field.samples.subarray(from, from + area.width), row * area.width);
  }
  return part;
}

export function planeOf({ width, height, samples }: Field): Plane {
  const rounded = new Int16Array(samples.length);
  for (let at = 0; at < samples.length; at++) rounded[at] = Math.floor(samples[at] + 0.5);
  return { width, height, samples: rounded };
}
