// A shape that is no attractor has no exact copies. It gets rough ones, and their attractor is left to judge them.
import type { Random } from '../random.js';
import { logUniform, without } from './chance.js';
import type { Criteria } from './copy.js';
import { type Copy, copyOf, leastUseful, mostUseful, uncoveredBy } from './cover.js';
import { chain, type Row } from './row.js';
import { findSingleMaps } from './single-maps.js';
import type { Target } from './target.js';

/** The effort of a search for a rough copy, against that for an exact one. */
const EFFORT = 0.15;
/** A copy and its mirrored or turned twins may have this much of the shape's area between them. */
const MOST_TWINNED_AREA = 1.2;

const looseCriteria = ({ span }: Target, random: Random): Criteria => ({
  tolerance: Math.max(1, span * logUniform(random, 0.005, 0.03)),
  strictness: logUniform(random, 1, 8),
});

/** A copy whose credit is not lowered for its spill. */
const trusted = (target: Target, row: Row, { tolerance }: Criteria): Copy =>
  copyOf(target, row, { tolerance, strictness: 0 });

/**
 * Adds maps until there are enough, each one of the better ones that a short search finds. While there is room, each
 * brings its twins under the powers of a `symmetry`.
 */
export function complete(
  target: Target,
  kept: readonly Row[],
  maps: number,
  random: Random,
  symmetry?: Row[],
): Row[] {
  const criteria = looseCriteria(target, random);
  const copies = kept.map((row) => trusted(target, row, criteria));
  while (copies.length < maps) {
    const found = findSingleMaps(target, uncoveredBy(target, copies, 0.5), criteria, random, EFFORT);
    const powers = symmetry && copies.length + symmetry.length <= maps ? symmetry : [];
    const small = found.filter(
      ([a, b, c, d]) => Math.abs(a * d - b * c) * powers.length <= MOST_TWINNED_AREA,
    );
    const eligible = small.length > 0 ? small : found;
    const pool = without(random, eligible, random.below(eligible.length)).map((row) =>
      copyOf(target, row, criteria),
    );
    const { row } = mostUseful(copies, pool);
    const twins = powers.slice(1).map((power) => chain(power, row));
    copies.push(...[row, ...twins].map((each) => trusted(target, each, criteria)));
  }
  return copies.map(({ row }) => row);
}

/** The maps with one or two of them found anew. */
export function vary(target: Target, rows: readonly Row[], random: Random): Row[] {
  const criteria = looseCriteria(target, random);
  const idlest = (): number => leastUseful(rows.map((row) => trusted(target, row, criteria)));
  const count = random.below(3);
  const kept = count === 0 ? rows.toSpliced(idlest(), 1) : without(random, rows, count);
  return complete(target, kept, rows.length, random);
}
