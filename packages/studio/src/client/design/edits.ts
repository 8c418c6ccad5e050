// Changes to a system. Each returns a new one.
import { type AffineMap, affine, createSystem, type Look, type System } from '@fic/ifs-core';

export const isPlanar = ({ maps }: System): boolean => maps[0].translation.length === 2;

export const rowOf = ({ matrix, translation }: AffineMap): number[] => [...matrix, ...translation];

/** The system with weights by the area that each map covers. */
export const balanced = (system: System): System => createSystem({ ...system, weights: undefined });

/** For each map, whether its weight is the one that its area would give it. */
function weighedByArea(system: System): boolean[] {
  return balanced(system).weights.map((weight, i) => Math.abs(weight / system.weights[i] - 1) < 1e-9);
}

export const isBalanced = (system: System): boolean => weighedByArea(system).every(Boolean);

/** The maps that are `byArea` get their area's weight. The others share what is left as they did before. */
function reweighed(parts: System, byArea: boolean[]): System {
  const shares = balanced(parts).weights;
  const chosen = (weights: readonly number[]): number =>
    weights.reduce((sum, weight, i) => (byArea[i] ? sum : sum + weight), 0);
  const factor = byArea.includes(true) ? chosen(shares) / chosen(parts.weights) : 1;
  return createSystem({
    ...parts,
    weights: parts.weights.map((weight, i) => (byArea[i] ? shares[i] : factor * weight)),
  });
}

/** A weight that followed its map's area goes on doing so. */
export const withMap = (system: System, index: number, map: AffineMap): System =>
  reweighed({ ...system, maps: system.maps.with(index, map) }, weighedByArea(system));

/** Sets one weight, below 1. The others share what is left as they did before. */
export function withWeight(system: System, index: number, weight: number): System {
  const rest = (1 - weight) / (1 - system.weights[index]);
  return createSystem({
    ...system,
    weights: system.weights.map((old, i) => (i === index ? weight : old * rest)),
  });
}

/** Appends a map, whose weight follows its area. It takes its allowed moves after map `model`. */
export function withNewMap(system: System, map: AffineMap, model: number): System {
  const extended = <T>(list: readonly T[]): T[] => [...list, list[model]];
  const moves = system.moves && extended(system.moves).map(extended);
  const parts = { ...system, maps: [...system.maps, map], weights: extended(system.weights), moves };
  return reweighed(parts, [...weighedByArea(system), true]);
}

export function withoutMap(system: System, index: number): System {
  const shortened = <T>(list: readonly T[]): T[] => list.toSpliced(index, 1);
  const moves = system.moves && shortened(system.moves).map(shortened);
  const parts = { ...system, maps: shortened(system.maps), weights: shortened(system.weights), moves };
  return reweighed(parts, shortened(weighedByArea(system)));
}

export const withLook = (system: System, look: Look): System =>
  createSystem({ ...system, look: { ...system.look, ...look } });

/** No hand places a map more finely than this, and files and links read better without the rest. */
const DIGITS = 6;

/** Rounds the coefficients that differ from `old`'s, and keeps the others, such as ⅓, to the last bit. */
export function tidied(map: AffineMap, old: AffineMap): AffineMap {
  const kept = rowOf(old);
  return affine(
    ...rowOf(map).map((value, i) => {
      if (Math.abs(value - kept[i]) < 1e-12) return kept[i];
      return Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(DIGITS));
    }),
  );
}
