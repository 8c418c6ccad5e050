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

/** `dot_i16x8` multiplies two inputs by the weights of four outputs at once, so pairs of inputs lead. */
function byPairs({ weights, biases }: Layer): Layer {
  const pairs = weights[0].length / 2;
  const rows = Array.from({ length: pairs }, (_, pair) =>
    weights.flatMap((row) => [row[2 * pair], row[2 * pair + 1]]),
  );
  return { weights: rows, biases };
}

function pack(layers: Layer[]): Uint8Array {
  const parts = layers.flatMap(({ weights, biases }) => [
    ...weights.map((row) => new Int16Array(row)),
    new Int32Array(biases),
  ]);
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
  pack(nets.flatMap(([hidden, output]) => [byPairs(hidden), output]));

export const packFilter = (layers: Layer[]): Uint8Array => pack(layers.map(byPairs));
