import { type DecodeOptions, decode, readHeader } from '@fic/codec';
import { FIC_FILES, findInputs } from '../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../batch/plan.js';
import { runBatch, type Turn } from '../batch/run.js';
import type { DecodeFlags } from '../commands/decode.js';
import { readImage } from '../images/read.js';
import { IMAGE_TYPES, writeImage } from '../images/write.js';
import { inputName, readInput } from '../io/input.js';
import { outputName, outputType } from '../io/output.js';
import { Reporter } from '../terminal/report.js';
import { formatMs, formatShape, plural } from '../terminal/text.js';
import { decodeJobs } from '../threads/demand.js';

const NAMED_STARTS = ['black', 'white', 'noise'] as const;

async function readStart(
  { start, maxPixels }: DecodeFlags,
  report: Reporter,
): Promise<DecodeOptions['start']> {
  if (start === undefined) return undefined;
  return NAMED_STARTS.find((name) => name === start) ?? readImage(start, { maxPixels, note: report.note });
}

async function decodeFile(turn: Turn, options: DecodeOptions, report: Reporter): Promise<void> {
  const { input, output, onProgress } = turn;
  const bytes = await readInput(input);
  const header = readHeader(bytes, options);
  await turn.reserve(header);
  const work = await turn.threadsFor(decodeJobs(header));

  const started = performance.now();
  const picture = await decode(bytes, { ...options, ...work, onProgress });
  const decodeMs = performance.now() - started;
  await writeImage(output, picture, report.note);

  const { width, height, channels, iterations } = picture;
  report.result(
    { input, output, width, height, channels, iterations, decodeMs },
    `${inputName(input)} → ${outputName(output)}: ${formatShape(picture)}, ` +
      `${plural(iterations, 'iteration')}, ${formatMs(decodeMs)}`,
  );
}

export async function run(paths: string[], flags: DecodeFlags): Promise<void> {
  const report = new Reporter(flags, [namedOutput(paths, flags)]);
  refuseFolder(flags.output);
  if (flags.output) outputType(flags.output, IMAGE_TYPES);
  const inputs = findInputs(paths, FIC_FILES, report.note);
  const otherInputs = flags.start ? [flags.start] : [];
  const conversions = planConversions(inputs, flags, { suffix: '.decoded.png', otherInputs });

  const { iterations, filter, maxPixels, threads } = flags;
  const options = { iterations, filter, maxPixels, start: await readStart(flags, report) };
  const convert = (turn: Turn) => decodeFile(turn, options, report);
  await runBatch(conversions, { verb: 'decoded', threads, report, convert });
}
