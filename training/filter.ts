// Trains a filter to turn an attractor into its original. Samples are counted in quantisers, so that one set
// of weights serves every quality.
import { FEATURES } from '../packages/codec/src/adaptive/constants.js';
import type { Example } from './examples.js';
import { Patch, SIDE } from './filter-loss.js';
import { type StoredLayer, toIntegers } from './layers.js';
import { Network } from './network.js';
import { randomBelow } from './random.js';

/** A cell gives four inputs from each plane: its samples, their quantisers, and for chroma the luma. */
const QUANTISER_MAP = 1;
const PATCHES_PER_STEP = 2;
/** Planes that are kept to learn from. When they are full, the oldest give way. */
const CAPACITY = 2500;

/** Features are kept at four times the samples' precision. */
const scalesOf = (layer: number) => ({ weight: 4096, bias: layer ? 4 * 4096 : 4096, unit: 8 });

type Sample = Pick<Example, 'layout' | 'original' | 'coded' | 'masking'> & { planes: Int16Array[] };

export class FilterTrainer {
  private readonly network: Network;
  private readonly samples: Sample[] = [];
  private readonly patch = new Patch();
  private readonly planes: number;
  private readonly cell: number;
  /** In cells: how far the windows reach to each side, and the side of a patch with that border. */
  private readonly reach: number;
  private readonly span: number;
  /** For each plane of samples, which of the first layer's inputs come from it. */
  private readonly sampleInputs: number[][];
  private seen = 0;

  /** `sides` has the side of each layer's window. */
  constructor({ sides, guided }: { sides: number[]; guided: boolean }) {
    this.planes = guided ? 3 : 2;
    this.cell = 4 * this.planes;
    this.reach = sides.reduce((sum, side) => sum + side - 1, 0) / 2;
    this.span = SIDE / 2 + 2 * this.reach;
    // The last layer is as wide as the others only because the arithmetic needs it.
    const layers = sides.map((size, index) => ({
      size,
      inputs: index ? FEATURES : this.cell,
      outputs: FEATURES,
    }));
    const positions = 8 * Math.ceil(this.span ** 2 / 8);
    this.network = new Network({ layers, positions, rowLength: this.span });
    this.sampleInputs = this.findSampleInputs();
  }

  record({ k, layout, original, coded, masking }: Example): void {
    k.drawQuantiserMap();
    const planes = (['PICTURE', 'QUANTISER_MAP', 'LUMA'] as const)
      .slice(0, this.planes)
      .map((name) => k.copyPlane(name, original).samples);
    this.samples[this.seen++ % CAPACITY] = { layout, original, coded, masking, planes };
  }

  learn(steps: number, rate: (done: number) => number): void {
    const { weights } = this.network.layers[0];
    for (let step = 0; step < steps && this.samples.length > 0; step++) {
      for (let patch = 0; patch < PATCHES_PER_STEP; patch++)
        this.learnPatch(this.samples[randomBelow(this.samples.length)]);
      this.balance(weights.gradient);
      this.network.descend(rate(step / steps));
      this.balance(weights.values);
    }
  }

  weights(): StoredLayer[] {
    const layers = this.network.layers.map((layer, index) => toIntegers(layer, scalesOf(index)));
    for (const row of layers[0].weights) this.rebalance(row);
    const last = layers.length - 1;
    layers[last] = { weights: layers[last].weights.slice(0, 4), biases: layers[last].biases.slice(0, 4) };
    return layers;
  }

  private findSampleInputs(): number[][] {
    const all = Array.from({ length: this.network.layers[0].size ** 2 * this.cell }, (_, input) => input);
    return Array.from({ length: this.planes }, (_, plane) =>
      all.filter((input) => (input % this.cell) >> 2 === plane),
    ).filter((_, plane) => plane !== QUANTISER_MAP);
  }

  /** Makes each feature's weights on a plane's samples sum to zero, so that the filter ignores brightness. */
  private balance(weights: Float32Array): void {
    for (const inputs of this.sampleInputs) {
      for (let feature = 0; feature < FEATURES; feature++) {
        let sum = 0;
        for (const input of inputs) sum += weights[input * FEATURES + feature];
        for (const input of inputs) weights[input * FEATURES + feature] -= sum / inputs.length;
      }
    }
  }

  /** Rounding upsets the balance a little. */
  private rebalance(row: number[]): void {
    const { unit } = scalesOf(0);
    for (const inputs of this.sampleInputs) {
      const excess = inputs.reduce((sum, input) => sum + row[input], 0) / unit;
      for (let count = 0; count < Math.abs(excess); count++)
        row[inputs[count % inputs.length]] -= unit * Math.sign(excess);
    }
  }

  private learnPatch(sample: Sample): void {
    const { input, output, outputGradient } = this.network;
    const { span, cell, reach, patch } = this;
    const { width, height } = sample.original;
    const perQuantiser = 1 / sample.coded.quantiser;
    const [left, top] = [width, height].map((side) => 2 * randomBelow(side / 2 - span + 1));
    sample.planes.forEach((samples, plane) => {
      for (let y = 0; y < 2 * span; y++) {
        let to = (y >> 1) * span * cell + 4 * plane + 2 * (y & 1);
        for (let from = (top + y) * width + left, end = from + 2 * span; from < end; from += 2, to += cell) {
          input[to] = samples[from] * perQuantiser;
          input[to + 1] = samples[from + 1] * perQuantiser;
        }
      }
    });
    this.network.forward();

    const [x0, y0] = [left + 2 * reach, top + 2 * reach];
    const { original, filtered, gradient } = patch;
    const [wanted, attractor] = [sample.original.samples, sample.planes[0]];
    const outputAt = (x: number, y: number) =>
      ((y >> 1) * span + (x >> 1)) * FEATURES + 2 * (y & 1) + (x & 1);
    for (let y = 0, at = 0; y < SIDE; y++) {
      for (let x = 0, from = (y0 + y) * width + x0; x < SIDE; x++, at++, from++) {
        original[at] = wanted[from] * perQuantiser;
        filtered[at] = attractor[from] * perQuantiser + output[outputAt(x, y)];
      }
    }
    patch.differentiate(sample, x0, y0);
    for (let y = 0, at = 0; y < SIDE; y++)
      for (let x = 0; x < SIDE; x++) outputGradient[outputAt(x, y)] = gradient[at++];
    this.network.backward();
  }
}
