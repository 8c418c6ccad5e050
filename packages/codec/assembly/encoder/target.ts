// What the encoder aims at, and the price that it puts on missing.
import { allocatePlane } from '../tile';

export const ORIGINAL = allocatePlane();
/** The original, less what the filter is expected to add. */
export const TARGET = allocatePlane();

/** 1/λ. Every cost in the encoder is `error/λ + bits`, and so is counted in bits. */
export let bitsPerError: f32 = 0;

export function setLambda(lambda: f32): void {
  bitsPerError = 1 / lambda;
}
