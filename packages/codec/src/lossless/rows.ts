import type { Steps } from '../work.js';

/** Even the slowest rows, of noise in four channels, take a few milliseconds each. */
const ROWS_IN_A_STEP = 8;

/** Visits a tile's rows from the top, with pauses. It stops, and gives false, once `isWanted` does. */
export function* eachRow(height: number, visit: (y: number) => void, isWanted = () => true): Steps<boolean> {
  for (let y = 0; y < height; y++) {
    if (!isWanted()) return false;
    visit(y);
    if ((y + 1) % ROWS_IN_A_STEP === 0) yield;
  }
  return true;
}
