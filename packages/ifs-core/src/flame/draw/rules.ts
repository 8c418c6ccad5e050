// The tables that a flame's game is played by.
import { type AliasTables, buildAliasTables } from '../../attractor/alias-tables.js';
import { colourAt } from '../../picture/palette.js';
import { type Flame, PALETTE_SIZE } from '../flame.js';

/** Many flames never settle, and how they look depends on how long an orbit lasts. These lengths are flam3's. */
export const ORBIT = 10_000;
export const UNSEEN_STEPS = 15;

/** What an opaque white point adds to each word of a cell. */
export const UNIT = 1024;

/** A smooth palette is looked up too, with four shades to each of its colours. A point takes the nearest. */
export const SHADES = 4 * PALETTE_SIZE;

/** For each transform, the chance of it or any before it. The last is exactly 1. */
export function cumulativeChances({ transforms }: Flame): number[] {
  let total = 0;
  return transforms.map(({ weight }) => (total += weight)).map((partial) => partial / total);
}

/** An alias table for what follows each transform, and after those one for a point that has just started. Only chaos weights need them. */
export function aliasTablesFor({ transforms }: Flame): AliasTables | undefined {
  if (transforms.every(({ chaos }) => chaos.every((factor) => factor === 1))) return undefined;
  const weights = transforms.map(({ weight }) => weight);
  const rows = transforms.map(({ chaos }) => weights.map((weight, next) => weight * (chaos[next] ?? 1)));
  // After a transform that nothing may follow, the choice starts afresh.
  return buildAliasTables([
    ...rows.map((row) => (row.some((weight) => weight > 0) ? row : weights)),
    weights,
  ]);
}

/** What an opaque point of each shade adds to the four words of a cell. */
export function inksFor({ palette, smoothPalette }: Flame): Int32Array {
  const inks = new Int32Array(4 * SHADES);
  for (let shade = 0; shade < SHADES; shade++) {
    const place = (shade / SHADES) * PALETTE_SIZE;
    const colour = smoothPalette ? colourAt(palette, place / (PALETTE_SIZE - 1)) : palette[Math.floor(place)];
    const weight = (UNIT * colour[3]) / 255;
    inks.set(
      [...colour.slice(0, 3), 255].map((value) => Math.round((value / 255) * weight)),
      4 * shade,
    );
  }
  return inks;
}
