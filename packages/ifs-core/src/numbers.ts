export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** `Math.max` for lists too long to spread. */
export const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), -Infinity);

export const smallest = (values: readonly number[]): number =>
  values.reduce((least, value) => Math.min(least, value), Infinity);

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** 0, 1, …, `count` − 1. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Rounds to the fewest decimal places that can show `step`. */
export const roundTo = (value: number, step: number): number =>
  Number(value.toFixed(clamp(Math.ceil(-Math.log10(step)), 0, 100))) + 0;

/** The number that is `t` of the way from one to another. */
export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;
