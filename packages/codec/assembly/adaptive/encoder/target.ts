// What the encoder aims at, and the distortion weights that say what an error costs.
import { PATCHES_ACROSS } from '../../../src/adaptive/constants';
import { allocatePlane } from '../tile';

export const ORIGINAL = allocatePlane();
/** The original, less what the filter is expected to add. */
export const TARGET = allocatePlane();

/**
 * Every cost in the encoder is counted in bits. These hold, for each patch of 4×4 samples, how many bits a unit of
 * squared error is worth there: in fine detail, and in coarse. The host fills them.
 */
export const FINE_WEIGHTS = heap.alloc(4 * PATCHES_ACROSS * PATCHES_ACROSS);
export const COARSE_WEIGHTS = heap.alloc(4 * PATCHES_ACROSS * PATCHES_ACROSS);
