// A thumbnail's time against a whole decode's, on one warm thread, and its SSIMULACRA 2 score against the whole decode
// averaged down: npx tsx bench/thumbnails.ts IMAGE…
import { mean } from '../packages/cli/src/commands/bench/curve.js';
import { table } from '../packages/cli/src/terminal/text.js';
import { decode, encode, type Picture, ssimulacra2 } from '../packages/codec/src/index.js';
import { averageAreas } from '../packages/codec/src/zoom/average.js';
import { readImage } from '../packages/node/src/index.js';
import { leastCpuTimes } from './support/cpu-time.js';

const SCALES = [1 / 4, 1 / 6, 1 / 16];
const ROUNDS = 4;

function score(pixels: Picture, scaled: Picture): number {
  const window = { x: 0, y: 0, width: scaled.width, height: scaled.height };
  return ssimulacra2(
    averageAreas({ x: 0, y: 0, pixels }, { encoded: pixels, scaled, window }).pixels,
    scaled,
  );
}

const pictures = await Promise.all(process.argv.slice(2).map((path) => readImage(path)));
const rows = [['coder', 'scale', '× a whole decode', 'score', 'lowest score']];
for (const coder of ['adaptive', 'classic'] as const) {
  const times: number[][] = [];
  const scores: number[][] = [];
  for (const picture of pictures) {
    const { bytes } = await encode(picture, { coder });
    const decodes = [1, ...SCALES].map((scale) => () => decode(bytes, { scale }));
    times.push(await leastCpuTimes(decodes, ROUNDS));
    const [whole, ...thumbnails] = await Promise.all(decodes.map((run) => run()));
    scores.push(thumbnails.map((thumbnail) => score(whole, thumbnail)));
  }
  for (const [index, scale] of SCALES.entries()) {
    const ratio = mean(times.map((row) => row[index + 1])) / mean(times.map(([whole]) => whole));
    const own = scores.map((row) => row[index]);
    rows.push([coder, `1/${1 / scale}`, ratio.toFixed(2), mean(own).toFixed(1), Math.min(...own).toFixed(1)]);
  }
}
console.log(table(rows).join('\n'));
