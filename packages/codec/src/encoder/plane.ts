// The encoder's algorithm, for one plane of one tile.
import { type CodedPlane, EXACT } from '../format/container.js';
import { kernels, type Plane, viewBytes, writePlane } from '../kernels.js';
import type { Effort } from './efforts.js';
import { settle } from './settle.js';

export interface PlaneSettings {
  quantiser: number;
  /** The squared error that one bit is worth. */
  lambda: number;
  chroma: boolean;
  maps: boolean;
  effort: Effort;
  /** The side of the textbook coder's squares. */
  block?: number;
}

/** Between passes the attractor is only a source of domains, and need not be exact. */
const DRAFT_ITERATIONS = 4;

export function encodePlane(
  plane: Plane,
  { quantiser, lambda, chroma, maps, effort, block }: PlaneSettings,
): CodedPlane {
  const k = kernels();
  k.beginPlane(plane.width, plane.height, quantiser, chroma, maps);
  k.setLambda(lambda);
  for (const buffer of ['ORIGINAL', 'TARGET', 'PICTURE'] as const) writePlane(buffer, plane);

  // The Collage theorem only bounds the attractor's error. So the loop is closed: each pass after the first
  // takes its domains from what the pass before it decodes to.
  let length = 0;
  effort.partitions.forEach(({ margin, fork, reach, isometries, tried }, index) => {
    if (index > 0) draft();
    k.setCare(margin, fork);
    k.setSearch(reach, isometries, tried);
    length = k.partitionPass(index === 0, block ? Math.log2(block) : 0);
  });
  for (const { reach, isometries, tried } of effort.refinements) {
    draft();
    k.setSearch(reach, isometries, tried);
    k.mapPass();
  }
  const { weakened, iterations } = maps ? settle() : { weakened: false, iterations: 0 };
  if (weakened || effort.refinements.length > 0) length = k.rewrite();
  const stream = viewBytes('STREAM', length).slice();

  if (quantiser === EXACT) return { quantiser, iterations, strength: 0, stream };
  if (!maps) k.drawMeans();
  return { quantiser, iterations, strength: k.filterStrength(), stream };
}

/** Decodes what has been chosen so far, for the next pass to build on. */
function draft(): void {
  kernels().drawMeans();
  for (let count = 0; count < DRAFT_ITERATIONS; count++) kernels().iterate(false);
  kernels().anticipateFilter();
}
