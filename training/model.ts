// Teaches the probability model: each decision by its log loss, and the prediction of a block's mean by a loss
// that forgives far misses, since those cost only a few bits more than near ones.
import { kernels, observe, type Plane, viewBytes, writeBytes } from '../packages/codec/src/kernels.js';
import { MODEL_NETS, packModel } from '../packages/codec/src/weights.js';
import type { Example } from './examples.js';
import { fromIntegers, saveWeights, toIntegers } from './layers.js';
import { learningRate, Network } from './network.js';
import { randomBelow } from './random.js';

const HIDDEN = MODEL_NETS[0][0].weights.length;
const INPUTS = MODEL_NETS[0][0].weights[0].length;
const OUTPUTS = MODEL_NETS[0][1].weights.length;
/** As in assembly/bitstream. */
const ONE = 128;
const PREDICTION_SLOT = 0;
const NONZERO_SLOT = 3;
const SCALES = { weights: 1024, biases: [1024 * ONE, 1024 * ONE] };

const BATCH = 256;
const PEAK_RATE = 0.004;
/** The squared miss, in steps, past which the prediction's loss levels off. */
const NEAR_MISS = 0.5;

// A record is the inputs, the true mean in steps, the number of decisions, then each as `2 × slot + bit`.
const TRUE_MEAN = INPUTS;
const COUNT = INPUTS + 1;
const DECISIONS = INPUTS + 2;
const RECORD = INPUTS + 40;
const CAPACITY = 1_500_000;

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

export class ModelTrainer {
  private readonly pupils = MODEL_NETS.map(() => {
    const shapes = [
      { inputs: INPUTS, outputs: HIDDEN, size: 1 },
      { inputs: HIDDEN, outputs: OUTPUTS, size: 1 },
    ];
    const network = new Network(shapes, BATCH);
    return { network, records: new Int16Array(CAPACITY * RECORD), seen: 0 };
  });

  constructor(fresh: boolean) {
    if (fresh) return;
    for (const [index, { network }] of this.pupils.entries())
      fromIntegers(network, MODEL_NETS[index], SCALES);
  }

  /** Writes the example's plane once more, and records every node. When full, the oldest records give way. */
  record({ original }: Example): void {
    const inputs = new Int16Array(kernels().memory.buffer, viewBytes('INPUTS', 0).byteOffset, INPUTS);
    let record: Int16Array;
    const onBlock = (
      x: number,
      y: number,
      logWidth: number,
      logHeight: number,
      base: number,
      step: number,
    ) => {
      const pupil = this.pupils[3 * Math.min(logHeight, 2) + Math.min(logWidth, 2)];
      const start = (pupil.seen++ % CAPACITY) * RECORD;
      const steps = (meanOf(original, x, y, 1 << logWidth, 1 << logHeight) - base) / step;
      record = pupil.records.subarray(start, start + RECORD);
      record.set(inputs);
      record[TRUE_MEAN] = ONE * Math.min(Math.max(steps, -64), 64);
      record[COUNT] = 0;
    };
    const onDecision = (slot: number, bit: number) => {
      if (slot >= 0 && DECISIONS + record[COUNT] < RECORD)
        record[DECISIONS + record[COUNT]++] = 2 * slot + bit;
    };
    observe({ onBlock, onDecision }, kernels().rewrite);
  }

  /** Learns from the records and forgets them. The new weights are saved, and used from here on. */
  learn(steps: number): void {
    for (const pupil of this.pupils) {
      for (let step = 0; step < steps; step++) {
        learnBatch(pupil.network, pupil.records, Math.min(pupil.seen, CAPACITY));
        pupil.network.descend(learningRate(PEAK_RATE, step / steps));
      }
      pupil.seen = 0;
    }
    const nets = this.pupils.map(({ network }) => toIntegers(network, SCALES));
    saveWeights('model', nets);
    writeBytes('MODEL_WEIGHTS', packModel(nets));
  }
}

const starts = new Int32Array(BATCH);

function learnBatch(network: Network, records: Int16Array, count: number): void {
  const { input, output, outputGradient } = network;
  for (let row = 0; row < BATCH; row++) {
    const start = randomBelow(count) * RECORD;
    starts[row] = start;
    for (let i = 0; i < INPUTS; i++) input[row * INPUTS + i] = records[start + i] / ONE;
  }
  network.forward();
  outputGradient.fill(0);
  for (let row = 0; row < BATCH; row++) {
    const start = starts[row];
    for (let i = 0; i < records[start + COUNT]; i++) {
      const decision = records[start + DECISIONS + i];
      const at = row * OUTPUTS + (decision >> 1);
      outputGradient[at] += 1 / (1 + Math.exp(-output[at])) - (decision & 1);
      // Only a block that stays whole codes this decision, and only such a block uses the prediction.
      if (decision >> 1 !== NONZERO_SLOT) continue;
      const miss = output[row * OUTPUTS + PREDICTION_SLOT] - records[start + TRUE_MEAN] / ONE;
      outputGradient[row * OUTPUTS + PREDICTION_SLOT] = (2 * miss) / (NEAR_MISS + miss * miss);
    }
  }
  network.backward();
}
