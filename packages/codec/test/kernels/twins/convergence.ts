// The twins of decoder/convergence.ts and encoder/weaken.ts.
import { samplesOf } from '../../../../../test/reference/attractor.js';
import type { Grid } from '../../../../../test/reference/grid.js';
import type { KeptBlock } from '../harness.js';
import { average } from './nodes.js';

/** Only small changes need telling apart, so the mean square counts none as larger than this. */
const CAP = 2047;

function changes(picture: Grid, kept: Grid): number[] {
  const found: number[] = [];
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) found.push(Math.abs(picture.at(x, y) - kept.at(x, y)));
  }
  return found;
}

export const largestChange = (picture: Grid, kept: Grid) =>
  changes(picture, kept).reduce((a, b) => Math.max(a, b));

export const meanSquareChange = (picture: Grid, kept: Grid) =>
  average(changes(picture, kept).map((change) => Math.min(change, CAP) ** 2));

/** A block whose 2:1 map has a quarter less contrast, down to ¼, if any sample of it has moved by more than `tolerance`. */
export function weaken(block: KeptBlock, picture: Grid, kept: Grid, tolerance: number): KeptBlock {
  const { map } = block;
  const before = samplesOf(kept, block);
  const moved = samplesOf(picture, block).some((sample, i) => Math.abs(sample - before[i]) > tolerance);
  if (map?.kind !== 'shrink' || !moved || map.gain <= 8) return block;
  return { ...block, map: { ...map, gain: map.gain - 8 } };
}
