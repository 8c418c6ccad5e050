// The notation of docs/format.md. Numbers stay below 2⁵³, so they are exact unless `wrap` is asked for.

export const div = (a: number, b: number) => Math.floor(a / b);

export const clamp = (v: number, lo: number, hi: number) => Math.min(Math.max(v, lo), hi);

export const len = (v: number) => 32 - Math.clz32(v);

export const sat = (v: number) => clamp(v, -32768, 32767);

export const wrap = (v: number) => v | 0;

/** Limits a value to the range of a sample. */
export const toSample = (v: number) => clamp(v, -2048, 2047);

export interface Layer {
  weights: number[][];
  biases: number[];
}

/** `bias + Σ weight × input`, wrapped to signed 32 bits. */
export function weightedSum(bias: number, weights: number[], inputs: number[]): number {
  let sum = bias;
  for (let i = 0; i < inputs.length; i++) sum += weights[i] * inputs[i];
  return wrap(sum);
}
