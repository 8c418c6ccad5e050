// The model's inputs: three segments of contexts along each edge, facts about the block and its plane, and for chroma
// what the planes before it show.
import { BLOCK_INPUTS, MAX_INPUTS, ONE } from '../../../src/adaptive/constants';
import { bitLength } from '../../common';
import { hasMaps, hasStepMap, quantiser } from '../tile';

export const INPUTS = memory.data(2 * MAX_INPUTS, 16);

/** How a block divides, as a number that the model can weigh: -1 across x, 1 across y, 0 for neither. */
export type Direction = i32;
/** Stands in for the direction of an earlier sibling that does not exist. */
export const NO_SIBLING: Direction = 2;

/** The last three facts: the quantiser's size, the kind of plane, and whether it lacks maps. */
let planeFacts: v128 = i32x4.splat(0);
/** Where there is a step map, a block's coarseness takes the place of the kind. */
let coarsenessScale: i32 = 0;

/** `kind` is in halves. */
export function setPlaneInputs(kind: i32): void {
  const size = i16((bitLength(quantiser) - 9) * (ONE / 2));
  planeFacts = i16x8(0, 0, 0, 0, 0, size, i16(hasStepMap ? 0 : kind * (ONE / 2)), i16(hasMaps ? 0 : ONE));
  coarsenessScale = hasStepMap ? ONE / 16 : 0;
}

/** In one store: the model loads pairs of inputs, and a load from two stores would have to wait for both. */
export function storeFacts(
  logWidth: i32,
  logHeight: i32,
  parent: Direction,
  sibling: Direction,
  coarseness: i32,
): void {
  const facts = i32x4(
    (logWidth | (logHeight << 16)) * (ONE / 2),
    ((parent * ONE) & 0xffff) | (i32(sibling === 0) * (ONE << 16)),
    select(0, sibling * ONE, sibling === NO_SIBLING) & 0xffff,
    coarseness * coarsenessScale,
  );
  v128.store(INPUTS, v128.or(facts, planeFacts), 2 * BLOCK_INPUTS);
}
