import type { Picture, Start } from '@fic/codec';
import { parseImage } from '@fic/images';
import { DECODE_OPTIONS, decodeTo, imageTypeOf, pick } from '@fic/node/internal';
import { FIC_FILES, findInputs } from '../../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../../batch/plan.js';
import { runBatch, type Task } from '../../batch/run.js';
import type { Outcome } from '../../batch/summary.js';
import { UsageError } from '../../errors.js';
import { animationFor } from '../../images/drawn.js';
import { readImage } from '../../images/read.js';
import { inputName, sourceOf } from '../../io/input.js';
import { isStandardOutput, outputName } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { formatMs, formatShape, plural } from '../../terminal/text.js';
import type { DecodeFlags } from './flags.js';

const NAMED_STARTS = ['black', 'white', 'noise'] as const;

const namedStart = (start?: string): Start | undefined => NAMED_STARTS.find((name) => name === start);

async function readStart(
  { start, page, maxPixels }: DecodeFlags,
  { note }: Reporter,
): Promise<Start | Picture | undefined> {
  if (start === undefined || namedStart(start)) return namedStart(start);
  return readImage(start, { page, maxPixels, convert: true, note });
}

export const expandsPatterns = true;

export async function run(paths: string[], flags: DecodeFlags): Promise<void> {
  const { output: named, start, animate, maxPixels, threads } = flags;
  const report = new Reporter(flags, [namedOutput(paths, flags), animate]);
  refuseFolder(named);
  const format = imageTypeOf(named && !isStandardOutput(named) ? named : undefined, flags.format);
  const inputs = await findInputs(paths, FIC_FILES, report.say);
  const otherInputs = start && !namedStart(start) ? [start] : [];
  const verify = (bytes: Uint8Array) => parseImage(bytes, { maxPixels });
  const conversions = planConversions(
    inputs,
    flags,
    { suffix: `.decoded.${format}`, verify, otherInputs },
    report,
  );
  if (animate !== undefined && inputs.length > 1)
    throw new UsageError(`--animate names one file, but there are ${inputs.length} inputs`);
  const animation =
    animate === undefined
      ? undefined
      : animationFor(
          animate,
          [inputs[0].path, ...otherInputs],
          { ...flags, output: conversions[0].output },
          report,
        );
  // A flag is the library's option of the same name.
  const options = { ...pick(DECODE_OPTIONS, flags), format, start: await readStart(flags, report) };

  const convert = async ({ input, output, destination: image, turn, onProgress }: Task): Promise<Outcome> => {
    const result = await decodeTo(sourceOf(input), { image, animation }, { ...options, onProgress }, turn);
    const figures = [formatShape(result), plural(result.iterations, 'iteration'), formatMs(result.decodeMs)];
    report.converted(
      { input, output, ...result },
      `${inputName(input)} → ${outputName(output)}: ${figures.join(', ')}`,
    );
    return 'done';
  };
  await runBatch(conversions, { verb: 'decoded', threads, report, convert });
}
