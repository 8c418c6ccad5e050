import { SHRINK } from '../../../src/adaptive/constants';
import { Block, blockAt, contrastOf, countBlocks, kindOf, withContrast } from '../blocks';
import { PICTURE } from '../decoder/attractor';
import { KEPT } from '../decoder/convergence';
import { sampleAt } from '../tile';

function hasMoved(block: Block, tolerance: i32): bool {
  for (let y = 0; y < 1 << i32(block.logHeight); y++) {
    for (let x = 0; x < 1 << i32(block.logWidth); x++) {
      const at = sampleAt(0, x + block.x, y + block.y);
      if (abs(i32(load<i16>(PICTURE + at)) - load<i16>(KEPT + at)) > tolerance) return true;
    }
  }
  return false;
}

/**
 * Takes a quarter off the contrast of each block where `PICTURE` and `KEPT` differ by more than `tolerance`,
 * down to a contrast of ¼. Returns how many blocks it changed.
 */
export function weakenUnsettled(tolerance: i32): i32 {
  let weakened = 0;
  for (let index = 0; index < countBlocks(); index++) {
    const block = blockAt(index);
    const contrast = contrastOf(block.map);
    if (kindOf(block.map) !== SHRINK || contrast < 2 || !hasMoved(block, tolerance)) continue;
    block.map = withContrast(block.map, contrast - 1);
    weakened++;
  }
  return weakened;
}
