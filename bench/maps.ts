// The bytes that each kind of map saves against --no-maps, at equal SSIMULACRA 2: npx tsx bench/maps.ts IMAGE…
import { mean } from '../packages/cli/src/commands/bench/curve.js';
import { readImage } from '../packages/cli/src/images/read.js';
import { formatPercent, table } from '../packages/cli/src/terminal/text.js';
import { effortsFor } from '../packages/codec/src/adaptive/encoder/efforts.js';
import { encodeLossy } from '../packages/codec/src/adaptive/encoder/file.js';
import { QUALITIES as SCALES } from '../packages/codec/src/adaptive/encoder/quality.js';
import { DEFAULT_EFFORT } from '../packages/codec/src/defaults.js';
import { decode, type Picture, ssimulacra2, toGrey } from '../packages/codec/src/index.js';
import { stepFor } from '../packages/codec/src/rate/quality.js';

/** They score about 55, 70 and 82. */
const QUALITIES = [45, 60, 75];

const efforts = effortsFor(DEFAULT_EFFORT, 'perceptual');
const luma = efforts.luma.map((pass) => ({ ...pass, minCentredLogArea: undefined }));
const VARIANTS = {
  none: { maps: false, efforts },
  lumaOnly: { maps: true, efforts: { ...efforts, luma } },
  all: { maps: true, efforts },
};

/** The logarithms of a file's size and of what its score lacks, which lie nearly on a line. */
async function curveOf(
  picture: Picture,
  variant: keyof typeof VARIANTS,
): Promise<{ size: number; lack: number }[]> {
  const points = [];
  for (const quality of QUALITIES) {
    const settings = { tune: 'perceptual', metadata: {}, ...VARIANTS[variant] } as const;
    const bytes = await encodeLossy(picture, stepFor(quality, SCALES.perceptual), settings, {});
    points.push({
      size: Math.log(bytes.length),
      lack: Math.log(100 - ssimulacra2(picture, await decode(bytes))),
    });
  }
  return points;
}

type Curve = Awaited<ReturnType<typeof curveOf>>;

function logRatio(curve: Curve, rival: Curve): number {
  const [first, last] = [rival[0], rival[rival.length - 1]];
  const slope = (last.size - first.size) / (last.lack - first.lack);
  return mean(curve.map(({ size, lack }, at) => size - rival[at].size - slope * (lack - rival[at].lack)));
}

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Give the pictures to measure.');
const runs: number[][] = [];
for (const path of paths) {
  const picture = await readImage(path);
  const [none, lumaOnly, all] = [
    await curveOf(picture, 'none'),
    await curveOf(picture, 'lumaOnly'),
    await curveOf(picture, 'all'),
  ];
  const grey = logRatio(await curveOf(toGrey(picture), 'all'), await curveOf(toGrey(picture), 'none'));
  runs.push([logRatio(all, none), logRatio(lumaOnly, none), logRatio(all, lumaOnly), grey]);
}
const names = ['colour, all maps', 'colour, luma maps', 'colour, 2:1 maps on top', 'grey, 2:1 maps'];
const saved = (column: number) => formatPercent(1 - Math.exp(mean(runs.map((run) => run[column]))));
console.log(
  table([['maps', 'bytes saved'], ...names.map((name, column) => [name, saved(column)])]).join('\n'),
);
