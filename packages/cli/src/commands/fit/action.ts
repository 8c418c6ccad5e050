import { join, parse } from 'node:path';
import { type Fit, fit, type Shape, writeIfs, writeJson } from '@fic/ifs-core';
import { blaming } from '@fic/node/files';
import { withPool } from '@fic/node/internal';
import { collageRows, labelled } from '../../attractors/figures.js';
import { stemOf } from '../../attractors/sources.js';
import { inputName } from '../../io/input.js';
import { catchingInterrupt } from '../../io/interrupt.js';
import { checkOutput, outputName, outputType, writeOutput } from '../../io/output.js';
import { checkPreview, writePreview } from '../../shapes/preview.js';
import { noteSilhouette, readSilhouette } from '../../shapes/silhouette.js';
import { Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';
import type { FitFlags } from './flags.js';

/** The search has this many jobs under way at most. */
const MOST_JOBS = 8;

export async function run(input: string, flags: FitFlags): Promise<void> {
  const name = stemOf(input, 'shape');
  const { output = join(parse(input).dir, `${name}.ifs`), preview } = flags;
  const report = new Reporter(flags, [output, preview]);
  const type = outputType(output, ['ifs', 'json']);
  checkOutput(output, { inputs: [input], derived: !flags.output, force: flags.force, text: true });
  checkPreview(flags, [input]);

  const silhouette = await readSilhouette(input, flags, report);
  const { shape, ...taken } = silhouette;
  // Nothing is said until there is a system for Ctrl-C to keep.
  const onFirst = (): void => {
    noteSilhouette(input, silhouette, flags, report);
    report.note('searching; Ctrl-C keeps the best system so far');
  };
  const { system, ...match } = await blaming(inputName(input), () => search(shape, flags, report, onFirst));

  const found = { ...system, name };
  const comment = `The picture covers --view ${match.view.join(',')}`;
  await writeOutput(output, type === 'ifs' ? writeIfs(found, comment) : writeJson(found));
  await writePreview(flags, system, shape, match.view);
  report.result({ input, output, preview, maps: system.maps.length, ...taken, ...match }, [
    `${outputName(output)}: ${plural(system.maps.length, 'map')}`,
    ...labelled(collageRows(match)),
  ]);
}

function search(shape: Shape, flags: FitFlags, report: Reporter, onFirst: () => void): Promise<Fit> {
  const { maps, seed, seconds, view } = flags;
  return withPool('ifs-core', flags.threads, async (pool) => {
    const work = await pool.start({ jobs: MOST_JOBS, offThread: true });
    return catchingInterrupt((signal) =>
      report.progress('searching', (show) => {
        let label: string | undefined;
        signal.addEventListener('abort', () => report.note('interrupted'));
        const onImprove = (_: unknown, iou: number): void => {
          if (!label) onFirst();
          label = `best match so far ${iou.toFixed(3)}`;
        };
        const onProgress = (done: number): void => show(done, label);
        return fit(shape, { maps, seed, seconds, view, ...work, signal, onImprove, onProgress });
      }),
    );
  });
}
