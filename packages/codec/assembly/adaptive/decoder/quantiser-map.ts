// What the filter is told of the blocks.
import { blockAt, countBlocks } from '../blocks';
import { coarsenessOf, localQuantiser } from '../steps';
import { allocatePlane } from '../tile';
import { drawCopies, fillInOrder } from './attractor';

/** For each sample, how fine its block is, in proportion to the quantiser there; negative if the block is mapped. */
export const QUANTISER_MAP = allocatePlane();

export function drawQuantiserMap(): void {
  for (let index = 0; index < countBlocks(); index++) {
    const block = blockAt(index);
    const coarseness = coarsenessOf(block.x, block.y, block.logWidth, block.logHeight);
    const value = ((13 - i32(block.logWidth + block.logHeight)) * localQuantiser(coarseness)) >> 5;
    fillInOrder(QUANTISER_MAP, block, block.map ? -value : value);
  }
  drawCopies(QUANTISER_MAP);
}
