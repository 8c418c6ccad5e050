import { checkKind, checkOptions } from './arguments.js';

/** The endless sequence f(start), f(f(start)), … */
export function* orbit<T>(start: T, step: (value: T) => T): Generator<T, never> {
  for (let value = step(start); ; value = step(value)) yield value;
}

export interface Convergence<T> {
  distance: (a: T, b: T) => number;
  /** Iteration ends once a step moves the value this far or less. */
  tolerance: number;
  maxIterations: number;
}

export interface FixedPoint<T> {
  value: T;
  iterations: number;
  converged: boolean;
}

/** Banach's iteration. `step` must leave its argument as it is. */
export function findFixedPoint<T>(
  start: T,
  step: (value: T) => T,
  convergence: Convergence<T>,
): FixedPoint<T> {
  checkKind('the step', step, 'function');
  checkOptions('findFixedPoint', convergence, {
    distance: 'function',
    tolerance: 'number',
    maxIterations: 'number',
  });
  const { distance, tolerance, maxIterations } = convergence;
  let value = start;
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const previous = value;
    value = step(previous);
    if (distance(previous, value) <= tolerance) return { value, iterations, converged: true };
  }
  return { value, iterations: maxIterations, converged: false };
}
