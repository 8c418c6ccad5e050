// Trains a probability model: each decision by its log loss, and the prediction of a block's mean by the Cauchy
// loss, since large errors cost only a few bits more than small ones.
import {
  HIDDEN_COUNT,
  ONE,
  OUTPUT_COUNT,
  Slot,
  WEIGHT_SHIFT,
} from '../packages/codec/src/adaptive/constants.js';
import { netFor } from '../packages/codec/src/adaptive/kernels/networks.js';
import type { Plane } from '../packages/codec/src/planes.js';
import type { Example } from './examples.js';
import { type StoredLayer, toIntegers } from './layers.js';
import { Network } from './network.js';
import { random, randomBelow } from './random.js';

const SCALES = { weight: 1 << WEIGHT_SHIFT, bias: ONE << WEIGHT_SHIFT, unit: 8 };

/** Planes with more bits a sample are left out in proportion, or their nodes would crowd out those of small files. */
const BUSY_BITS = 0.7;
const BATCH = 256;
/** The squared error, in steps, past which the prediction's loss levels off. */
const SMALL_ERROR = 0.5;

// A record is the true mean in steps, the number of decisions, each as `2 × slot + bit`, and then the inputs.
const TRUE_MEAN = 0;
const COUNT = 1;
const DECISIONS = 2;
const INPUTS = 36;
/** For each net. When they are full, the oldest records give way. */
const CAPACITY = 800_000;

function meanOf(
  { width: stride, samples }: Plane,
  x: number,
  y: number,
  width: number,
  height: number,
): number {
  let sum = 0;
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) sum += samples[row * stride + column];
  }
  return sum / (width * height);
}

interface Net {
  network: Network;
  records: Int16Array;
  seen: number;
  /** 1 for each slot that it has learned from. */
  slots: Uint8Array;
}

export class ModelTrainer {
  private readonly nets: Net[];
  /** The arithmetic takes inputs in eights. */
  private readonly padded: number;
  private readonly recordLength: number;
  private readonly inputs: number;

  constructor({ nets, inputs }: { nets: number; inputs: number }) {
    this.inputs = inputs;
    this.padded = 8 * Math.ceil(inputs / 8);
    this.recordLength = INPUTS + inputs;
    const layers = [
      { inputs: this.padded, outputs: HIDDEN_COUNT, size: 1 },
      { inputs: HIDDEN_COUNT, outputs: OUTPUT_COUNT, size: 1 },
    ];
    this.nets = Array.from({ length: nets }, () => ({
      network: new Network({ layers, positions: BATCH, rowLength: 0 }),
      records: new Int16Array(CAPACITY * this.recordLength),
      seen: 0,
      slots: new Uint8Array(OUTPUT_COUNT).fill(1, 0, Slot.Prediction + 1),
    }));
  }

  /** Writes the example's plane once more, and records every node. */
  record({ k, original, coded }: Example): void {
    if (8 * coded.stream.length * random() > BUSY_BITS * original.samples.length) return;
    const inputs = k.view('INPUTS', Int16Array).subarray(0, this.inputs);
    let { records } = this.nets[0];
    let start = 0;
    const onBlock = (
      x: number,
      y: number,
      logWidth: number,
      logHeight: number,
      base: number,
      step: number,
    ) => {
      const net = this.nets[netFor(this.nets.length, Math.min(logWidth, 2), Math.min(logHeight, 2))];
      const steps = (meanOf(original, x, y, 1 << logWidth, 1 << logHeight) - base) / step;
      records = net.records;
      start = (net.seen++ % CAPACITY) * this.recordLength;
      records.set(inputs, start + INPUTS);
      records[start + TRUE_MEAN] = ONE * Math.min(Math.max(steps, -64), 64);
      records[start + COUNT] = 0;
    };
    const onDecision = (slot: number, bit: number) => {
      if (slot >= 0 && DECISIONS + records[start + COUNT] < INPUTS)
        records[start + DECISIONS + records[start + COUNT]++] = 2 * slot + bit;
    };
    k.observe({ onBlock, onDecision }, k.rewrite);
  }

  /** `rate` is given the share of the steps that is done. */
  learn(steps: number, rate: (done: number) => number): void {
    for (const net of this.nets) {
      for (let step = 0; step < steps; step++) {
        this.learnBatch(net);
        net.network.descend(rate(step / steps));
      }
    }
  }

  /** The rows of slots that a net never decides in are 0, and so cost a web page nothing. */
  weights(): StoredLayer[][] {
    return this.nets.map(({ network, slots }) => {
      const [hidden, output] = network.layers.map((layer) => toIntegers(layer, SCALES));
      return [
        { ...hidden, weights: hidden.weights.map((row) => row.slice(0, this.inputs)) },
        {
          weights: output.weights.map((row, slot) => (slots[slot] ? row : row.fill(0))),
          biases: output.biases.map((bias, slot) => (slots[slot] ? bias : 0)),
        },
      ];
    });
  }

  private learnBatch({ network, records, seen, slots }: Net): void {
    const { input, output, outputGradient } = network;
    const { inputs, padded, recordLength } = this;
    const starts = Array.from({ length: BATCH }, () => randomBelow(Math.min(seen, CAPACITY)) * recordLength);
    for (let row = 0; row < BATCH; row++) {
      for (let i = 0, from = starts[row] + INPUTS; i < inputs; i++)
        input[row * padded + i] = records[from + i] / ONE;
    }
    network.forward();
    outputGradient.fill(0);
    for (let row = 0; row < BATCH; row++) {
      const start = starts[row];
      for (let i = 0; i < records[start + COUNT]; i++) {
        const decision = records[start + DECISIONS + i];
        const at = row * OUTPUT_COUNT + (decision >> 1);
        slots[decision >> 1] = 1;
        outputGradient[at] += 1 / (1 + Math.exp(-output[at])) - (decision & 1);
        // Only a block that stays whole codes this decision, and only such a block uses the prediction.
        if (decision >> 1 !== Slot.Nonzero) continue;
        const error = output[row * OUTPUT_COUNT + Slot.Prediction] - records[start + TRUE_MEAN] / ONE;
        outputGradient[row * OUTPUT_COUNT + Slot.Prediction] = (2 * error) / (SMALL_ERROR + error * error);
      }
    }
    network.backward();
  }
}
