// "Pixels"
import { clamp, toSample } from './arithmetic.js';
import type { Area } from './container.js';
import { Grid } from './grid.js';

/** A tile's half-size chroma, at the tile's size. */
export function doubled(P: Grid, { width, height }: Pick<Area, 'width' | 'height'>): Grid {
  const half = Grid.of(Math.ceil(width / 2), Math.ceil(height / 2), (x, y) => P.at(x, y));
  const tall = Grid.of(half.width, height, (x, y) => split((v) => half.at(x, v), y));
  return Grid.of(width, height, (x, y) => toSample(split((u) => tall.at(u, y), x)));
}

/** Sample number `i` of a line that is doubled. */
function split(line: (i: number) => number, i: number): number {
  const [before, s, after] = [line((i >> 1) - 1), line(i >> 1), line((i >> 1) + 1)];
  const d = (after - before + 4) >> 3;
  return i % 2 === 0 ? s - d : s + d;
}

/** One pixel's grey or colour, from its sample in each plane. */
export function pixel(samples: number[]): number[] {
  const [Y, U, V] = samples;
  if (samples.length === 1) return [clamp((Y + 2056) >> 4, 0, 255)];
  const t = Y + 2056 + ((6554 * U + 16384) >> 15) + ((9830 * V + 16384) >> 15);
  return [t + V, t - V, t - 2 * U].map((value) => clamp(value >> 4, 0, 255));
}
