import { IfsError } from '../errors.js';
import { contractionFactor, PACKED } from '../maps/affine.js';
import { determinant, identityMatrix, multiply, singularValues } from '../maps/matrix.js';
import { largest } from '../numbers.js';
import { Random } from '../random.js';
import { contractivity, dimensionOf, mayFollow, type System } from '../systems/system.js';
import { gameOf, nextMap } from './game.js';

/**
 * - `strict`: every map contracts.
 * - `eventual`: some map stretches, but every long enough chain of maps contracts. The attractor is as good.
 * - `average`: random chains contract. The chaos game settles, though a rare point may stray far.
 * - `none`: the system diverges.
 */
export type Contraction = 'strict' | 'eventual' | 'average' | 'none';

/** A rotation's factor is 1 only up to rounding: that of a file's few digits, or that of doubles. */
const ALMOST_ONE = 1 - 3e-4;
const ONE = 1 - 1e-9;
/** A game that settles more slowly than this cannot be told from one that wanders. */
const SLOWEST_RATE = 1e-3;
const TRIAL_STEPS = 4000;
const MOST_CHAINS = 5000;

/** In which sense the system contracts. One that diverges gives `none`. */
export function contractionOf(system: System): Contraction {
  if (contractivity(system) < ALMOST_ONE) return 'strict';
  if (contractionRate(system) < SLOWEST_RATE) return contractivity(system) < ONE ? 'strict' : 'none';
  return allChainsContract(system) ? 'eventual' : 'average';
}

/** How fast two games with the same choices draw together, in e-folds a step: minus the Lyapunov exponent. */
export function contractionRate(system: System): number {
  if (!system.moves) return rateFrom(system, 0);
  // A restricted game may be shut into one of several groups of maps, so it is tried from each.
  const visited = new Set<number>();
  return Math.min(
    ...system.maps.map((_, first) => (visited.has(first) ? Infinity : rateFrom(system, first, visited))),
  );
}

function rateFrom(system: System, first: number, visited?: Set<number>): number {
  const game = gameOf(system);
  const m = game.maps;
  const random = new Random(0);
  // The first direction is one that no map is likely to single out.
  let [x, y, z] = dimensionOf(system) === 2 ? [Math.cos(1), Math.sin(1), 0] : [0.48, 0.6, 0.64];
  let growth = 0;
  let last = first;
  for (let step = 0; step < TRIAL_STEPS; step++) {
    last = nextMap(game, last, random.word());
    visited?.add(last);
    const at = last * PACKED;
    const u = m[at] * x + m[at + 1] * y + m[at + 2] * z;
    const v = m[at + 4] * x + m[at + 5] * y + m[at + 6] * z;
    const w = m[at + 8] * x + m[at + 9] * y + m[at + 10] * z;
    const length = Math.sqrt(u * u + v * v + w * w);
    if (length === 0) return Infinity;
    growth += Math.log(length);
    x = u / length;
    y = v / length;
    z = w / length;
  }
  return -growth / TRIAL_STEPS;
}

/** Whether the joint spectral radius is under 1, which is proved if every chain of maps, once long enough, contracts. */
function allChainsContract(system: System): boolean {
  if (
    system.maps.some((map, i) => mayFollow(system, i, i) && Math.abs(determinant(map.matrix)) >= ALMOST_ONE)
  )
    return false;
  const dimension = dimensionOf(system);
  const open = [{ matrix: identityMatrix(dimension), last: -1 }];
  let tried = 0;
  for (const chain of open) {
    tried += system.maps.length;
    if (tried > MOST_CHAINS) return false;
    system.maps.forEach((map, next) => {
      if (!mayFollow(system, chain.last, next)) return;
      const matrix = multiply(map.matrix, chain.matrix, dimension);
      if (!(singularValues(matrix)[0] < ALMOST_ONE)) open.push({ matrix, last: next });
    });
  }
  return true;
}

function describeWorstMap(system: System): string {
  const factors = system.maps.map(contractionFactor);
  const worst = largest(factors);
  return `map ${factors.indexOf(worst) + 1} has a contraction factor of ${Number(worst.toPrecision(4))}`;
}

export const divergence = (system: System): IfsError =>
  new IfsError(
    'diverges',
    `the system diverges, so it has no attractor: ${describeWorstMap(system)}, and no other map makes up for it`,
  );

export function requireContraction(system: System, work: string, accepted: readonly Contraction[]): void {
  const contraction = contractionOf(system);
  if (contraction === 'none') throw divergence(system);
  if (accepted.includes(contraction)) return;
  throw new IfsError('not-contractive', `${work} needs maps that contract, but ${describeWorstMap(system)}`);
}
