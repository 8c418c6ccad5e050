import type { Start } from '@fic/codec';
import { IMAGE_TYPES, type ImageType } from '@fic/images/types';
import { FIC_FILES, findInputs, type Input } from '../../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../../batch/plan.js';
import { runBatch, type Turn } from '../../batch/run.js';
import { UsageError } from '../../errors.js';
import { checkOutput, outputType } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { decodeFile } from './file.js';
import type { DecodeFlags } from './flags.js';

const NAMED_STARTS = ['black', 'white', 'noise'] as const;
const SPELLINGS: Partial<Record<ImageType, ImageType>> = { jpeg: 'jpg', tif: 'tiff' };

const namedStart = (start?: string): Start | undefined => NAMED_STARTS.find((name) => name === start);

async function readStart({ start, maxPixels }: DecodeFlags, report: Reporter): Promise<Start | undefined> {
  if (start === undefined || namedStart(start)) return namedStart(start);
  const { readImage } = await import('../../images/read.js');
  return readImage(start, { maxPixels, note: report.note });
}

/** An extension names the type. Where fic chooses the name, or a pipe has none, `--format` does. */
function chooseType({ output, format }: DecodeFlags): ImageType {
  if (output === undefined) return format ?? 'png';
  const type = outputType(output, IMAGE_TYPES, format);
  if (format && (SPELLINGS[format] ?? format) !== (SPELLINGS[type] ?? type))
    throw new UsageError(`${output}: its extension contradicts --format ${format}`);
  return type;
}

function checkGif(path: string, inputs: Input[], otherInputs: string[], { keepDates }: DecodeFlags): void {
  if (inputs.length > 1)
    throw new UsageError(`--animate names one file, but there are ${inputs.length} inputs`);
  const [{ path: input }] = inputs;
  outputType(path, ['gif']);
  checkOutput(path, { inputs: [input, ...otherInputs], datedAs: keepDates ? input : undefined });
}

export async function run(paths: string[], flags: DecodeFlags): Promise<void> {
  const { scale, width, crop, iterations, filter, maxPixels, threads, start, animate: gif } = flags;
  const report = new Reporter(flags, [namedOutput(paths, flags), gif]);
  refuseFolder(flags.output);
  const type = chooseType(flags);
  const inputs = findInputs(paths, FIC_FILES, report.note);
  const otherInputs = start && !namedStart(start) ? [start] : [];
  const conversions = planConversions(inputs, flags, { suffix: `.decoded.${type}`, otherInputs, report });
  if (gif) checkGif(gif, inputs, otherInputs, flags);

  const options = {
    scale,
    width,
    crop,
    iterations,
    filter,
    maxPixels,
    start: await readStart(flags, report),
  };
  const convert = (turn: Turn) => decodeFile(turn, { options, type, gif }, report);
  await runBatch(conversions, { verb: 'decoded', threads, report, convert });
}
