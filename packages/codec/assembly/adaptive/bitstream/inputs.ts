// The model's inputs: three stretches of notes along each edge, facts about the block and its plane, and for chroma
// what the planes before it show.
import { MAX_INPUTS, PLANE_INPUTS } from '../../../src/adaptive/constants';
import { perStep } from '../steps';

/** Where there is a step map, the block's coarseness takes the place of the plane's second fact. */
export const COARSENESS_INPUT: i32 = PLANE_INPUTS + 1;
export const INPUTS = memory.data(2 * MAX_INPUTS, 16);

const MAX_INPUT: i16 = 4095;

/** Eight differences of samples, counted in the block's steps. */
export function inSteps(samples: v128): v128 {
  const factor = i32x4.splat(perStep);
  const steps = i16x8.narrow_i32x4_s(
    i32x4.shr_s(i32x4.mul(i32x4.extend_low_i16x8_s(samples), factor), 11),
    i32x4.shr_s(i32x4.mul(i32x4.extend_high_i16x8_s(samples), factor), 11),
  );
  return i16x8.max_s(i16x8.min_s(steps, i16x8.splat(MAX_INPUT)), i16x8.splat(-MAX_INPUT));
}
