// How close the targets land, and what they cost against one encode at the quality that they chose:
// npx tsx bench/targets.ts [IMAGE…]
import { formatPercent, table } from '../packages/cli/src/terminal/text.js';
import { fic, median, scratchFile } from './support/command.js';
import { writePhotograph } from './support/photograph.js';

type Result = Record<string, number>;

/** `miss` is how far the result lies on the allowed side of the target. Below zero, the target was broken. */
const KINDS = [
  {
    flag: '--target-size',
    values: [8000, 50_000],
    miss: (got: Result, size: number) => 1 - got.bytes / size,
    format: formatPercent,
  },
  {
    flag: '--ratio',
    values: [10, 60],
    miss: (got: Result, ratio: number) => 1 - ratio / got.ratio,
    format: formatPercent,
  },
  {
    flag: '--target-score',
    values: [60, 80],
    miss: (got: Result, score: number) => got.ssimulacra2 - score,
    format: (points: number) => points.toFixed(2),
  },
  {
    flag: '--target-psnr',
    values: [30, 40],
    miss: (got: Result, psnr: number) => got.psnr - psnr,
    format: (dB: number) => `${dB.toFixed(2)} dB`,
  },
];

const images = process.argv.length > 2 ? process.argv.slice(2) : [await writePhotograph(768, 512)];
const encode = (image: string, ...flags: (string | number)[]): Result =>
  fic('encode', image, '-o', scratchFile('out.fic'), '-j', 1, ...flags).result;

const rows = [['target', 'least miss', 'most miss', 'median time', 'most time']];
for (const { flag, values, miss, format } of KINDS) {
  for (const value of values) {
    const runs = images.map((image) => {
      const got = encode(image, flag, value);
      return {
        miss: miss(got, value),
        cost:
          got.encodeMs /
          encode(image, '--quality', got.quality, '--tune', flag === '--target-psnr' ? 'psnr' : 'perceptual')
            .encodeMs,
      };
    });
    const [misses, costs] = [runs.map((run) => run.miss), runs.map((run) => run.cost)];
    rows.push([
      `${flag} ${value}`,
      ...[Math.min(...misses), Math.max(...misses)].map((value) => format(value)),
      ...[median(costs), Math.max(...costs)].map((cost) => `${cost.toFixed(2)}×`),
    ]);
  }
}
console.log(table(rows).join('\n'));
