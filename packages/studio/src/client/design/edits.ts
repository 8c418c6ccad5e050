// Changes to a system. Each returns a new one.
import { type AffineMap, affine, createSystem, type Look, type System } from '@fic/ifs-core';
import type { Weighted } from './model.js';
import { reweighed, typedOf, weighedByArea } from './weights.js';

export const isPlanar = ({ maps }: System): boolean => maps[0].translation.length === 2;

export const rowOf = ({ matrix, translation }: AffineMap): number[] => [...matrix, ...translation];

export function withMap(design: Weighted, index: number, map: AffineMap): Weighted {
  const { system } = design;
  return reweighed({ ...system, maps: system.maps.with(index, map) }, weighedByArea(design), typedOf(design));
}

/** Appends a map, whose weight follows its area. It takes its allowed moves after map `model`. */
export function withNewMap(design: Weighted, map: AffineMap, model: number): Weighted {
  const { system } = design;
  const extended = <T>(list: readonly T[]): T[] => [...list, list[model]];
  const moves = system.moves && extended(system.moves).map(extended);
  const parts = { ...system, maps: [...system.maps, map], weights: extended(system.weights), moves };
  return reweighed(parts, [...weighedByArea(design), true], [...typedOf(design), null]);
}

export function withoutMap(design: Weighted, index: number): Weighted {
  const { system } = design;
  const shortened = <T>(list: readonly T[]): T[] => list.toSpliced(index, 1);
  const moves = system.moves && shortened(system.moves).map(shortened);
  const parts = { ...system, maps: shortened(system.maps), weights: shortened(system.weights), moves };
  return reweighed(parts, shortened(weighedByArea(design)), shortened(typedOf(design)));
}

export const withLook = (system: System, look: Look): System =>
  createSystem({ ...system, look: { ...system.look, ...look } });

/** No hand places a map more finely than this, and files and links read better without the rest. */
const DIGITS = 6;

/** Rounds the coefficients that differ from `old`'s, and keeps the others, such as ⅓, to the last bit. */
export function tidied(map: AffineMap, old: AffineMap, digits = DIGITS): AffineMap {
  const kept = rowOf(old);
  return affine(
    ...rowOf(map).map((value, i) => {
      if (Math.abs(value - kept[i]) < 1e-12) return kept[i];
      return Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(digits));
    }),
  );
}
