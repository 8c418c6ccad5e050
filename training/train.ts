// Trains the weights in packages/codec/weights further, or from random ones with --fresh. They are part
// of the format: new weights make a new version of it.
//
//   npx tsx training/train.ts FOLDER_OF_PHOTOGRAPHS [--rounds 1] [--crops 1000] [--model 10000] [--filter 50000]
import { parseArgs } from 'node:util';
import { openCrops } from './crops.js';
import { encodeExample } from './examples.js';
import { FilterTrainer } from './filter.js';
import { ModelTrainer } from './model.js';
import { reseed } from './random.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '1' },
    crops: { type: 'string', default: '1000' },
    model: { type: 'string', default: '10000' },
    filter: { type: 'string', default: '50000' },
    fresh: { type: 'boolean', default: false },
    seed: { type: 'string', default: '1988' },
  },
});
if (positionals.length !== 1) throw new Error('Give one folder of photographs.');

reseed(Number(values.seed));
const nextCrop = await openCrops(positionals[0]);
const [model, filter] = [new ModelTrainer(values.fresh), new FilterTrainer(values.fresh)];

// Better weights change what the encoder chooses, and so what there is to learn: hence the rounds.
for (let round = 1; round <= Number(values.rounds); round++) {
  for (let count = 0; count < Number(values.crops); count++) {
    const example = encodeExample(await nextCrop());
    filter.record(example);
    model.record(example);
  }
  model.learn(Number(values.model));
  filter.learn(Number(values.filter));
  console.log(`Round ${round} is saved.`);
}
