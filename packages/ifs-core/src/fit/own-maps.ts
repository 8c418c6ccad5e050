// The search for an attractor's own maps, whose copies of it are exact.
import type { Random } from '../random.js';
import { logUniform, without } from './chance.js';
import type { Criteria } from './copy.js';
import { choose, copyOf, coverageOf, settle, uncoveredBy } from './cover.js';
import type { Row } from './row.js';
import { findSingleMaps } from './single-maps.js';
import type { Target } from './target.js';

export interface Cover {
  rows: Row[];
  /** How much of the shape their copies account for, from 0 to 1. */
  coverage: number;
}

const SEARCHES = 4;
const STRICTNESS = { least: 8, most: 40 };
/** All covers are scored by the same criteria, so that they can be compared. */
const COMMON_CRITERIA: Criteria = { tolerance: 1, strictness: 15 };

/** Chooses the best cover among the `known` maps, searches what it leaves uncovered, and chooses again. */
export function coverByOwnMaps(target: Target, maps: number, known: readonly Row[], random: Random): Cover {
  const criteria = { tolerance: 1, strictness: logUniform(random, STRICTNESS.least, STRICTNESS.most) };
  const pool = known.map((row) => copyOf(target, row, criteria));
  let chosen = pool.length > 0 ? choose(pool, maps) : [];
  for (let i = 0; i < SEARCHES; i++) {
    // Every other search does without some of the copies, since a wrong one may hide the place of a right one.
    const kept = i % 2 === 0 ? chosen : without(random, chosen, 1 + random.below(2));
    const uncovered = uncoveredBy(target, kept, random.between(0.1, 0.6));
    pool.push(
      ...findSingleMaps(target, uncovered, criteria, random).map((row) => copyOf(target, row, criteria)),
    );
    chosen = choose(pool, maps, chosen);
  }
  const rows = settle(target, chosen, criteria).map(({ row }) => row);
  return { rows, coverage: coverageOf(rows.map((row) => copyOf(target, row, COMMON_CRITERIA))) };
}
