// Lays trained layers out as the kernels' model and filter read them.
import {
  FEATURES,
  HIDDEN_BIASES,
  HIDDEN_COUNT,
  NET_BYTES,
  NET_COUNT,
  OUTPUT_BIASES,
  OUTPUT_WEIGHTS,
} from '../constants.js';
import { type Layer, layersOf, type Network } from '../weights/network.js';
import type { Kernels } from './instance.js';

/** `dot_i16x8` multiplies two inputs by the weights of four outputs at once, so pairs of inputs lead. */
function byPairs({ weights }: Layer): Int16Array {
  const outputs = weights.length;
  const paired = new Int16Array(outputs * weights[0].length);
  for (let output = 0; output < outputs; output++) {
    const row = weights[output];
    for (let input = 0; input < row.length; input++)
      paired[(input & ~1) * outputs + 2 * output + (input & 1)] = row[input];
  }
  return paired;
}

/** The model's outputs are worked out one at a time, so their weights stay in rows. */
function layOutNet(hidden: Layer, output: Layer): Uint8Array {
  const buffer = new ArrayBuffer(NET_BYTES);
  new Int16Array(buffer).set(byPairs(hidden));
  new Int32Array(buffer, HIDDEN_BIASES).set(hidden.biases);
  for (const [slot, row] of output.weights.entries())
    new Int16Array(buffer, OUTPUT_WEIGHTS + 2 * HIDDEN_COUNT * slot).set(row);
  new Int32Array(buffer, OUTPUT_BIASES).set(output.biases);
  return new Uint8Array(buffer);
}

function memoised<Result>(layOut: (layers: Layer[]) => Result): (layers: Layer[]) => Result {
  const results = new WeakMap<Layer[], Result>();
  return (layers) => {
    const result = results.get(layers) ?? layOut(layers);
    results.set(layers, result);
    return result;
  };
}

const netsOf = memoised((layers) =>
  Array.from({ length: layers.length / 2 }, (_, net) => layOutNet(layers[2 * net], layers[2 * net + 1])),
);
const pairsOf = memoised((layers) => layers.map(byPairs));

/** Which of a model's nets serves a block whose sides are 1, 2 or longer (0, 1 or 2). Chroma has four, not nine. */
export const netFor = (nets: number, across: number, down: number): number =>
  nets === NET_COUNT ? 3 * down + across : 2 * (down >> 1) + (across >> 1);

/** A model holds each net's hidden layer, then its output layer. */
export function loadModel(k: Kernels, model: Network): void {
  const layers = layersOf(model);
  const nets = netsOf(layers);
  for (let shape = 0; shape < NET_COUNT; shape++)
    k.view('MODEL_WEIGHTS', Uint8Array).set(
      nets[netFor(nets.length, shape % 3, Math.floor(shape / 3))],
      shape * NET_BYTES,
    );
  k.setInputCount(layers[0].weights[0].length);
}

/** The biases are in quantisers, so that one filter serves every quality. */
export function loadFilter(
  k: Kernels,
  filter: Network,
  { guided, quantiser }: { guided: boolean; quantiser: number },
): void {
  const layers = layersOf(filter);
  // A cell of 2×2 gives its samples, their quantisers and, if it is guided, the luma's samples.
  const cellInputs = guided ? 12 : 8;
  const sides = layers.map(({ weights }, index) =>
    Math.sqrt(weights[0].length / (index ? FEATURES : cellInputs)),
  );
  const [shorts, words] = [k.view('FILTER_WEIGHTS', Int16Array), k.view('FILTER_WEIGHTS', Int32Array)];
  k.view('FILTER_WEIGHTS', Uint8Array).set([layers.length, ...sides]);
  let at = 8;
  for (const [index, weights] of pairsOf(layers).entries()) {
    const biases = Array.from(layers[index].biases, (bias) => Math.imul(bias, quantiser));
    shorts.set(weights, at);
    words.set(biases, (at + weights.length) / 2);
    at += weights.length + 2 * biases.length;
  }
}
