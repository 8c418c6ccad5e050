// Tells the host of a range block, so that only the kernels know how blocks and maps are packed.
import { BlockField, COPY, SHRINK } from '../../../src/adaptive/constants';
import { TRANSPOSE } from '../../../src/geometry/constants';
import { blockAt, dxOf, dyOf, gainOf, isometryOf, kindOf } from '../blocks';
import { centredStart } from './attractor';

export const BLOCK_FIELDS = memory.data(4 * i32(BlockField.Count), 4);

function setField(field: BlockField, value: i32): void {
  store<i32>(BLOCK_FIELDS + 4 * field, value);
}

export function describeBlock(index: i32): void {
  const block = blockAt(index);
  const map = block.map;
  const width = 1 << i32(block.logWidth);
  const height = 1 << i32(block.logHeight);
  setField(BlockField.X, block.x);
  setField(BlockField.Y, block.y);
  setField(BlockField.Width, width);
  setField(BlockField.Height, height);
  setField(BlockField.Mean, block.mean);
  setField(BlockField.Kind, kindOf(map));
  setField(BlockField.Gain, kindOf(map) === COPY ? 32 : gainOf(map));
  setField(BlockField.Isometry, isometryOf(map));
  if (kindOf(map) === SHRINK) {
    const transposed = (isometryOf(map) & TRANSPOSE) !== 0;
    setField(BlockField.DomainX, 2 * (centredStart(block.x, width, transposed ? height : width) + dxOf(map)));
    setField(
      BlockField.DomainY,
      2 * (centredStart(block.y, height, transposed ? width : height) + dyOf(map)),
    );
  } else {
    setField(BlockField.DomainX, dxOf(map) + block.x);
    setField(BlockField.DomainY, dyOf(map) + block.y);
  }
}
