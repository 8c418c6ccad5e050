// The weights of a design. One that was typed stays; the others share what it leaves.
import { createSystem, type System } from '@fic/ifs-core';
import type { Weighted } from './model.js';

type Typed = readonly (number | null)[];

const TOLERANCE = 1e-9;

const sum = (values: Typed): number => values.reduce<number>((total, value) => total + (value ?? 0), 0);
const areClose = (a: number, b: number): boolean => Math.abs(a / b - 1) < TOLERANCE;

export const typedOf = ({ system, typedWeights }: Weighted): Typed =>
  typedWeights ?? system.maps.map(() => null);

/** The weights on the scale on which they were typed. They sum to 1, unless the typed ones rule that out. */
export function shownWeights(design: Weighted): number[] {
  const [typed, { weights }] = [typedOf(design), design.system];
  const first = typed.findIndex((weight) => weight !== null);
  const scale = first < 0 ? 1 : Number(typed[first]) / weights[first];
  return weights.map((weight, i) => typed[i] ?? scale * weight);
}

/** Puts the typed weights in place, and scales the others to fill what is left of 1, if anything is. */
function withTyped(system: System, weights: readonly number[], typed: Typed): Weighted {
  const left = 1 - sum(typed);
  const scale = left > TOLERANCE ? left / sum(weights.filter((_, i) => typed[i] === null)) : 1;
  return {
    system: createSystem({ ...system, weights: weights.map((weight, i) => typed[i] ?? scale * weight) }),
    typedWeights: typed.some((weight) => weight !== null) ? typed : undefined,
  };
}

export const withWeight = (design: Weighted, index: number, weight: number): Weighted =>
  withTyped(design.system, shownWeights(design), typedOf(design).with(index, weight));

/** With weights by the area that each map covers. */
export const balanced = ({ system }: Weighted): Weighted => ({
  system: createSystem({ ...system, weights: undefined }),
  typedWeights: undefined,
});

/** For each map, whether its weight follows its area: by itself, or in step with all that were not typed. */
export function weighedByArea(design: Weighted): boolean[] {
  const typed = typedOf(design);
  const ratios = balanced(design).system.weights.map((share, i) => design.system.weights[i] / share);
  const free = ratios.filter((_, i) => typed[i] === null);
  const inStep = free.every((ratio) => areClose(ratio, free[0]));
  return ratios.map((ratio, i) => typed[i] === null && (inStep || areClose(ratio, 1)));
}

export const isBalanced = (design: Weighted): boolean => weighedByArea(design).every(Boolean);

/** The maps that are `byArea` get their area's weight. The others keep their proportions. */
export function reweighed(system: System, byArea: boolean[], typed: Typed): Weighted {
  const shares = balanced({ system }).system.weights;
  const chosen = (weights: readonly number[]): number => sum(weights.filter((_, i) => !byArea[i]));
  const factor = byArea.includes(true) ? chosen(shares) / chosen(system.weights) : 1;
  const weights = system.weights.map((weight, i) => (byArea[i] ? shares[i] : factor * weight));
  return withTyped(system, weights, typed);
}
