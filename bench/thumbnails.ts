// A thumbnail's time against a whole decode's, on one warm thread, and its SSIMULACRA 2 score against the whole decode
// averaged down: npx tsx bench/thumbnails.ts IMAGE…
import { mean } from '../packages/cli/src/commands/bench/curve.js';
import { table } from '../packages/cli/src/terminal/text.js';
import { decode, encode, ssimulacra2 } from '../packages/codec/src/index.js';
import { averageAreas } from '../packages/codec/src/zoom/average.js';
import { readImage } from '../packages/node/src/index.js';
import { leastCpuTimes } from './support/cpu-time.js';

const SCALES = [1 / 4, 1 / 6, 1 / 16];
const ROUNDS = 4;

const pictures = await Promise.all(process.argv.slice(2).map((path) => readImage(path)));
const rows = [['coder', 'scale', '× a whole decode', 'score', 'lowest score']];
for (const coder of ['adaptive', 'classic'] as const) {
  const files = [];
  for (const picture of pictures) files.push((await encode(picture, { coder })).bytes);
  for (const scale of SCALES) {
    const [wholeTimes, times, scores]: number[][] = [[], [], []];
    for (const bytes of files) {
      const [whole, small] = await leastCpuTimes(
        [() => decode(bytes), () => decode(bytes, { scale })],
        ROUNDS,
      );
      wholeTimes.push(whole);
      times.push(small);
      const [pixels, scaled] = [await decode(bytes), await decode(bytes, { scale })];
      const window = { x: 0, y: 0, width: scaled.width, height: scaled.height };
      const averaged = averageAreas({ x: 0, y: 0, pixels }, { encoded: pixels, scaled, window });
      scores.push(ssimulacra2(averaged.pixels, scaled));
    }
    const ratio = (mean(times) / mean(wholeTimes)).toFixed(2);
    rows.push([coder, `1/${1 / scale}`, ratio, mean(scores).toFixed(1), Math.min(...scores).toFixed(1)]);
  }
}
console.log(table(rows).join('\n'));
