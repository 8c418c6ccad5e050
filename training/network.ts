// A stack of rectified layers that learns by Adam. A layer of size n is an n×n convolution over positions that are
// laid out in rows; its output stands at its window's top left corner.
import { floats, kernels, placeOf } from './arithmetic.js';
import { random } from './random.js';

export interface LayerShape {
  inputs: number;
  outputs: number;
  size: number;
}

export interface NetworkShape {
  layers: LayerShape[];
  /** The size of a batch, and the positions in one of its rows. */
  positions: number;
  rowLength: number;
}

/** Keeps every weight inside the 16 bits that the codec stores it in. */
const MAX_WEIGHT = 7.9;

class Parameters {
  readonly values: Float32Array;
  readonly gradient: Float32Array;
  private readonly firstMoment: Float32Array;
  private readonly secondMoment: Float32Array;
  private steps = 0;

  constructor(count: number) {
    this.values = floats(count);
    this.gradient = floats(count);
    this.firstMoment = new Float32Array(count);
    this.secondMoment = new Float32Array(count);
  }

  descend(rate: number): void {
    const { values, gradient, firstMoment, secondMoment } = this;
    this.steps++;
    const corrected = (rate * Math.sqrt(1 - 0.99 ** this.steps)) / (1 - 0.9 ** this.steps);
    for (let i = 0; i < values.length; i++) {
      firstMoment[i] += 0.1 * (gradient[i] + 1e-15 - firstMoment[i]);
      secondMoment[i] += 0.01 * (gradient[i] * gradient[i] + 1e-12 - secondMoment[i]);
      const value = values[i] - (corrected * firstMoment[i]) / Math.sqrt(secondMoment[i]);
      values[i] = value > MAX_WEIGHT ? MAX_WEIGHT : Math.max(value, -MAX_WEIGHT);
    }
    gradient.fill(0);
  }
}

export interface Layer extends LayerShape {
  /** Indexed by window row, window column, input, then output. */
  weights: Parameters;
  biases: Parameters;
}

export class Network {
  readonly layers: Layer[];
  /** The input, then each layer's output. */
  private readonly activations: Float32Array[];
  private readonly gradients: Float32Array[];
  private readonly transposed: Float32Array;

  constructor(private readonly shape: NetworkShape) {
    const { layers: shapes, positions, rowLength } = shape;
    this.layers = shapes.map((shape, index) => {
      const fanIn = shape.size ** 2 * shape.inputs;
      const weights = new Parameters(fanIn * shape.outputs);
      const spread = Math.sqrt(6 / fanIn) * (index === shapes.length - 1 ? 0.05 : 0.7);
      weights.values.set(weights.values.map(() => (2 * random() - 1) * spread));
      return { ...shape, weights, biases: new Parameters(shape.outputs) };
    });
    const widths = [shapes[0].inputs, ...shapes.map((shape) => shape.outputs)];
    const allocate = (width: number) => floats((positions + 3 * rowLength + 4) * width);
    this.activations = widths.map(allocate);
    this.gradients = widths.map(allocate);
    this.transposed = floats(Math.max(...this.layers.map((layer) => layer.weights.values.length)));
  }

  get input(): Float32Array {
    return this.activations[0];
  }

  get output(): Float32Array {
    return this.activations[this.layers.length];
  }

  /** The caller fills this with the loss's derivative before `backward`. */
  get outputGradient(): Float32Array {
    return this.gradients[this.layers.length];
  }

  forward(): void {
    const { positions, rowLength } = this.shape;
    this.layers.forEach(({ inputs, outputs, size, weights, biases }, index) => {
      const to = placeOf(this.activations[index + 1]);
      const depth = size * inputs;
      kernels.broadcast(to, placeOf(biases.values), positions, outputs);
      for (let row = 0; row < size; row++) {
        const from = placeOf(this.activations[index]) + row * rowLength * inputs;
        const rowWeights = placeOf(weights.values) + row * depth * outputs;
        kernels.multiply(to, outputs, from, inputs, 1, rowWeights, outputs, positions, outputs, depth);
      }
      if (index < this.layers.length - 1) kernels.gate(to, to, positions * outputs);
    });
  }

  /** Adds this batch's share to every parameter's gradient. */
  backward(): void {
    const { positions, rowLength } = this.shape;
    for (let index = this.layers.length - 1; index >= 0; index--) {
      const { inputs, outputs, size, weights, biases } = this.layers[index];
      const [given, above, below] = [
        this.activations[index],
        this.gradients[index + 1],
        this.gradients[index],
      ].map(placeOf);
      const depth = size * inputs;
      kernels.sumRows(placeOf(biases.gradient), above, positions, outputs);
      if (index > 0) this.gradients[index].fill(0);
      for (let row = 0; row < size; row++) {
        const [offset, first] = [row * rowLength * inputs, row * depth * outputs];
        const gradient = placeOf(weights.gradient) + first;
        kernels.multiply(
          gradient,
          outputs,
          given + offset,
          1,
          inputs,
          above,
          outputs,
          depth,
          outputs,
          positions,
        );
        if (index === 0) continue;
        const turned = this.transpose(weights.values.subarray(first), depth, outputs);
        kernels.multiply(below + offset, inputs, above, outputs, 1, turned, depth, positions, depth, outputs);
      }
      if (index > 0) kernels.gate(below, given, positions * inputs);
    }
  }

  private transpose(matrix: Float32Array, rows: number, columns: number): number {
    const { transposed } = this;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++)
        transposed[column * rows + row] = matrix[row * columns + column];
    }
    return placeOf(transposed);
  }

  descend(rate: number): void {
    for (const { weights, biases } of this.layers) {
      weights.descend(rate);
      biases.descend(rate);
    }
  }
}
