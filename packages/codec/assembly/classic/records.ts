// A plane's maps, and the two planes that they are iterated between. Rows have no gaps.
import { BORDER } from '../../src/classic/constants';
import { MAX_TILE } from '../../src/geometry/constants';

/** In the order of `Field`, in src/classic/kernels.ts. */
@unmanaged
export class Block {
  x: i16 = 0;
  y: i16 = 0;
  log: i16 = 0;
  value: i16 = 0;
  /** In 1024ths. */
  contrast: i16 = 0;
  domainX: i16 = 0;
  domainY: i16 = 0;
  isometry: i16 = 0;
}

const PLANE_BYTES: i32 = 2 * (MAX_TILE + 2 * BORDER) * (MAX_TILE + 2 * BORDER);

export const RECORDS = heap.alloc((offsetof<Block>() * MAX_TILE * MAX_TILE) / 4);
export const FIRST = heap.alloc(PLANE_BYTES);
export const SECOND = heap.alloc(PLANE_BYTES);

export function blockAt(index: i32): Block {
  return changetype<Block>(RECORDS + index * offsetof<Block>());
}
