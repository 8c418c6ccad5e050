import { type Picture, toGrey } from '@fic/codec';
import type { Input } from '../../batch/inputs.js';
import { findInputs, IMAGES } from '../../batch/inputs.js';
import { blaming, EXIT_FAILED, UsageError } from '../../errors.js';
import { flatten, hasAlpha } from '../../images/pixels/channels.js';
import { loadSharp } from '../../images/pixels/sharp.js';
import { readImage } from '../../images/read.js';
import { inputName } from '../../io/input.js';
import { checkOutput, outputType, writeOutput } from '../../io/output.js';
import { printError, Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';
import { withPool } from '../../threads/pool.js';
import { type Contender, chooseContenders } from './contenders.js';
import type { BenchFlags } from './flags.js';
import { drawPlot } from './plot.js';
import { rank, type Standing } from './standings.js';
import { type Sweep, sweepPicture, warmUp } from './sweep.js';
import { formatCsv, formatStandings, listPoints } from './tables.js';

async function readPicture(
  { path, error }: Input,
  { grey, maxPixels }: BenchFlags,
  report: Reporter,
): Promise<Picture> {
  if (error) throw error;
  const picture = await readImage(path, { maxPixels, note: report.note });
  if (hasAlpha(picture))
    report.note(`${inputName(path)}: JPEG has no alpha, so the picture is laid on white`);
  return grey ? toGrey(flatten(picture)) : flatten(picture);
}

/** One picture at a time, with all codecs in turn, so that a change in the machine's speed meets them alike. */
function sweepAll(
  inputs: Input[],
  contenders: Contender[],
  flags: BenchFlags,
  report: Reporter,
): Promise<Sweep[]> {
  return report.progress('', async (showProgress) => {
    const sweeps: Sweep[] = [];
    for (const [index, input] of inputs.entries()) {
      const name = inputName(input.path);
      const onProgress = (done: number): void => showProgress((index + done) / inputs.length, name);
      await blaming(name, async () => {
        const picture = await readPicture(input, flags, report);
        if (sweeps.length === 0) await warmUp(contenders, picture);
        sweeps.push({ image: input.path, points: await sweepPicture(contenders, picture, onProgress) });
      }).catch((error) => {
        printError(error);
        process.exitCode = EXIT_FAILED;
      });
    }
    return sweeps;
  });
}

function print(standings: Standing[], sweeps: Sweep[], { threads }: BenchFlags, report: Reporter): void {
  const [header, subheader, ...rows] = formatStandings(standings);
  for (const [index, { contender, ...figures }] of standings.entries()) {
    const { codec, effort, maps } = contender;
    const record = { codec, effort, maps, ...figures, points: listPoints(contender, sweeps) };
    report.result(record, index === 0 ? [header, subheader, rows[index]] : rows[index]);
  }
  report.note(
    `${plural(sweeps.length, 'picture')}, ${plural(threads, 'thread')}. ` +
      'A BD-rate is the change in size against JPEG at equal quality. Times are for one picture.',
  );
}

export async function run(paths: string[], flags: BenchFlags): Promise<void> {
  const { plot, csv, threads } = flags;
  const report = new Reporter(flags, [plot, csv]);
  const inputs = findInputs(paths, IMAGES, report.note);
  if (plot) outputType(plot, ['svg']);
  if (plot && plot === csv) throw new UsageError(`${plot}: cannot hold both the plot and the CSV`);
  for (const output of [plot, csv]) {
    if (output) checkOutput(output, { inputs: inputs.map(({ path }) => path), text: true });
  }

  (await loadSharp()).concurrency(threads);
  await withPool('codec', threads, async (pool) => {
    const contenders = chooseContenders(flags, await pool.start());
    const sweeps = await sweepAll(inputs, contenders, flags, report);
    if (sweeps.length === 0) return;
    const standings = rank(contenders, sweeps);
    print(standings, sweeps, flags, report);
    const title = `Quality against size on ${plural(sweeps.length, 'picture')}${flags.grey ? ' in grey' : ''}`;
    if (csv) await writeOutput(csv, formatCsv(contenders, sweeps));
    if (plot) await writeOutput(plot, drawPlot(standings, sweeps, title));
  });
}
