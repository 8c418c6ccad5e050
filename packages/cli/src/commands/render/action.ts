import { join } from 'node:path';
import type { RenderOptions, Subject } from '@fic/ifs-core';
import type { Flame } from '@fic/ifs-core/flame';
import { isSystem, rendererFor } from '@fic/ifs-core/internal';
import { blaming } from '@fic/node/files';
import { withPool } from '@fic/node/internal';
import {
  findSources,
  forEachReporting,
  open,
  openSystem,
  type Source,
  withNotes,
} from '../../attractors/sources.js';
import { UsageError } from '../../errors.js';
import { checkImageSize } from '../../images/limits.js';
import { checkOutput, makeFolder, outputName, outputType } from '../../io/output.js';
import { printError, Reporter } from '../../terminal/report.js';
import { formatMs, plural } from '../../terminal/text.js';
import { type Drawn, drawImage, drawText } from './drawing.js';
import { fileStems } from './file-names.js';
import type { RenderFlags } from './flags.js';
import { isFlameType, OUTPUT_TYPES, optionsFor, TEXT_TYPES, withMethod } from './options.js';
import { unusedByList, unusedFlags } from './unused.js';

/** One picture to make. */
interface Task {
  name: string;
  label: string;
  open: () => Subject | Flame;
}

/** A game shorter than this is over before threads could start. */
const POINTS_A_THREAD = 4e6;

export async function run(args: string[], flags: RenderFlags): Promise<void> {
  const report = new Reporter(flags, [flags.output, flags.animate]);
  if (flags.list) {
    for (const unused of unusedByList(flags)) report.ignored(...unused);
    return list(await findSources(args, { ...flags, every: true, flames: true }, report), report);
  }
  const type = flags.output === undefined ? 'png' : outputType(flags.output, OUTPUT_TYPES);
  const text = TEXT_TYPES.some((name) => name === type);
  const inputs = [...args, flags.start];
  if (flags.animate) {
    if (text) throw new UsageError(`--animate goes with an image, not with a .${type} file`);
    outputType(flags.animate, ['gif']);
    checkOutput(flags.animate, { inputs });
  }
  for (const file of [flags.output, flags.animate])
    if (file && flags.size && !text) checkImageSize(file, flags.size);
  const tasks = tasksFor(
    await findSources(args, { ...flags, flames: flags.vVariable === undefined }, report),
    flags,
    report,
  );
  if (tasks.length > 1 && (flags.output || flags.animate)) {
    throw new UsageError(
      `${tasks.length} systems cannot share one file; use --out-dir, or mix them with --v-variable`,
    );
  }
  const given = await optionsFor(flags, type, report);
  const stems = fileStems(tasks.map(({ name }) => name));

  await withPool('ifs-core', flags.threads, (pool) =>
    forEachReporting(tasks, report, async ({ name, label, open }, i) => {
      const subject = open();
      const { outDir, force, animate } = flags;
      if (outDir) await makeFolder(outDir);
      const output = flags.output ?? join(outDir ?? '', `${stems[i]}.png`);
      checkOutput(output, { inputs, derived: !flags.output, force, text });
      const tell = (drawn: Drawn): void =>
        report.result({ name, output, ...drawn }, `${outputName(output)}: ${describe(drawn)}`);
      if (isFlame(subject)) {
        const { drawFlame } = await import('./flames.js');
        return tell(await blaming(label, () => drawFlame(subject, flags, { label, output, type }, report)));
      }
      const options = withMethod(subject, given);
      for (const [flag, when] of unusedFlags(flags, subject, options, type))
        report.ignored(flag, when, label);
      if (flags.start && !text && endsAlike(subject, options))
        report.note(`${label}: every start ends at the same picture; add --depth to see this one`);
      const drawn = await blaming(label, async () => {
        if (!text) {
          const work = await pool.start({ jobs: jobsFor(subject, options) });
          return report.progress(name, (onProgress) =>
            drawImage(subject, { ...options, ...work, onProgress }, { output, type, animate }, report),
          );
        }
        if (!isSystem(subject)) throw new UsageError(`can be written only as an image, not as .${type}`);
        if (isFlameType(type)) return (await import('./flames.js')).saveAsFlame(subject, options, output);
        return drawText(subject, options, output, type);
      });
      tell(drawn);
    }),
  );
}

function tasksFor(sources: Source[], { vVariable, samples }: RenderFlags, report: Reporter): Task[] {
  if (vVariable === undefined) {
    if (samples !== undefined) throw new UsageError('--samples needs --v-variable');
    return sources.map((source) => ({
      name: source.name,
      label: source.label,
      open: () => (source.flame ? withNotes(source.flame, source, report) : open(source, report)),
    }));
  }
  const name = sources.map((source) => source.name).join('+');
  const systems = sources.map((source) => openSystem(source, report));
  return [{ name, label: name, open: () => ({ systems, variability: vVariable, samples }) }];
}

const isFlame = (subject: Subject | Flame): subject is Flame =>
  typeof subject === 'object' && 'transforms' in subject;

const endsAlike = (subject: Subject, options: RenderOptions): boolean =>
  isSystem(subject) && rendererFor(options) === 'hutchinson' && options.depth === undefined;

function jobsFor(subject: Subject, options: RenderOptions): number {
  const { points, size } = options;
  const renderer = isSystem(subject) ? rendererFor(options) : undefined;
  const plainGame = renderer === 'chaos';
  if (renderer && !plainGame && renderer !== 'escape') return 1;
  if (plainGame && points !== undefined) return Math.ceil(points / POINTS_A_THREAD);
  return plainGame && typeof size === 'object' && size.width * size.height <= 512 ** 2 ? 1 : Infinity;
}

function describe({ width, height, points, depth, renderMs }: Drawn): string {
  const facts = [
    width === null ? [] : `${width}×${height}`,
    points > 0 ? `${points.toLocaleString('en')} point${points === 1 ? '' : 's'}` : [],
    depth === undefined ? [] : `depth ${depth}`,
  ].flat();
  return facts.length > 0 ? [...facts, formatMs(renderMs)].join(', ') : 'written';
}

function list(sources: Source[], report: Reporter): void {
  const width = Math.min(
    40,
    sources.reduce((most, { name }) => Math.max(most, name.length), 0),
  );
  for (const { name, line, subject, flame, error } of sources) {
    if (flame) {
      const maps = flame.transforms.length;
      const kind = `flame, ${plural(maps, 'transform')}, ${flame.width}×${flame.height}`;
      report.result({ name, maps, dimension: 2, line, flame: true }, `${name.padEnd(width)}  ${kind}`);
      continue;
    }
    if (!subject) {
      printError(error);
      // A file with some sound entries has been listed as well as it can be.
      if (sources.every((source) => source.error) || line === undefined) process.exitCode = 1;
      continue;
    }
    const maps = typeof subject === 'string' ? [] : subject.maps;
    const dimension = maps[0]?.translation.length ?? 2;
    const kind =
      maps.length === 0 ? 'escape time' : `${plural(maps.length, 'map')}${dimension === 3 ? ', 3D' : ''}`;
    report.result({ name, maps: maps.length, dimension, line }, `${name.padEnd(width)}  ${kind}`);
  }
}
