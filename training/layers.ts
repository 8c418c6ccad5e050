// From the floats that learn to the integers that the codec stores.
import { writeFileSync } from 'node:fs';
import type { Layer } from './network.js';

export interface StoredLayer {
  weights: number[][];
  biases: number[];
}

export interface Scales {
  /** What a weight, and a bias, of 1.0 is stored as. */
  weight: number;
  bias: number;
  /** Weights are multiples of this, since a web page has to fetch them. */
  unit: number;
}

export function toIntegers({ weights, biases, outputs }: Layer, { weight, bias, unit }: Scales): StoredLayer {
  return {
    weights: Array.from({ length: outputs }, (_, output) =>
      Array.from(
        { length: weights.values.length / outputs },
        (_, input) => unit * Math.round((weights.values[input * outputs + output] * weight) / unit),
      ),
    ),
    biases: Array.from(biases.values, (value) => Math.round(value * bias)),
  };
}

/** Writes a network's file, a row of numbers to a line, and returns its layers. */
export function saveWeights(
  folder: string,
  name: string,
  weights: StoredLayer[] | StoredLayer[][],
): StoredLayer[] {
  writeFileSync(`${folder}/${name}.json`, `${JSON.stringify(weights).replaceAll('],', '],\n')}\n`);
  return weights.flat();
}
