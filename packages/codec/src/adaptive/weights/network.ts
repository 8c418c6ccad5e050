export interface Layer {
  /** A row for each output. */
  weights: ArrayLike<number>[];
  biases: ArrayLike<number>;
}

/** A trained network: its layers, or the same as scripts/build/weights.js packs them. */
export type Network = Layer[] | string;

const unpacked = new Map<string, Layer[]>();

/** A packed network is unpacked when it is first used. */
export function layersOf(network: Network): Layer[] {
  if (typeof network !== 'string') return network;
  const layers = unpacked.get(network) ?? unpack(network);
  unpacked.set(network, layers);
  return layers;
}

function unpack(base64: string): Layer[] {
  const text = atob(base64);
  const numbers = new Int32Array(text.length);
  let count = 0;
  for (let tail = text.length; count < tail; count++) {
    let byte = text.charCodeAt(count);
    let value = byte & 127;
    for (let shift = 7; byte >= 128; shift += 7) {
      byte = text.charCodeAt(--tail);
      value |= (byte & 127) << shift;
    }
    numbers[count] = (value >>> 1) ^ -(value & 1);
  }

  const layers: Layer[] = [];
  for (let at = 0; at < count; ) {
    const [outputs, inputs, unit] = numbers.subarray(at);
    const first = at + 3;
    const end = first + outputs * inputs;
    for (let place = first; place < end; place++) numbers[place] *= unit;
    layers.push({
      weights: Array.from({ length: outputs }, (_, row) =>
        numbers.subarray(first + row * inputs, first + (row + 1) * inputs),
      ),
      biases: numbers.subarray(end, end + outputs),
    });
    at = end + outputs;
  }
  return layers;
}
