// The longest that an encode keeps the event loop waiting, which is how long an abort can take:
// npx tsx bench/abort.ts IMAGE
import { readImage } from '../packages/cli/src/images/read.js';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { type EncodeOptions, encode } from '../packages/codec/src/index.js';

const SETTINGS: EncodeOptions[] = [
  {},
  { effort: 9 },
  { effort: 9, quality: 100 },
  { block: 4 },
  { lossless: true },
  { lossless: true, effort: 9 },
];

const picture = await readImage(process.argv[2], { note: () => {} });
const rows = [['options', 'longest wait']];
for (const options of SETTINGS) {
  let [last, longest] = [performance.now(), 0];
  const turn = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(turn);
  await encode(picture, options);
  turn();
  clearInterval(timer);
  rows.push([JSON.stringify(options), formatMs(longest)]);
}
console.log(table(rows).join('\n'));
