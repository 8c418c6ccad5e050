// Trains format 2's weights from nothing. They are part of the format: other weights make a new version of it.
//
//   npx tsx training/train.ts FOLDER_OF_PHOTOGRAPHS [--rounds 40] [--seed 1988] [--out packages/codec/weights/2]
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { WeightsName } from '../packages/codec/src/adaptive/weights/store.js';
import { openCrops } from './crops.js';
import { type Example, encodeExample } from './examples.js';
import { FilterTrainer } from './filter.js';
import { saveWeights } from './layers.js';
import { ModelTrainer } from './model.js';
import { reseed } from './random.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '40' },
    seed: { type: 'string', default: '1988' },
    out: { type: 'string', default: 'packages/codec/weights/2' },
  },
});
if (positionals.length !== 1) throw new Error('Give one folder of photographs.');
const rounds = Number(values.rounds);
reseed(Number(values.seed));

const CROPS_PER_ROUND = 200;
/** A short warm-up, then a straight fall to nothing. */
const falling = (done: number): number => Math.min(30 * done + 0.02, 1 - done);
/** The encoder needs a settled model after every round, and a filter only at the end. */
const modelRate = (round: number) => (done: number) => 0.004 * (1 - (0.85 * round) / rounds) * falling(done);
const filterRate = (round: number) => (done: number) => 0.002 * falling((round + done) / rounds);

interface Pupil {
  name: WeightsName;
  trainer: ModelTrainer | FilterTrainer;
  learnsFrom(example: Example): boolean;
  /** In each round. */
  steps: number;
}

const isLuma = ({ index }: Example): boolean => index === 0;
const isChroma = ({ index }: Example): boolean => index > 0;
const isLumaFor = (tune: string) => (example: Example) => isLuma(example) && example.layout.tune === tune;
/** Six layers of 2×2 windows gain 1% over four, and 3% over format 1's three. Wider spacing gains nothing. */
const WINDOWS = [2, 2, 2, 2, 2, 2];

const PUPILS: Pupil[] = [
  { name: 'luma-model', trainer: new ModelTrainer(9, 56), learnsFrom: isLuma, steps: 2200 },
  { name: 'chroma-model', trainer: new ModelTrainer(4, 72), learnsFrom: isChroma, steps: 1500 },
  {
    name: 'luma-filter',
    trainer: new FilterTrainer(WINDOWS, 2),
    learnsFrom: isLumaFor('perceptual'),
    steps: 16000,
  },
  { name: 'psnr-filter', trainer: new FilterTrainer(WINDOWS, 2), learnsFrom: isLumaFor('psnr'), steps: 5000 },
  {
    name: 'chroma-filter',
    trainer: new FilterTrainer(WINDOWS.slice(2), 3),
    learnsFrom: isChroma,
    steps: 3500,
  },
];

function save(): void {
  for (const { name, trainer } of PUPILS) saveWeights(values.out, name, trainer.weights());
}

const nextCrop = await openCrops(positionals[0]);
mkdirSync(values.out, { recursive: true });
save();

// Better weights change what the encoder chooses, and so what there is to learn: hence the rounds.
for (let round = 0; round < rounds; round++) {
  for (let count = 0; count < CROPS_PER_ROUND; count++) {
    encodeExample(await nextCrop(), round > 0, (example) => {
      for (const { trainer, learnsFrom } of PUPILS) if (learnsFrom(example)) trainer.record(example);
    });
  }
  for (const { trainer, steps } of PUPILS) {
    if (trainer instanceof FilterTrainer) trainer.learn(steps, filterRate(round));
    else trainer.learn(round < rounds - 1 ? steps : 4 * steps, modelRate(round));
  }
  save();
  console.log(`Round ${round + 1} of ${rounds} is saved.`);
}
