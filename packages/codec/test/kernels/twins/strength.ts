// The twin of encoder/strength.ts. `filtered` is `picture` after the filter at full strength.
import type { Grid } from '../../../../../test/reference/grid.js';
import { globals } from '../harness.js';

const { ANTICIPATION, FULL_STRENGTH, MAX_STRENGTH } = globals;

export interface Pictures {
  original: Grid;
  picture: Grid;
  filtered: Grid;
}

/** Tries every strength, where the kernel solves for the best. */
export function filterStrength(pictures: Pictures): number {
  const errors = Array.from({ length: MAX_STRENGTH + 1 }, (_, strength) => errorAt(pictures, strength));
  return errors.indexOf(Math.min(...errors));
}

function errorAt({ original, picture, filtered }: Pictures, strength: number): number {
  let error = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const correction = ((filtered.at(x, y) - picture.at(x, y)) * strength) / FULL_STRENGTH;
      error += (picture.at(x, y) + correction - original.at(x, y)) ** 2;
    }
  }
  return error;
}

/** What to aim at: the original, less the share of the filter's correction that can be counted on. */
export function anticipate({ original, picture, filtered }: Pictures, x: number, y: number): number {
  return original.at(x, y) - ANTICIPATION * (filtered.at(x, y) - picture.at(x, y));
}
