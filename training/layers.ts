// Between the floats that learn and the integers that the codec stores.
import { writeFileSync } from 'node:fs';
import type { Layer } from '../packages/codec/src/weights.js';
import type { Network } from './network.js';

/** What 1.0 is stored as, for the weights and for each layer's biases. */
export interface Scales {
  weights: number;
  biases: number[];
}

export function toIntegers(network: Network, scales: Scales): Layer[] {
  return network.layers.map(({ weights, biases, outputs }, index) => ({
    weights: Array.from({ length: outputs }, (_, output) =>
      Array.from({ length: weights.values.length / outputs }, (_, input) =>
        Math.round(weights.values[input * outputs + output] * scales.weights),
      ),
    ),
    biases: Array.from(biases.values, (bias) => Math.round(bias * scales.biases[index])),
  }));
}

export function fromIntegers(network: Network, stored: Layer[], scales: Scales): void {
  network.layers.forEach(({ weights, biases, outputs }, index) => {
    stored[index].weights.forEach((row, output) => {
      for (const [input, weight] of row.entries())
        weights.values[input * outputs + output] = weight / scales.weights;
      biases.values[output] = stored[index].biases[output] / scales.biases[index];
    });
  });
}

/** Writes a file in packages/codec/weights, a row of numbers to a line. */
export function saveWeights(name: string, weights: Layer[] | Layer[][]): void {
  writeFileSync(
    `packages/codec/weights/${name}.json`,
    `${JSON.stringify(weights).replaceAll('],', '],\n')}\n`,
  );
}
