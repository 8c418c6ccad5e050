// The step map's symbols, with which the stream of a tile's first plane begins.
import { CELL_LOG, CELLS_ACROSS, MAX_CELL } from '../../../src/adaptive/constants';
import { STEP_MAP } from '../steps';
import { clamp, hasStepMap, isGuided, tileHeight, tileWidth } from '../tile';
import { decideAdaptively } from './decisions';

/** For each of three degrees of difference between a cell's neighbours: changes, falls, goes further. */
const PROBABILITIES = memory.data(4 * 9, 4);

export function codeStepMap(): void {
  if (!hasStepMap || isGuided) return;
  for (let at = 0; at < 4 * 9; at += 4) store<i32>(PROBABILITIES + at, 32768);
  for (let row = 0; row << CELL_LOG < tileHeight; row++) {
    for (let column = 0; column << CELL_LOG < tileWidth; column++) {
      const at = STEP_MAP + row * CELLS_ACROSS + column;
      const left: i32 = column ? load<u8>(at - 1) : row ? load<u8>(at - CELLS_ACROSS) : 0;
      const top: i32 = row ? load<u8>(at - CELLS_ACROSS) : left;
      const prediction = (left + top) >> 1;
      const change = codeChange(PROBABILITIES + 12 * min(abs(left - top), 2), i32(load<u8>(at)) - prediction);
      store<u8>(at, clamp(prediction + change, 0, MAX_CELL));
    }
  }
}

function codeChange(probabilities: usize, change: i32): i32 {
  if (!decideAdaptively(probabilities, change !== 0)) return 0;
  const falls = decideAdaptively(probabilities + 4, change < 0);
  let size = 1;
  while (size < MAX_CELL && decideAdaptively(probabilities + 8, abs(change) > size)) size++;
  return falls ? -size : size;
}
