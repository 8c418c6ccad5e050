// The trained weights are part of the format. training/ makes them; this lays them out for the kernels.
import filter from '../weights/filter.json' with { type: 'json' };
import model from '../weights/model.json' with { type: 'json' };

export interface Layer {
  /** A row for each output. */
  weights: number[][];
  biases: number[];
}

/** Nine nets, each a hidden layer and an output layer. */
export const MODEL_NETS: Layer[][] = model;
export const FILTER_LAYERS: Layer[] = filter;

type Part = Int16Array | Int32Array;

const byRows = ({ weights, biases }: Layer): Part[] => [
  ...weights.map((row) => new Int16Array(row)),
  new Int32Array(biases),
];

/** `dot_i16x8` multiplies two inputs by the weights of four outputs at once, so pairs of inputs lead. */
function byPairs({ weights, biases }: Layer): Part[] {
  const outputs = weights.length;
  const paired = new Int16Array(outputs * weights[0].length);
  for (let output = 0; output < outputs; output++) {
    const row = weights[output];
    for (let input = 0; input < row.length; input++)
      paired[(input & ~1) * outputs + 2 * output + (input & 1)] = row[input];
  }
  return [paired, new Int32Array(biases)];
}

function join(parts: Part[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer), at);
    at += part.byteLength;
  }
  return bytes;
}

/** The model's outputs are worked out one at a time, so their weights stay in rows. */
export const packModel = (nets: Layer[][]): Uint8Array =>
  join(nets.flatMap(([hidden, output]) => [...byPairs(hidden), ...byRows(output)]));

export const packFilter = (layers: Layer[]): Uint8Array => join(layers.flatMap(byPairs));
