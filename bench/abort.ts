// The longest that encoding and decoding keep the event loop waiting, which is how long an abort can take:
// npx tsx bench/abort.ts IMAGE
import { readImage } from '../packages/cli/src/images/read.js';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { decode, type EncodeOptions, encode } from '../packages/codec/src/index.js';

const SETTINGS: EncodeOptions[] = [
  {},
  { effort: 9 },
  { effort: 9, quality: 100 },
  { block: 4 },
  { lossless: true },
  { lossless: true, effort: 9 },
];

async function watch<Result>(work: () => Promise<Result>): Promise<{ result: Result; wait: string }> {
  let [last, longest] = [performance.now(), 0];
  const turn = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(turn);
  const result = await work();
  turn();
  clearInterval(timer);
  return { result, wait: formatMs(longest) };
}

const picture = await readImage(process.argv[2]);
const rows = [['options', 'longest wait in encode', 'in decode']];
for (const options of SETTINGS) {
  const encoding = await watch(() => encode(picture, options));
  const decoding = await watch(() => decode(encoding.result.bytes));
  rows.push([JSON.stringify(options), encoding.wait, decoding.wait]);
}
console.log(table(rows).join('\n'));
