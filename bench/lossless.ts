// Lossless encoding and decoding against a lossy encode, all at the default effort on one warm thread, and what the
// estimate that chooses between the two files costs: npx tsx bench/lossless.ts IMAGE…
import { basename } from 'node:path';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { decode, encode } from '../packages/codec/src/index.js';
import { leastLosslessBytes } from '../packages/codec/src/lossless/estimate.js';
import { readImage } from '../packages/node/src/index.js';
import { leastCpuTimes } from './support/cpu-time.js';

const RUNS = 3;

const rows = [
  ['picture', 'lossy encode', 'which gives', 'lossless encode ×', 'lossless decode ×', 'estimate ×'],
];
for (const path of process.argv.slice(2)) {
  const picture = await readImage(path);
  const { bytes } = await encode(picture, { lossless: true });
  const { lossless } = await encode(picture);
  const [lossyMs, ...times] = await leastCpuTimes(
    [
      () => encode(picture),
      () => encode(picture, { lossless: true }),
      () => decode(bytes),
      () => leastLosslessBytes(picture),
    ],
    RUNS,
  );
  rows.push([
    basename(path),
    formatMs(lossyMs),
    lossless ? 'lossless' : 'lossy',
    ...times.map((time) => (time / lossyMs).toFixed(3)),
  ]);
}
console.log(table(rows).join('\n'));
