import { join } from 'node:path';
import type { Subject } from '@fic/ifs-core';
import type { Flame } from '@fic/ifs-core/flame';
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
import { animationFor } from '../../images/drawn.js';
import { checkImageSize } from '../../images/limits.js';
import { checkOutput, makeFolder, outputName, outputType } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { formatMs } from '../../terminal/text.js';
import { fileStems } from './file-names.js';
import { inputsOf, type RenderFlags } from './flags.js';
import { list } from './list.js';
import { isTextType, OUTPUT_TYPES, type OutputType, optionsFor } from './options.js';
import { flam3Palettes, paletteOf } from './palettes.js';
import { drawSystems } from './systems.js';
import type { Drawn } from './target.js';
import { unusedByList } from './unused.js';

/** One picture to make: of one subject, or of two that morph. */
interface Task {
  name: string;
  label: string;
  open: () => (Subject | Flame)[];
}

export async function run(args: string[], given: RenderFlags): Promise<void> {
  const report = new Reporter(given, [given.output, given.animate]);
  const { salvage, outDir, force } = given;
  if (given.list) {
    for (const unused of unusedByList(given)) report.ignored(...unused);
    return list(
      await findSources(args, { ...given, every: true, flames: { salvage, flam3Palettes } }, report),
      report,
    );
  }
  const type = given.output === undefined ? 'png' : outputType(given.output, OUTPUT_TYPES);
  checkOutputs(given, type);
  const inputs = inputsOf(args, given);
  const animation =
    given.animate === undefined ? undefined : animationFor(given.animate, inputs, given, report);
  const flags = { ...given, palette: await paletteOf(given) };
  const flames =
    flags.vVariable === undefined ? { salvage, palette: flags.palette, flam3Palettes } : undefined;
  const tasks = tasksFor(await findSources(args, { ...flags, flames }, report), flags, report);
  const options = await optionsFor(flags, type, report);
  const stems = fileStems(tasks.map(({ name }) => name));

  await withPool('ifs-core', flags.threads, (pool) =>
    forEachReporting(tasks, report, async ({ name, label, open }, i) => {
      const subjects = open();
      const output =
        flags.output ?? (subjects.length > 1 ? undefined : join(outDir ?? '', `${stems[i]}.png`));
      if (outDir && output) await makeFolder(outDir);
      if (output) checkOutput(output, { inputs, derived: !flags.output, force, text: isTextType(type) });
      const target = { name, label, output, type, animation, flags, report };
      const drawn = await blaming(label, async () => {
        if (subjects.every(isFlame)) return (await import('./flames.js')).drawFlames(subjects, target);
        if (!subjects.some(isFlame))
          return drawSystems(subjects as Subject[], options, target, (jobs) => pool.start({ jobs }));
        throw new UsageError('a flame can morph only into a flame; -o NAME.flame makes one of a system');
      });
      const files = [output, animation?.path].filter((file) => file !== undefined);
      const record = { name, output: files[0], ...(animation && { animation: animation.path }), ...drawn };
      report.result(record, `${files.map(outputName).join(', ')}: ${describe(drawn)}`);
    }),
  );
}

function checkOutputs({ output, animate, size, bits }: RenderFlags, type: OutputType): void {
  if (isTextType(type)) {
    if (animate) throw new UsageError(`--animate goes with an image, not with a .${type} file`);
    return;
  }
  if (bits === 16 && !['png', 'tiff', 'tif'].includes(type))
    throw new UsageError(`a .${type} file cannot hold --bits 16; write a .png or a .tiff`);
  for (const file of [output, animate]) if (file && size) checkImageSize(file, size);
}

function tasksFor(sources: Source[], flags: RenderFlags, report: Reporter): Task[] {
  const { vVariable, samples, output, animate } = flags;
  const name = sources.map((source) => source.name).join('+');
  if (vVariable !== undefined) {
    const systems = sources.map((source) => openSystem(source, report));
    return [{ name, label: name, open: () => [{ systems, variability: vVariable, samples }] }];
  }
  if (samples !== undefined) throw new UsageError('--samples needs --v-variable');
  const opened = (source: Source) =>
    source.flame ? withNotes(source.flame, source, report) : open(source, report);
  if (animate && sources.length === 2) return [{ name, label: name, open: () => sources.map(opened) }];
  if (sources.length > 1 && (output || animate)) {
    const remedy = animate
      ? '--animate takes one, or two to morph'
      : 'use --out-dir, or mix them with --v-variable';
    throw new UsageError(`${sources.length} systems cannot share one file; ${remedy}`);
  }
  return sources.map((source) => ({ name: source.name, label: source.label, open: () => [opened(source)] }));
}

const isFlame = (subject: Subject | Flame): subject is Flame =>
  typeof subject === 'object' && 'transforms' in subject;

function describe({ width, height, points, depth, frames, renderMs }: Drawn): string {
  const facts = [
    width === null ? [] : `${width}×${height}`,
    frames === undefined ? [] : `${frames} frames`,
    points > 0 ? `${points.toLocaleString('en')} point${points === 1 ? '' : 's'}` : [],
    depth === undefined ? [] : `depth ${depth}`,
  ].flat();
  return facts.length > 0 ? [...facts, formatMs(renderMs)].join(', ') : 'written';
}
