// Decoding is iteration: apply the maps to any picture, again and again.
import type { Orbit } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { MAX_ITERATIONS } from '../../container/version-3.js';
import type { Size } from '../../geometry/rectangles.js';
import { LEVEL, LUMA_CHROMA, type Plane, toPlanes } from '../../planes.js';
import { type DecoderKernels, type Operator, operatorOf } from '../kernels.js';
import { readPlane } from './read.js';

export interface PlaneOrbit {
  operator: Operator;
  start?: Plane;
  /** How often the maps were applied, and what that gave. */
  iterations: number;
  plane: Plane;
}

/** Rounding can keep samples flickering by this much for ever. */
const AT_REST = LEVEL / 8;

export function iterateToRest(
  kernels: DecoderKernels,
  operator: Operator,
  start: Plane,
  limit: number,
): { plane: Plane; iterations: number; converged: boolean } {
  let plane = start;
  for (let iterations = 1; iterations <= limit; iterations++) {
    const next = kernels.iterate(operator, 1, plane);
    if (kernels.distance(plane, next).largest <= AT_REST) return { plane: next, iterations, converged: true };
    plane = next;
  }
  return { plane, iterations: limit, converged: false };
}

/** Samples all over the range of 8 bits, from a linear congruential generator. */
export function noisePlane({ width, height }: Size, seed: number): Plane {
  const samples = new Int16Array(width * height);
  for (let at = 0, state = Math.imul(seed, 0x9e3779b1); at < samples.length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    samples[at] = LEVEL * (state >> 24);
  }
  return { width, height, samples };
}

/** Follows each of a tile's planes from its start. */
export function followOrbits(kernels: DecoderKernels, tile: CodedTile, orbit: Orbit): PlaneOrbit[] {
  let given: Plane[] | undefined;
  return tile.planes.map((coded, index) => {
    const { blocks, rules } = readPlane(tile, index);
    const operator = operatorOf(blocks, rules);
    if (typeof orbit.start === 'object') given ??= toPlanes(orbit.start, LUMA_CHROMA, rules);
    const start =
      orbit.start === 'noise' ? noisePlane(rules, tile.x + 4099 * tile.y + index + 1) : given?.[index];
    if (start && orbit.iterations === undefined)
      return { operator, start, ...iterateToRest(kernels, operator, start, MAX_ITERATIONS) };
    const iterations = orbit.iterations ?? coded.iterations;
    return { operator, start, iterations, plane: kernels.iterate(operator, iterations, start) };
  });
}
