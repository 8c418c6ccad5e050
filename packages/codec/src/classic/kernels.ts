// The arithmetic on samples. It is done by WebAssembly SIMD kernels, and `plain/` has the same in plain loops.
import type { Size } from '../geometry/rectangles.js';
import type { Plane } from '../planes.js';
import type { Block, PlaneRules } from './blocks.js';

/** A plane's maps, packed for the kernels and for other threads. */
export interface Operator extends Size {
  /** Whether a domain's mean is taken from it, as in the mean form. */
  removesMeans: boolean;
  /** For each block: x, y, log, value, contrast in 1024ths, the domain's x and y, and the isometry. */
  records: Int16Array;
}

export const RECORD = 8;

export function operatorOf(blocks: Block[], { width, height, form, contrastStep }: PlaneRules): Operator {
  const records = new Int16Array(RECORD * blocks.length);
  for (let index = 0, at = 0; index < blocks.length; index++) {
    const block = blocks[index];
    records[at++] = block.x;
    records[at++] = block.y;
    records[at++] = block.log;
    records[at++] = block.value;
    records[at++] = block.contrast * contrastStep;
    records[at++] = block.domainX;
    records[at++] = block.domainY;
    records[at++] = block.isometry;
  }
  return { width, height, removesMeans: form === 'mean', records };
}

/** How many samples beyond each edge of a plane the filter reads. */
export const BORDER = 2;
/** The filter's strength is the largest step that it smooths, in quarters of a level. */
export const STRENGTH_UNIT = 4;

export interface DecoderKernels {
  /** Applies the maps `count` times. Without a start, each block begins flat, at its value. */
  iterate(operator: Operator, count: number, start?: Plane): Plane;
  /** Smooths the blocks' edges. `bordered` is their plane with `BORDER` samples around it. */
  deblock(operator: Operator, bordered: Plane, strength: number): Plane;
  /** How far two planes of one size are apart. */
  distance(a: Plane, b: Plane): { largest: number; rms: number };
}
