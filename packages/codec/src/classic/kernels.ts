// The arithmetic on samples. It is done by WebAssembly SIMD kernels, and `plain/` has the same in plain loops.
import type { Size } from '../geometry/rectangles.js';
import type { Plane } from '../planes.js';
import type { Block, PlaneRules } from './blocks.js';

/** A plane's maps, packed for the kernels and for other threads. */
export interface Operator extends Size {
  /** Whether a domain's mean is taken from it, as in the mean form. */
  removesMeans: boolean;
  /** Each block's `Field`s. */
  records: Int16Array;
}

/** Where each field of a `Block` lies in its record. The contrast is in 1024ths there. */
export enum Field {
  X,
  Y,
  Log,
  Value,
  Contrast,
  DomainX,
  DomainY,
  Isometry,
}
export const RECORD = Field.Isometry + 1;

export function operatorOf(blocks: Block[], { width, height, form, contrastStep }: PlaneRules): Operator {
  const records = new Int16Array(RECORD * blocks.length);
  for (let index = 0, at = 0; index < blocks.length; index++, at += RECORD) {
    const block = blocks[index];
    records[at + Field.X] = block.x;
    records[at + Field.Y] = block.y;
    records[at + Field.Log] = block.log;
    records[at + Field.Value] = block.value;
    records[at + Field.Contrast] = block.contrast * contrastStep;
    records[at + Field.DomainX] = block.domainX;
    records[at + Field.DomainY] = block.domainY;
    records[at + Field.Isometry] = block.isometry;
  }
  return { width, height, removesMeans: form === 'mean', records };
}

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
