// What the encoder asks of its kernels: how like a range block a domain is, and which domains are most like it.
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import type { PlaneRules } from '../blocks.js';

/** Every domain; the nearest in Saupe's feature space; or those of the block's class, after Fisher. */
export type Search = 'full' | 'saupe' | 'fisher';

export interface SearchSettings {
  search: Search;
  /** How many domains a search that is not full looks at, for a block of 4×4. */
  candidates: number;
}

/** A place in a tile, with an isometry or 0, as one number. */
export const pack = (x: number, y: number, isometry = 0): number => x | (y << 9) | (isometry << 18);
export const xOf = (packed: number): number => packed & 511;
export const yOf = (packed: number): number => (packed >> 9) & 511;
export const isometryOf = (packed: number): number => packed >> 18;

/**
 * With both blocks less their means, a map of contrast c leaves the squared error
 * `range energy − 2 c × correlation + c² × domain energy`. A domain is named by its corner, and is taken shrunk.
 */
export interface Matcher {
  /** Range blocks are cut from `target`, and domains from `source`. Both are rounded to quarters of a level. */
  setPlanes(target: Plane, source: Plane, rules: PlaneRules): void;
  /** Makes a range block the current one, and returns its energy: the sum of its squared differences from its mean. */
  selectRange(x: number, y: number, log: number): number;
  rangeMean(): number;
  /** The correlation and the energy of each of `count` domains, `step` apart in a row. The next call overwrites them. */
  measure(x: number, y: number, isometry: number, count: number, step: number): Float64Array;
  domainMean(x: number, y: number): number;
  /** For each range block, the `KEPT` domains on the far lattice that leave the least error: best first, then −1. */
  search(ranges: Int32Array, log: number, rules: PlaneRules, settings: SearchSettings): Steps<Int32Array>;
}
