// The step in which a block's mean is counted. It shrinks as blocks grow, and follows the step map over the picture.
import { CELL_LOG, CELLS_ACROSS, MAX_CELL } from '../../src/adaptive/constants';
import { ROOT_LOG } from '../../src/geometry/constants';
import { hasStepMap, isHalved, quantiser } from './tile';

/** For each cell, by how many thirds of an octave its steps exceed the quantiser's. A tile's planes share it. */
export const STEP_MAP = memory.data(CELLS_ACROSS * CELLS_ACROSS);

/** By log₂ area, in 4096ths of the quantiser. The host fills it. */
export const STEP_SCALES = memory.data(4 * (2 * ROOT_LOG + 1), 4);
/** 4096 × 2^(n / 12). */
const TWELFTHS = memory.data<i32>([4096, 4340, 4598, 4871, 5161, 5468, 5793, 6137, 6502, 6889, 7298, 7732]);
const MAX_QUANTISER: i32 = 16383;

/** For each coarseness: a step and its reciprocal for each log area, then the quantiser. */
const ROW_BYTES: i32 = 128;
const STEPS = memory.data((4 * MAX_CELL + 1) * ROW_BYTES, 16);
const QUANTISER: i32 = ROW_BYTES - 4;

export function prepareSteps(): void {
  if (!hasStepMap) memory.fill(STEP_MAP, 0, CELLS_ACROSS * CELLS_ACROSS);
  for (let coarseness = 0; coarseness <= 4 * MAX_CELL; coarseness++) {
    const row = STEPS + coarseness * ROW_BYTES;
    const scaled = (quantiser * load<i32>(TWELFTHS + 4 * (coarseness % 12))) >> (12 - coarseness / 12);
    const local = min(scaled, MAX_QUANTISER);
    store<i32>(row, local, QUANTISER);
    for (let logArea = 0; logArea <= 2 * ROOT_LOG; logArea++) {
      const size = max(1, (local * load<i32>(STEP_SCALES + 4 * logArea) + 2048) >> 12);
      store<i32>(row + 8 * logArea, size);
      store<i32>(row + 8 * logArea, (1 << 18) / size, 4);
    }
  }
}

/** The sum of the cells under a block's four corners, and so in twelfths of an octave. */
export function coarsenessOf(x: i32, y: i32, logWidth: i32, logHeight: i32): i32 {
  const log = CELL_LOG - i32(isHalved);
  const top = STEP_MAP + (y >> log) * CELLS_ACROSS;
  const left = x >> log;
  if (max(logWidth, logHeight) <= log) return 4 * i32(load<u8>(top + left));
  const bottom = STEP_MAP + ((y + (1 << logHeight) - 1) >> log) * CELLS_ACROSS;
  const right = (x + (1 << logWidth) - 1) >> log;
  return (
    i32(load<u8>(top + left)) + load<u8>(top + right) + load<u8>(bottom + left) + load<u8>(bottom + right)
  );
}

export function localQuantiser(coarseness: i32): i32 {
  return load<i32>(STEPS + coarseness * ROW_BYTES, QUANTISER);
}

/** The step of the block last given to `chooseStep`, and 2¹⁸ over that. */
let step: i32 = 0;
let perStep: i32 = 0;

/** Returns the block's coarseness. */
export function chooseStep(x: i32, y: i32, logWidth: i32, logHeight: i32): i32 {
  const coarseness = inline.always(coarsenessOf(x, y, logWidth, logHeight));
  const at = STEPS + coarseness * ROW_BYTES + 8 * (logWidth + logHeight);
  step = load<i32>(at);
  perStep = load<i32>(at, 4);
  return coarseness;
}

export function blockStep(): i32 {
  return step;
}

const MAX_INPUT: i16 = 4095;

/** Eight differences of samples, counted in the block's steps, as inputs of the model. */
export function inSteps(samples: v128): v128 {
  const factor = i32x4.splat(perStep);
  const steps = i16x8.narrow_i32x4_s(
    i32x4.shr_s(i32x4.mul(i32x4.extend_low_i16x8_s(samples), factor), 11),
    i32x4.shr_s(i32x4.mul(i32x4.extend_high_i16x8_s(samples), factor), 11),
  );
  return i16x8.max_s(i16x8.min_s(steps, i16x8.splat(MAX_INPUT)), i16x8.splat(-MAX_INPUT));
}
