// The encoder's algorithm, for one plane of one tile.

import type { CodedPlane } from '../../container/version.js';
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import { FULL_STRENGTH } from '../constants.js';
import type { PlaneSpec } from '../kernels/plane.js';
import type { Pass } from './efforts.js';
import type { EncoderKernels } from './kernels.js';
import { PlaneEncoder } from './plane-encoder.js';
import { settle } from './settle.js';

export interface PlaneSettings extends PlaneSpec {
  maps: boolean;
  passes: Pass[];
  filtered: boolean;
}

/** Between passes the attractor is only a source of domains, and need not be exact. */
const DRAFT_ITERATIONS = 4;

/** The kernels must hold the plane's weights and step map. They are left with its symbols and its attractor. */
export function* encodePlane(k: EncoderKernels, original: Plane, settings: PlaneSettings): Steps<CodedPlane> {
  const { layout, quantiser, passes, filtered } = settings;
  const centred = settings.maps && passes.some((pass) => pass.minCentredLogArea);
  const plane = new PlaneEncoder(k, settings, original, { maps: settings.maps, centred });
  const { copies } = plane;

  // The Collage theorem only bounds the attractor's error. So the loop is closed: each pass after the first
  // takes its domains from what the pass before it decodes to.
  for (const [count, pass] of passes.entries()) {
    if (count > 0) draft(plane, filtered);
    yield* plane.encode(pass);
  }
  // Luma maps and copies are right after one iteration.
  const iterations = centred ? yield* settle(plane) : Number(plane.maps);
  const stream = plane.finish(iterations);
  // On photographs the filter is right as it was trained, and least squares would only blur them.
  const measured = copies || layout.tune === 'psnr';
  const strength = !filtered ? 0 : measured ? plane.bestStrength() : FULL_STRENGTH;
  return { quantiser, iterations, strength, copies, stream };
}

/** Decodes what has been chosen so far, for the next pass to build on. */
function draft(plane: PlaneEncoder, filtered: boolean): void {
  plane.startFromMeans();
  plane.iterate(DRAFT_ITERATIONS);
  if (filtered) plane.anticipateFilter();
}
