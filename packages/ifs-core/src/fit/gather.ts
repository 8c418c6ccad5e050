// The search for an attractor's own maps, whose copies of it are exact.
import type { Random } from '../random.js';
import { logUniform, without } from './chance.js';
import type { Criteria } from './copy.js';
import { bareOf, choose, copyOf, coverOf, settle } from './cover.js';
import { hunt } from './hunt.js';
import type { Row } from './row.js';
import type { Target } from './target.js';

export interface Gathering {
  rows: Row[];
  /** How much of the shape their copies account for, from 0 to 1. */
  cover: number;
}

const HUNTS = 4;
const STRICTNESS = { least: 8, most: 40 };
/** All gatherings are scored by the same criteria, so that they can be compared. */
const JUDGE: Criteria = { tolerance: 1, strictness: 15 };

/** Chooses the best cover among the `known` maps, hunts where it leaves the shape bare, and chooses again. */
export function gather(target: Target, maps: number, known: readonly Row[], random: Random): Gathering {
  const criteria = { tolerance: 1, strictness: logUniform(random, STRICTNESS.least, STRICTNESS.most) };
  const pool = known.map((row) => copyOf(target, row, criteria));
  let chosen = pool.length > 0 ? choose(pool, maps) : [];
  for (let i = 0; i < HUNTS; i++) {
    // Every other hunt does without some of the copies, since a wrong one may hide the place of a right one.
    const kept = i % 2 === 0 ? chosen : without(random, chosen, 1 + random.below(2));
    const bare = bareOf(target, kept, random.between(0.1, 0.6));
    pool.push(...hunt(target, bare, criteria, random).map((row) => copyOf(target, row, criteria)));
    chosen = choose(pool, maps, chosen);
  }
  const rows = settle(target, chosen, criteria).map(({ row }) => row);
  return { rows, cover: coverOf(rows.map((row) => copyOf(target, row, JUDGE))) };
}
