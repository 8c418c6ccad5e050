import { join, parse } from 'node:path';
import { fit, shapeOf, writeIfs, writeJson } from '@fic/ifs-core';
import { collageRows, labelled } from '../../attractors/figures.js';
import { stemOf } from '../../attractors/sources.js';
import { blaming } from '../../errors.js';
import { readImage } from '../../images/read.js';
import { inputName } from '../../io/input.js';
import { catchingInterrupt } from '../../io/interrupt.js';
import { checkOutput, outputName, outputType, writeOutput } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';
import { withPool } from '../../threads/pool.js';
import type { FitFlags } from './flags.js';

/** The search has this many jobs under way at most. */
const MOST_JOBS = 16;

export async function run(input: string, flags: FitFlags): Promise<void> {
  const name = stemOf(input, 'shape');
  const output = flags.output ?? join(parse(input).dir, `${name}.ifs`);
  const report = new Reporter(flags, [output]);
  const type = outputType(output, ['ifs', 'json']);
  checkOutput(output, { inputs: [input], derived: !flags.output, force: flags.force, text: true });
  const picture = await readImage(input, { note: report.note });

  const { system, ...match } = await blaming(inputName(input), () => {
    const shape = shapeOf(picture);
    const { maps, seed, seconds, view } = flags;
    return withPool('ifs-core', flags.threads, async (pool) => {
      const work = await pool.start({ jobs: MOST_JOBS, offThread: true });
      return catchingInterrupt((signal) =>
        report.progress('searching', (show) => {
          let label: string | undefined;
          signal.addEventListener('abort', () => report.note('interrupted'));
          const onImprove = (_: unknown, iou: number): void => {
            if (!label) report.note('searching; Ctrl-C keeps the best system so far');
            label = `best match so far ${iou.toFixed(3)}`;
          };
          return fit(shape, {
            maps,
            seed,
            seconds,
            view,
            ...work,
            signal,
            onImprove,
            onProgress: (done) => show(done, label),
          });
        }),
      );
    });
  });

  const found = { ...system, name };
  const comment = `The picture covers --view ${match.view.join(',')}`;
  await writeOutput(output, type === 'ifs' ? writeIfs(found, comment) : writeJson(found));
  report.result({ input, output, maps: system.maps.length, ...match }, [
    `${outputName(output)}: ${plural(system.maps.length, 'map')}`,
    ...labelled(collageRows(match)),
  ]);
}
