// Planes enter and leave the kernels' memory in one piece, without gaps. Copying them row by row in JavaScript took a
// sixth of a process's first decode.
import { MAX_TILE } from '../../src/geometry/constants';
import { sampleAt } from './tile';

export const STAGE = heap.alloc(2 * MAX_TILE * MAX_TILE);

export function unstage(plane: usize, x: i32, y: i32, width: i32, height: i32): void {
  for (let row = 0; row < height; row++)
    memory.copy(sampleAt(plane, x, y + row), STAGE + 2 * row * width, 2 * width);
}

export function stage(plane: usize, width: i32, height: i32): void {
  for (let row = 0; row < height; row++)
    memory.copy(STAGE + 2 * row * width, sampleAt(plane, 0, row), 2 * width);
}
