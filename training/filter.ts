// Teaches the filter to turn an attractor into its original. Samples are counted in quantisers, so that one set
// of weights serves every quality.
import { copyPlane, writeBytes } from '../packages/codec/src/kernels.js';
import { FILTER_LAYERS, packFilter } from '../packages/codec/src/weights.js';
import { CROP_SIDE } from './crops.js';
import type { Example } from './examples.js';
import { fromIntegers, saveWeights, toIntegers } from './layers.js';
import { learningRate, Network } from './network.js';
import { randomBelow } from './random.js';

/** A cell is 2×2 samples, then their four grains. The last layer is as wide only because the arithmetic needs it. */
const CELL = 8;
const SHAPES = [
  { size: 3, inputs: CELL, outputs: 16 },
  { size: 1, inputs: 16, outputs: 16 },
  { size: 3, inputs: 16, outputs: CELL },
];
/** Features are kept at four times the samples' precision. */
const SCALES = { weights: 4096, biases: [4096, 4 * 4096, 4 * 4096] };
/** In cells. */
const PATCH = 32;
const REACH = 2;
const PATCHES_PER_STEP = 3;
const PEAK_RATE = 0.003;
/** Keeps the patches that are nearly perfect already from being weighed up without bound. */
const ERROR_FLOOR = 12;

interface Pair {
  quantiser: number;
  original: Int16Array;
  attractor: Int16Array;
  grain: Int16Array;
}

const isSample = (input: number): boolean => input % CELL < 4;

/** Makes each feature's weights on the samples sum to zero, so that the filter ignores brightness. */
function balance(weights: Float32Array, features: number): void {
  const inputs = weights.length / features;
  for (let feature = 0; feature < features; feature++) {
    let sum = 0;
    for (let input = 0; input < inputs; input++)
      if (isSample(input)) sum += weights[input * features + feature];
    for (let input = 0; input < inputs; input++)
      if (isSample(input)) weights[input * features + feature] -= (2 * sum) / inputs;
  }
}

/** Rounding upsets the balance a little. */
function rebalance(row: number[]): void {
  let excess = row.reduce((sum, weight, input) => sum + (isSample(input) ? weight : 0), 0);
  for (let input = 0; excess !== 0; input++) {
    if (!isSample(input)) continue;
    row[input] -= Math.sign(excess);
    excess -= Math.sign(excess);
  }
}

export class FilterTrainer {
  private readonly network = new Network(SHAPES, PATCH * PATCH, PATCH);
  private pairs: Pair[] = [];

  constructor(fresh: boolean) {
    if (!fresh) fromIntegers(this.network, FILTER_LAYERS, SCALES);
  }

  record({ original, quantiser, exact }: Example): void {
    if (exact) return;
    const [attractor, grain] = [copyPlane('PICTURE', original).samples, copyPlane('GRAIN', original).samples];
    this.pairs.push({ quantiser, original: original.samples, attractor, grain });
  }

  /** Learns from the records and forgets them. The new weights are saved, and used from here on. */
  learn(steps: number): void {
    const { weights, outputs } = this.network.layers[0];
    for (let step = 0; step < steps; step++) {
      for (let patch = 0; patch < PATCHES_PER_STEP; patch++)
        this.learnPatch(this.pairs[randomBelow(this.pairs.length)]);
      balance(weights.gradient, outputs);
      this.network.descend(learningRate(PEAK_RATE, step / steps));
      balance(weights.values, outputs);
    }
    this.pairs = [];

    const [first, second, third] = toIntegers(this.network, SCALES);
    first.weights.forEach(rebalance);
    const layers = [first, second, { weights: third.weights.slice(0, 4), biases: third.biases.slice(0, 4) }];
    saveWeights('filter', layers);
    writeBytes('FILTER_WEIGHTS', packFilter(layers));
  }

  private learnPatch({ quantiser, original, attractor, grain }: Pair): void {
    const { input, output, outputGradient } = this.network;
    const [left, top] = [randomBelow(CROP_SIDE / 2 - PATCH), randomBelow(CROP_SIDE / 2 - PATCH)];
    const place = (x: number, y: number, corner: number) =>
      (2 * (top + y) + (corner >> 1)) * CROP_SIDE + 2 * (left + x) + (corner & 1);
    for (let y = 0; y < PATCH; y++) {
      for (let x = 0; x < PATCH; x++) {
        for (let corner = 0; corner < 4; corner++) {
          input[(y * PATCH + x) * CELL + corner] = attractor[place(x, y, corner)] / quantiser;
          input[(y * PATCH + x) * CELL + corner + 4] = grain[place(x, y, corner)] / quantiser;
        }
      }
    }
    this.network.forward();

    let error = ERROR_FLOOR;
    for (let y = 0; y < PATCH - 2 * REACH; y++) {
      for (let x = 0; x < PATCH - 2 * REACH; x++) {
        for (let corner = 0; corner < 4; corner++) {
          const at = place(x + REACH, y + REACH, corner);
          const wanted = (original[at] - attractor[at]) / quantiser;
          outputGradient[(y * PATCH + x) * CELL + corner] = output[(y * PATCH + x) * CELL + corner] - wanted;
          error += wanted * wanted;
        }
      }
    }
    // Gains count in decibels, so a smooth patch matters nearly as much as a busy one.
    const weight = 50 / Math.sqrt(error);
    for (let at = 0; at < outputGradient.length; at++) outputGradient[at] *= weight;
    this.network.backward();
  }
}
