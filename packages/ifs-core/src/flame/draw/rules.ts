// The tables that a flame's game is played by.
import { type Dice, loadDice } from '../../attractor/dice.js';
import { colourAt } from '../../picture/palette.js';
import { type Flame, PALETTE_SIZE } from '../flame.js';
import { UNIT } from './histogram.js';

/** Many flames never settle, and how they look depends on how long an orbit lasts. These lengths are flam3's. */
export const ORBIT = 10_000;
export const UNSEEN_STEPS = 15;

/** A smooth palette is looked up too, with four shades to each of its colours. */
export const SHADES = 4 * PALETTE_SIZE;

/** A die for what follows each transform, and after those one for a point that has just started. */
export function diceFor({ transforms }: Flame): Dice {
  const weights = transforms.map(({ weight }) => weight);
  const rows = transforms.map(({ chaos }) => weights.map((weight, next) => weight * (chaos[next] ?? 1)));
  // After a transform that nothing may follow, the choice starts afresh.
  return loadDice([...rows.map((row) => (row.some((weight) => weight > 0) ? row : weights)), weights]);
}

/** What an opaque point of each shade adds to the four words of a cell. */
export function inksFor({ palette, smoothPalette }: Flame): Int32Array {
  const inks = new Int32Array(4 * SHADES);
  for (let shade = 0; shade < SHADES; shade++) {
    const place = ((shade + 0.5) / SHADES) * PALETTE_SIZE;
    const colour = smoothPalette ? colourAt(palette, place / (PALETTE_SIZE - 1)) : palette[Math.floor(place)];
    inks.set([...colour.map((value) => Math.round((value / 255) * UNIT)), UNIT], 4 * shade);
  }
  return inks;
}

/**
 * How much each transform's points count, in `UNIT`s. Density shows by its logarithm, so half the opacity is a
 * tenth of the points. A point that has just started counts nothing.
 */
export const opacitiesFor = ({ transforms }: Flame): Int32Array =>
  Int32Array.of(...transforms.map(({ opacity }) => Math.round(UNIT * 10 ** Math.log2(opacity))), 0);
