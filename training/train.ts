// Trains format 2's weights from nothing. They are part of the format: other weights make a new version of it.
// Commit aa09421 trained those that ship. The encoder has changed since, so this would now learn other ones.
//
//   npx tsx training/train.ts FOLDER_OF_PHOTOGRAPHS [--rounds 40] [--seed 1988] [--out out/weights]
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { GUIDE_INPUTS, MAX_INPUTS, NET_COUNT } from '../packages/codec/src/adaptive/constants.js';
import type { Format } from '../packages/codec/src/adaptive/format.js';
import { format2 } from '../packages/codec/src/adaptive/format-2.js';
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
    out: { type: 'string', default: 'out/weights' },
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

interface Learner {
  name: string;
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

const LEARNERS: Learner[] = [
  {
    name: 'luma-model',
    trainer: new ModelTrainer({ nets: NET_COUNT, inputs: GUIDE_INPUTS }),
    learnsFrom: isLuma,
    steps: 2200,
  },
  {
    name: 'chroma-model',
    trainer: new ModelTrainer({ nets: 4, inputs: MAX_INPUTS }),
    learnsFrom: isChroma,
    steps: 1500,
  },
  {
    name: 'luma-filter',
    trainer: new FilterTrainer({ sides: WINDOWS, guided: false }),
    learnsFrom: isLumaFor('perceptual'),
    steps: 16000,
  },
  {
    name: 'psnr-filter',
    trainer: new FilterTrainer({ sides: WINDOWS, guided: false }),
    learnsFrom: isLumaFor('psnr'),
    steps: 5000,
  },
  {
    name: 'chroma-filter',
    trainer: new FilterTrainer({ sides: WINDOWS.slice(2), guided: true }),
    learnsFrom: isChroma,
    steps: 3500,
  },
];

/** Writes the weights learned so far, and returns the format that codes with them. */
function save(): Format {
  const saved = Object.fromEntries(
    LEARNERS.map(({ name, trainer }) => [name, saveWeights(values.out, name, trainer.weights())]),
  );
  return format2({
    lumaModel: saved['luma-model'],
    chromaModel: saved['chroma-model'],
    lumaFilter: (tune) => saved[tune === 'psnr' ? 'psnr-filter' : 'luma-filter'],
    chromaFilter: saved['chroma-filter'],
  });
}

const nextCrop = await openCrops(positionals[0]);
mkdirSync(values.out, { recursive: true });
let format = save();

// Better weights change what the encoder chooses, and so what there is to learn: hence the rounds.
for (let round = 0; round < rounds; round++) {
  for (let count = 0; count < CROPS_PER_ROUND; count++) {
    encodeExample(await nextCrop(), { format, trained: round > 0 }, (example) => {
      for (const { trainer, learnsFrom } of LEARNERS) if (learnsFrom(example)) trainer.record(example);
    });
  }
  for (const { trainer, steps } of LEARNERS) {
    if (trainer instanceof FilterTrainer) trainer.learn(steps, filterRate(round));
    else trainer.learn(round < rounds - 1 ? steps : 4 * steps, modelRate(round));
  }
  format = save();
  console.log(`Round ${round + 1} of ${rounds} is saved.`);
}
