// The twin of encoder/collage.ts: what a map saves, from the error that it leaves sample by sample.
import { domain, samplesOf } from '../../../../../test/reference/attractor.js';
import type { Shrink } from '../../../../../test/reference/blocks.js';
import type { Block, Grid } from '../../../../../test/reference/grid.js';
import { globals } from '../harness.js';
import { average, dot, less } from './nodes.js';

/** What is to be coded, the shrunk picture that domains come from, and the squared error that a bit is worth. */
export interface Scene {
  target: Grid;
  shrunk: Pick<Grid, 'at'>;
  lambda: number;
}

export const CENTRED_MAPS = [8, 16, 24, 32].map(
  (gain): Shrink => ({ kind: 'shrink', gain, isometry: 0, dx: 0, dy: 0 }),
);

const roundedMean = (samples: number[]) => Math.round(average(samples));

const detailOf = (samples: number[]) => less(samples, roundedMean(samples));

/** The squared error of a flat block. */
export function energyOf(target: Grid, block: Block): number {
  const detail = detailOf(samplesOf(target, block));
  return dot(detail, detail);
}

/** How much less error the map leaves than a flat block does, in bits. */
export function errorRemoved({ target, shrunk, lambda }: Scene, block: Block, map: Shrink): number {
  const range = detailOf(samplesOf(target, block));
  const left = detailOf(domain(shrunk, block, map)).map((value, i) => range[i] - (map.gain / 32) * value);
  return (dot(range, range) - dot(left, left)) / lambda;
}

/** The error removed, less the map's estimated bits. A map that pays must still pay once it has been drawn. */
export function saving(scene: Scene, block: Block, map: Shrink): number {
  const bits = globals.CENTRED_MAP_BITS + globals.COLLAGE_BIAS;
  const atFirst = errorRemoved(scene, block, map) - bits;
  // A block that is one sample thin fills no whole sample of the shrunk picture.
  if (atFirst <= 0 || block.a === 0 || block.b === 0) return atFirst;
  return errorRemoved({ ...scene, shrunk: afterOneIteration(scene, block, map) }, block, map) - bits;
}

/** The shrunk picture with the map's own output under its range block, where the domain may overlap it. */
function afterOneIteration({ target, shrunk }: Scene, block: Block, map: Shrink): Scene['shrunk'] {
  const [w, h] = [2 ** block.a, 2 ** block.b];
  const mean = roundedMean(samplesOf(target, block));
  const detail = detailOf(domain(shrunk, block, map));
  const pair = (i: number, j: number) => detail[j * w + i] + detail[j * w + i + 1];
  return {
    at(u, v) {
      const [i, j] = [2 * u - block.x, 2 * v - block.y];
      if (i < 0 || j < 0 || i >= w || j >= h) return shrunk.at(u, v);
      return mean + Math.floor((map.gain * (pair(i, j) + pair(i, j + 1))) / 128);
    },
  };
}
