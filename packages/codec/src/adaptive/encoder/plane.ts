// The encoder's algorithm, for one plane of one tile.

import type { CodedPlane } from '../../container/version.js';
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import { FULL_STRENGTH } from '../constants.js';
import type { PlaneSpec } from '../kernels/plane.js';
import { type Effort, NO_SHRINKS } from './efforts.js';
import type { EncoderKernels } from './kernels.js';
import { PlaneEncoder } from './plane-encoder.js';
import { settle } from './settle.js';

export interface PlaneSettings extends PlaneSpec {
  maps: boolean;
  effort: Effort;
  /** The side of the textbook coder's squares. */
  block?: number;
}

/** Between passes the attractor is only a source of domains, and need not be exact. */
const DRAFT_ITERATIONS = 4;

/** The kernels must hold the plane's weights and step map. They are left with its symbols and its attractor. */
export function* encodePlane(k: EncoderKernels, original: Plane, settings: PlaneSettings): Steps<CodedPlane> {
  const { layout, index, quantiser, effort, block } = settings;
  const shrinks = settings.maps && effort.partitions[0].reach !== NO_SHRINKS;
  const maps = shrinks || (settings.maps && index > 0);
  const plane = new PlaneEncoder(k, settings, original, { maps, copies: maps && !block });
  const { copies } = plane;

  // The Collage theorem only bounds the attractor's error. So the loop is closed: each pass after the first
  // takes its domains from what the pass before it decodes to.
  for (const [count, pass] of effort.partitions.entries()) {
    if (count > 0) draft(plane);
    yield* plane.partition(pass, { first: count === 0, last: count === effort.partitions.length - 1, block });
  }
  if (maps && effort.refinement) {
    draft(plane);
    yield* plane.remap(effort.refinement);
  }
  const iterations = shrinks ? yield* settle(plane, block !== undefined) : Number(maps);
  const stream = plane.finish(iterations);
  // On photographs the filter is right as it was trained, and least squares would only blur them.
  const measured = copies || block || layout.tune === 'psnr';
  return { quantiser, iterations, strength: measured ? plane.bestStrength() : FULL_STRENGTH, copies, stream };
}

/** Decodes what has been chosen so far, for the next pass to build on. */
function draft(plane: PlaneEncoder): void {
  plane.startFromMeans();
  plane.iterate(DRAFT_ITERATIONS);
  plane.anticipateFilter();
}
