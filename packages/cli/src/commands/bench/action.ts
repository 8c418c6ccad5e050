import { loadSharp } from '@fic/images';
import { withPool } from '@fic/node/internal';
import { findInputs, IMAGES } from '../../batch/inputs.js';
import { checkOutput, outputType, writeOutput } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';
import { type Contender, chooseContenders } from './contenders.js';
import { type BenchFlags, MEASURES } from './flags.js';
import { formatLossless, formatLosslessCsv, rankLossless, storeAll } from './lossless.js';
import { type Bench, measureEach } from './pictures.js';
import { drawPlot } from './plot/figure.js';
import { rank } from './standings.js';
import { sweepPicture } from './sweep.js';
import { formatCsv, formatStandings, listPoints } from './tables.js';

/** Under `--json` each row is a record, and otherwise the rows make tables together. */
function print(rows: { contender: Contender }[], tables: string[], report: Reporter): void {
  for (const [index, { contender, ...figures }] of rows.entries()) {
    const { codec, effort, maps, flags } = contender;
    report.result({ codec, effort, maps, flags, ...figures }, index === 0 ? tables : []);
  }
}

const describeRun = (pictures: number, { threads }: BenchFlags): string =>
  `${plural(pictures, 'picture')}, ${plural(threads, 'thread')}. Times are for one picture.`;

async function benchLossy(bench: Bench): Promise<void> {
  const { contenders, flags, report } = bench;
  const measures = flags.only ? [flags.only] : MEASURES;
  const sweeps = await measureEach(bench, async ({ image, picture }, onProgress) => ({
    image,
    points: await sweepPicture(contenders, picture, { measures, onProgress }),
  }));
  if (sweeps.length === 0) return;
  const standings = rank(contenders, sweeps);
  const rows = standings.map((row) => ({
    contender: row.contender,
    ...Object.assign({}, ...measures.map((measure) => row[measure])),
    points: listPoints(row.contender, sweeps),
  }));
  print(rows, formatStandings(standings, measures), report);
  report.note(`${describeRun(sweeps.length, flags)} Sizes are BD-rates: the mean change at equal quality.`);
  const title = `Compression of ${plural(sweeps.length, 'picture')}${flags.grey ? ' in grey' : ''}`;
  if (flags.csv) await writeOutput(flags.csv, formatCsv(contenders, sweeps));
  if (flags.plot) await writeOutput(flags.plot, drawPlot(standings, sweeps, measures, title));
}

async function benchLossless(bench: Bench): Promise<void> {
  const { contenders, flags, report } = bench;
  const pictures = await measureEach(bench, (subject, onProgress) =>
    storeAll(contenders, subject, onProgress),
  );
  if (pictures.length === 0) return;
  const standings = rankLossless(contenders, pictures);
  print(standings, formatLossless(standings), report);
  report.note(`${describeRun(pictures.length, flags)} Ratios are geometric means.`);
  const made = pictures.filter(({ ownPng }) => !ownPng).length;
  if (made > 0)
    report.note(`A PNG was made for ${plural(made, 'picture')} that had none with the same samples.`);
  if (flags.csv) await writeOutput(flags.csv, formatLosslessCsv(standings));
}

function noteIdleFlags(flags: BenchFlags, report: Reporter): void {
  const { effort, tune, maps, mapGain } = flags;
  const codecs = chooseContenders(flags).map(({ codec }) => codec);
  if (codecs.includes('fic')) return;
  const shared = { effort, tune, noMaps: maps ? undefined : true, mapGain };
  report.ignored(codecs.includes('fic-classic') ? { tune } : shared, 'without fic in --codecs');
}

export async function run(paths: string[], flags: BenchFlags): Promise<void> {
  const { plot, csv, threads } = flags;
  const report = new Reporter(flags, [plot, csv]);
  noteIdleFlags(flags, report);
  const inputs = await findInputs(paths, IMAGES, report.say);
  if (plot) outputType(plot, ['svg']);
  for (const output of [plot, csv]) {
    if (output) checkOutput(output, { inputs: inputs.map(({ path }) => path), text: true });
  }

  (await loadSharp()).concurrency(threads);
  await withPool('codec', threads, async (pool) => {
    const bench = { inputs, contenders: chooseContenders(flags, await pool.start()), flags, report };
    await (flags.lossless ? benchLossless(bench) : benchLossy(bench));
  });
}
