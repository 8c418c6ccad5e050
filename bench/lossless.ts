// Lossless encoding and decoding against a lossy encode, all at the default effort on one warm thread, and what the
// glance that chooses between the two files costs: npx tsx bench/lossless.ts IMAGE…
import { basename } from 'node:path';
import { readImage } from '../packages/cli/src/images/read.js';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { decode, encode } from '../packages/codec/src/index.js';
import { leastLosslessBytes } from '../packages/codec/src/lossless/estimate.js';

const RUNS = 3;

async function bestTime(work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const rows = [
  ['picture', 'lossy encode', 'which gives', 'lossless encode ×', 'lossless decode ×', 'glance ×'],
];
for (const path of process.argv.slice(2)) {
  const picture = await readImage(path, { note: () => {} });
  const { bytes } = await encode(picture, { lossless: true });
  const { lossless } = await encode(picture);
  const lossyMs = await bestTime(() => encode(picture));
  const against = async (work: () => unknown) => ((await bestTime(work)) / lossyMs).toFixed(3);
  rows.push([
    basename(path),
    formatMs(lossyMs),
    lossless ? 'lossless' : 'lossy',
    await against(() => encode(picture, { lossless: true })),
    await against(() => decode(bytes)),
    await against(() => leastLosslessBytes(picture)),
  ]);
}
console.log(table(rows).join('\n'));
