// From the floats that learn to the integers that the codec stores.
import { writeFileSync } from 'node:fs';
import { replaceWeights, type WeightsName } from '../packages/codec/src/adaptive/weights/store.js';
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

/** Codes with these weights from now on, and writes their file, a row of numbers to a line. */
export function saveWeights(
  folder: string,
  name: WeightsName,
  weights: StoredLayer[] | StoredLayer[][],
): void {
  replaceWeights(name, weights.flat());
  writeFileSync(`${folder}/${name}.json`, `${JSON.stringify(weights).replaceAll('],', '],\n')}\n`);
}
