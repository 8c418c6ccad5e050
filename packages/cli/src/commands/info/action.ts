import {
  type CollageReport,
  drawPartition,
  type Inspection,
  inspect,
  mapsAsJson,
  measureCollage,
  type RangeBlock,
  readMaps,
  readMetadata,
} from '@fic/codec';
import { IMAGE_TYPES } from '@fic/images/types';
import { blaming } from '@fic/node/files';
import { compressionOf, decodeJobs, withPool } from '@fic/node/internal';
import { FIC_FILES, findInputs, type Input } from '../../batch/inputs.js';
import { UsageError } from '../../errors.js';
import { checkImageSize } from '../../images/limits.js';
import { readImage } from '../../images/read.js';
import { writeImage } from '../../images/write.js';
import { readFic } from '../../io/fic-file.js';
import { inputName } from '../../io/input.js';
import { checkOutput, outputType, writeOutput } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { describeCollage } from './collage.js';
import { describeBlock, describeFile } from './describe.js';
import type { InfoFlags } from './flags.js';

/** Refuses, before any work, the flags that cannot be met. */
function checkFlags(
  inputs: Input[],
  { partition, scale, domainOf, domainUse, maps, original }: InfoFlags,
): void {
  const drawing = { '--scale': scale, '--domain-of': domainOf, '--domain-use': domainUse };
  const [idle] = Object.entries(drawing).find(([, value]) => value && !partition) ?? [];
  if (idle) throw new UsageError(`${idle} changes the drawing of --partition; give that too`);
  const [flag] = Object.entries({ partition, maps, original }).find(([, value]) => value) ?? [];
  if (flag && inputs.length > 1)
    throw new UsageError(`--${flag} is for one file, but there are ${inputs.length} inputs`);
  if (original === '-' && inputs[0].path === '-')
    throw new UsageError('only one file can come from standard input');
  const sources = [inputs[0].path, original];
  if (partition) {
    outputType(partition, IMAGE_TYPES);
    checkOutput(partition, { inputs: sources });
  }
  if (maps) {
    outputType(maps, ['json']);
    checkOutput(maps, { inputs: sources, text: true });
  }
}

/** Does what needs more than the file's symbols. The original comes first, so that a wrong one leaves no output. */
function study(
  bytes: Uint8Array,
  file: Inspection,
  flags: InfoFlags,
  report: Reporter,
): Promise<CollageReport | undefined> {
  const { partition, scale, domainUse, maps, original, maxPixels, threads } = flags;
  const domainOf = flags.domainOf && { x: flags.domainOf[0], y: flags.domainOf[1] };
  if (partition)
    checkImageSize(partition, { width: file.width * (scale ?? 1), height: file.height * (scale ?? 1) });
  return withPool('codec', threads, async (pool) => {
    const options = {
      maxPixels,
      ...(await pool.start({ jobs: original || partition ? decodeJobs(file) : 1 })),
    };
    // The maps work on the file's own samples, so an original must be in the same colours.
    const like = readMetadata(bytes, { maxPixels });
    const picture = original
      ? await readImage(original, { maxPixels, like, page: flags.page, note: report.note })
      : undefined;
    const collage =
      picture &&
      (await report.progress('measuring', (onProgress) =>
        measureCollage(bytes, picture, { ...options, onProgress }),
      ));
    if (partition) {
      const drawing = await report.progress('drawing', (onProgress) =>
        drawPartition(bytes, { ...options, scale, domainOf, domainUse, onProgress }),
      );
      await writeImage(partition, drawing, report.note);
    }
    if (maps) await writeOutput(maps, mapsAsJson(bytes, { maxPixels }));
    return collage;
  });
}

function blockAt(bytes: Uint8Array, [x, y]: number[], maxPixels?: number): RangeBlock | undefined {
  return readMaps(bytes, { crop: { x, y, width: 1, height: 1 }, maxPixels })[0].blocks[0];
}

export async function run(paths: string[], flags: InfoFlags): Promise<void> {
  const report = new Reporter(flags, [flags.partition, flags.maps]);
  const inputs = await findInputs(paths, FIC_FILES, report.say);
  checkFlags(inputs, flags);
  for (const [index, { path, error }] of inputs.entries()) {
    await blaming(inputName(path), async () => {
      if (error) throw error;
      const bytes = await readFic(path);
      const file = inspect(bytes, { maxPixels: flags.maxPixels });
      const collage = await study(bytes, file, flags, report);
      const held = Object.entries(readMetadata(bytes, { maxPixels: flags.maxPixels }));
      const metadata = Object.fromEntries(held.map(([kind, { length }]) => [kind, length]));
      const chosenBlock = flags.domainOf && blockAt(bytes, flags.domainOf, flags.maxPixels);
      const record = {
        input: path,
        ...file,
        metadata,
        ...compressionOf(file, file.bytes),
        ...collage,
        chosenBlock,
      };
      const text = [
        ...describeFile(path, file, metadata),
        ...(flags.domainOf ? ['', describeBlock(chosenBlock)] : []),
        ...(collage ? describeCollage(collage) : []),
      ];
      report.result(record, [...(index > 0 ? [''] : []), ...text]);
    }).catch((failure) => report.failure(path, failure));
  }
}
