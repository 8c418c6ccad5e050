// Time per pixel and the whole process's peak memory, from 4 to 40 megapixels of colour:
// npx tsx bench/scale.ts [FLAGS FOR ENCODE]
import { table } from '../packages/cli/src/terminal/text.js';
import { fic, scratchFile } from './support/command.js';
import { writePhotograph } from './support/photograph.js';

const SIZES = [
  [2304, 1728],
  [4000, 3000],
  [7296, 5472],
];

const runs = [];
for (const [width, height] of SIZES) {
  const file = scratchFile('out.fic');
  const encode = fic('encode', await writePhotograph(width, height), '-o', file, ...process.argv.slice(2));
  const decode = fic('decode', file, '-o', scratchFile('out.png'));
  runs.push({ megapixels: (width * height) / 1e6, encode, decode });
}

const rows = [['step', 'megapixels', 'ms/megapixel', '× smallest', 'peak MB', 'MB/megapixel']];
for (const step of ['encode', 'decode'] as const) {
  const paces = runs.map((run) => run[step].result[`${step}Ms`] / run.megapixels);
  for (const [index, { megapixels, [step]: run }] of runs.entries()) {
    const megabytes = run.peakBytes / 1e6;
    rows.push([
      step,
      megapixels.toFixed(0),
      paces[index].toFixed(0),
      (paces[index] / paces[0]).toFixed(2),
      megabytes.toFixed(0),
      (megabytes / megapixels).toFixed(1),
    ]);
  }
}
console.log(table(rows).join('\n'));
