// What each quality gives on photographs, and how closely other starts reach the same picture:
// npx tsx bench/quality.ts IMAGE…
import { mean } from '../packages/cli/src/commands/bench/curve.js';
import { readImage } from '../packages/cli/src/images/read.js';
import { formatPercent, table } from '../packages/cli/src/terminal/text.js';
import {
  DEFAULT_QUALITY,
  decode,
  type EncodeOptions,
  encode,
  inspect,
  type Picture,
  psnr,
  ssimulacra2,
} from '../packages/codec/src/index.js';

const QUALITIES = [0, 20, 40, DEFAULT_QUALITY, 80, 100];
const STARTS = ['black', 'white', 'noise'] as const;

async function measure(picture: Picture, options: EncodeOptions) {
  const { bytes } = await encode(picture, options);
  const decoded = await decode(bytes);
  let agreement = Infinity;
  for (const start of STARTS) agreement = Math.min(agreement, psnr(decoded, await decode(bytes, { start })));
  const bpp = (8 * bytes.length) / (picture.width * picture.height);
  return {
    bpp,
    score: ssimulacra2(picture, decoded),
    decibels: psnr(picture, decoded),
    mapped: inspect(bytes).mappedArea,
    agreement,
  };
}

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Give the pictures to measure.');
const pictures: Picture[] = [];
for (const path of paths) pictures.push(await readImage(path));

const settings: [string, EncodeOptions][] = [
  ...QUALITIES.map((quality): [string, EncodeOptions] => [`-q ${quality}`, { quality }]),
  ['--tune psnr', { tune: 'psnr' }],
];
const rows = [['setting', 'bpp', 'mean score', 'worst score', 'PSNR', 'under maps', 'worst start']];
for (const [name, options] of settings) {
  const runs = [];
  for (const picture of pictures) runs.push(await measure(picture, options));
  const bpp = mean(runs.map((run) => run.bpp));
  rows.push([
    name,
    bpp.toFixed(3),
    mean(runs.map((run) => run.score)).toFixed(1),
    Math.min(...runs.map((run) => run.score)).toFixed(1),
    mean(runs.map((run) => run.decibels)).toFixed(2),
    formatPercent(mean(runs.map((run) => run.mapped))),
    Math.min(...runs.map((run) => run.agreement)).toFixed(1),
  ]);
}
console.log(table(rows).join('\n'));
