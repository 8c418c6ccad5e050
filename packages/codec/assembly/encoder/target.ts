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

/**
 * Large flat blocks show as bands in a sky, which squared error hardly notices. So a map earns this much error for
 * each doubling of its area past `SMOOTHNESS_FROM`, but never more than `MAX_SMOOTHNESS_BITS` for one. It costs
 * about 0.5% in size at equal PSNR.
 */
export const SMOOTHNESS_ERROR: f32 = 35000;
export const SMOOTHNESS_FROM: f32 = 4.5;
export const MAX_SMOOTHNESS_BITS: f32 = 2.6;

export function smoothnessBonus(logArea: i32): f32 {
  return (
    min(SMOOTHNESS_ERROR * bitsPerError, MAX_SMOOTHNESS_BITS) * max<f32>(f32(logArea) - SMOOTHNESS_FROM, 0)
  );
}
