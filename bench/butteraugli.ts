// fic's size against AVIF's (effort 4, default tuning) at equal Butteraugli, a metric that fic is not tuned on:
// npx tsx bench/butteraugli.ts FOLDER [PICTURES=8] [EFFORT]
// It needs `butteraugli_main`, from Debian's libjxl-devtools. The points and the method are those of `fic bench`:
// each metric's span is what AVIF gives by it from the score 50 to 85.
import { execFileSync, spawnSync } from 'node:child_process';
import { findInputs, IMAGES } from '../packages/cli/src/batch/inputs.js';
import {
  bdRate,
  type Metric,
  type Point,
  SSIM,
  SSIMULACRA2,
  spanAtScores,
} from '../packages/cli/src/commands/bench/bd-rate.js';
import { formatRate } from '../packages/cli/src/commands/bench/columns.js';
import { chooseContenders, JPEG } from '../packages/cli/src/commands/bench/contenders.js';
import { sweepPicture } from '../packages/cli/src/commands/bench/sweep.js';
import { readImage } from '../packages/cli/src/images/read.js';
import { writeImage } from '../packages/cli/src/images/write.js';
import { table } from '../packages/cli/src/terminal/text.js';
import { DEFAULT_EFFORT } from '../packages/codec/src/index.js';
import { flatten } from '../packages/images/src/pixels/channels.js';
import { scratchFile } from './support/command.js';

const [folder, count = '8', effort = DEFAULT_EFFORT] = process.argv.slice(2);
if (!folder || !(Number(count) >= 1))
  throw new Error('Give a folder, and how many of its pictures to measure.');
if (spawnSync('butteraugli_main').error)
  throw new Error('butteraugli_main is missing: install libjxl-devtools.');

function threeNorm(original: string, other: string): number {
  const output = String(
    execFileSync('butteraugli_main', [original, other, '--pnorm', '3'], { stdio: 'pipe' }),
  );
  const [, distance] = /3-norm: ([\d.]+)/.exec(output) ?? [];
  if (!distance) throw new Error(`butteraugli_main gave no 3-norm: ${output}`);
  return Number(distance);
}

const distances = new Map<Point, number>();
const BUTTERAUGLI: Metric = (point) => -Math.log(distances.get(point) ?? Number.NaN);
const contenders = chooseContenders({ codecs: ['fic', 'avif-4'], effort: [Number(effort)], maps: true });

type Curves = { reference: Point[]; tested: Point[] };

async function measure(path: string): Promise<Curves> {
  const picture = flatten(await readImage(path));
  const [original, other] = ['original.ppm', 'other.ppm'].map(scratchFile);
  await writeImage(original, picture, console.error);
  const curves = await sweepPicture(contenders, picture, {
    measures: ['ssimulacra2'],
    async onPoint(contender, point, decoded) {
      if (contender === JPEG) return;
      await writeImage(other, decoded, console.error);
      distances.set(point, threeNorm(original, other));
    },
  });
  const [tested, reference] = contenders.map((contender) => curves.get(contender) ?? []);
  return { reference, tested };
}

const rates = (pictures: Curves[]): string[] =>
  [BUTTERAUGLI, SSIM, SSIMULACRA2].map((metric) => {
    const matches = pictures.map((curves) => ({ ...curves, span: spanAtScores(curves.reference, metric) }));
    return formatRate(bdRate(matches, metric).percent) || 'none';
  });

const rows = [['against AVIF', 'Butteraugli', 'SSIM', 'SSIMULACRA 2']];
const pictures: Curves[] = [];
for (const { path, name, error } of (await findInputs([folder], IMAGES, console.error)).slice(
  0,
  Number(count),
)) {
  if (error) throw error;
  const curves = await measure(path);
  pictures.push(curves);
  rows.push([name, ...rates([curves])]);
}
console.log(table([...rows, ['all', ...rates(pictures)]]).join('\n'));
