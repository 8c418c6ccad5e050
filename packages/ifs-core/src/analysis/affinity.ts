// Falconer's singular value function φˢ of a map is α₁α₂…αₖ·αₖ₊₁^(s−k), for k the whole part of s. The affinity
// dimension is the s at which its sum over all chains of n maps neither grows nor shrinks with n.
import { cofactors, determinant } from '../maps/matrix.js';
import { range } from '../numbers.js';
import { Random } from '../random.js';
import { dimensionOf, mayFollow } from '../systems/system.js';
import type { Span } from './span.js';

/** Chains that are tried at each length, and the lengths that are left out and counted. */
const CHAINS = 1024;
const LENGTHS = { settling: 12, counted: 36 };
/** What a chain keeps: a direction that it has stretched, the normal of a patch that it has, and its last map. */
const CHAIN = 7;

/**
 * The logarithm of that sum's growth a step. A long chain stretches a direction by α₁, a patch by α₁α₂ and a volume
 * by its determinant. Chains are too many to list, so each step keeps a sample of them, by their weights.
 */
export function pressure({ system }: Span, s: number): number {
  const flat = dimensionOf(system) === 2;
  const matrices = system.maps.map(({ matrix: m }) => (flat ? [m[0], m[1], 0, m[2], m[3], 0, 0, 0, 0] : m));
  const [normals, volumes] = [matrices.map(cofactors), matrices.map((m) => Math.abs(determinant(m)))];
  const powers = [1, 2, 3].map((k) => Math.max(0, 1 - Math.abs(s - k)));
  const kept = Math.max(system.moves?.length ?? 8, Math.ceil(CHAINS / matrices.length));
  const [chains, longer] = [kept, kept * matrices.length].map((count) => new Float64Array(CHAIN * count));
  const totals = new Float64Array(kept * matrices.length);
  // No map is likely to single these directions out.
  const first = flat ? [0.6, 0.8, 0, 0, 0, 1] : [0.48, 0.6, 0.64, 0.6, -0.64, 0.48];
  for (let i = 0; i < kept; i++) chains.set([...first, i % matrices.length], CHAIN * i);

  /** Maps the vector at `from` to a unit one at `to`, and returns how much it was stretched. */
  const stretch = (m: readonly number[], from: number, to: number): number => {
    const x = m[0] * chains[from] + m[1] * chains[from + 1] + m[2] * chains[from + 2];
    const y = m[3] * chains[from] + m[4] * chains[from + 1] + m[5] * chains[from + 2];
    const z = m[6] * chains[from] + m[7] * chains[from + 1] + m[8] * chains[from + 2];
    const length = Math.sqrt(x * x + y * y + z * z);
    longer[to] = x / (length || 1);
    longer[to + 1] = y / (length || 1);
    longer[to + 2] = z / (length || 1);
    return length;
  };

  const random = new Random(0);
  let growth = 0;
  for (const length of range(LENGTHS.settling + LENGTHS.counted)) {
    let total = 0;
    for (let map = 0, k = 0; map < matrices.length; map++) {
      for (let at = 0; at < chains.length; at += CHAIN, k++) {
        const weight =
          stretch(matrices[map], at, CHAIN * k) ** powers[0] *
          stretch(normals[map], at + 3, CHAIN * k + 3) ** powers[1];
        if (mayFollow(system, chains[at + 6] | 0, map)) total += weight * volumes[map] ** powers[2];
        longer[CHAIN * k + 6] = map;
        totals[k] = total;
      }
    }
    if (total === 0) return -Infinity;
    if (length >= LENGTHS.settling) growth += Math.log(total / kept);
    for (let i = 0, k = 0, start = random.between(0, 1); i < kept; i++) {
      while (k < totals.length - 1 && totals[k] <= ((i + start) / kept) * total) k++;
      for (let j = 0; j < CHAIN; j++) chains[CHAIN * i + j] = longer[CHAIN * k + j];
    }
  }
  return growth / LENGTHS.counted;
}
