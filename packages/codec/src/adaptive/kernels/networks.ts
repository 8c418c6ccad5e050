// Lays trained layers out as assembly/bitstream/model.ts and assembly/decoder/filter.ts read them.
import type { Layer } from '../weights/unpack.js';
import type { Kernels } from './instance.js';

const HIDDEN = 32;
const MAX_INPUTS = 72;
const MAX_OUTPUTS = 64;
const NET_BYTES = HIDDEN * (2 * MAX_INPUTS + 4) + MAX_OUTPUTS * (2 * HIDDEN + 4);
const FEATURES = 16;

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
  const outputAt = HIDDEN * (2 * MAX_INPUTS + 4);
  new Int16Array(buffer).set(byPairs(hidden));
  new Int32Array(buffer, outputAt - 4 * HIDDEN).set(hidden.biases);
  for (const [slot, row] of output.weights.entries())
    new Int16Array(buffer, outputAt + 2 * HIDDEN * slot).set(row);
  new Int32Array(buffer, NET_BYTES - 4 * MAX_OUTPUTS).set(output.biases);
  return new Uint8Array(buffer);
}

function remembered<Result>(layOut: (layers: Layer[]) => Result): (layers: Layer[]) => Result {
  const results = new WeakMap<Layer[], Result>();
  return (layers) => {
    const result = results.get(layers) ?? layOut(layers);
    results.set(layers, result);
    return result;
  };
}

const netsOf = remembered((layers) =>
  Array.from({ length: layers.length / 2 }, (_, net) => layOutNet(layers[2 * net], layers[2 * net + 1])),
);
const pairsOf = remembered((layers) => layers.map(byPairs));

/** Which of a model's nets serves a block whose sides are 1, 2 or longer (0, 1 or 2). Chroma has four, not nine. */
export const netFor = (nets: number, across: number, down: number): number =>
  nets === 9 ? 3 * down + across : 2 * (down >> 1) + (across >> 1);

/** `layers` holds each net's hidden layer, then its output layer. */
export function loadModel(k: Kernels, layers: Layer[]): void {
  const nets = netsOf(layers);
  for (let shape = 0; shape < 9; shape++)
    k.view('MODEL_WEIGHTS', Uint8Array).set(
      nets[netFor(nets.length, shape % 3, Math.floor(shape / 3))],
      shape * NET_BYTES,
    );
  k.setInputCount(layers[0].weights[0].length);
}

export interface Filter {
  layers: Layer[];
  /** The inputs that a cell gives to the first layer. */
  cellInputs: number;
}

/** The biases are in quantisers, so that one filter serves every quality. */
export function loadFilter(k: Kernels, { layers, cellInputs }: Filter, quantiser: number): void {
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
