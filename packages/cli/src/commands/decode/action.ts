import {
  DEFAULT_MAX_PIXELS,
  type Decoded,
  type DecodeOptions,
  decode,
  FicError,
  type Header,
  iterations,
  readHeader,
} from '@fic/codec';
import { FIC_FILES, findInputs } from '../../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../../batch/plan.js';
import { runBatch, type Turn } from '../../batch/run.js';
import { UsageError } from '../../errors.js';
import { writeGif } from '../../images/gif.js';
import { readImage } from '../../images/read.js';
import { IMAGE_TYPES, writeImage } from '../../images/write.js';
import { inputName, readInput } from '../../io/input.js';
import { checkOutput, outputName, outputType } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import { formatMs, formatShape, plural } from '../../terminal/text.js';
import { decodeJobs } from '../../threads/demand.js';
import type { DecodeFlags } from './flags.js';

const NAMED_STARTS = ['black', 'white', 'noise'] as const;

async function readStart(
  { start, maxPixels }: DecodeFlags,
  report: Reporter,
): Promise<DecodeOptions['start']> {
  if (start === undefined) return undefined;
  return NAMED_STARTS.find((name) => name === start) ?? readImage(start, { maxPixels, note: report.note });
}

/** Whether the options enlarge, and about how many pixels they make the decoder work on. */
function workload(header: Header, { scale, width, crop }: DecodeOptions) {
  const area = crop ?? header;
  const factor = scale ?? (width ? width / area.width : 1);
  const larger = Math.max(factor, 1);
  return { enlarges: factor > 1, width: area.width * larger, height: area.height * larger };
}

/** A GIF is put together in memory, so the pixel limit holds for all its frames together. */
async function animate(
  path: string,
  bytes: Uint8Array,
  last: Decoded,
  options: DecodeOptions,
): Promise<void> {
  const { maxPixels = DEFAULT_MAX_PIXELS } = options;
  const count = last.iterations + 1;
  if (count * last.width * last.height > maxPixels) {
    const frames = `${plural(count, 'frame')} of ${last.width}×${last.height}`;
    throw new FicError('too-large', `an animation of ${frames} is over the limit of ${maxPixels} pixels`);
  }
  const frames: Decoded[] = [];
  for await (const frame of iterations(bytes, options)) frames.push(frame);
  await writeGif(path, frames);
}

async function decodeFile(
  turn: Turn,
  options: DecodeOptions,
  gif: string | undefined,
  report: Reporter,
): Promise<void> {
  const { input, output, onProgress } = turn;
  const bytes = await readInput(input);
  const header = readHeader(bytes, options);
  const load = workload(header, options);
  await turn.reserve(load);
  const work = await turn.threadsFor(decodeJobs(load));

  const started = performance.now();
  const picture = await decode(bytes, { ...options, ...work, onProgress: gif ? undefined : onProgress });
  const decodeMs = performance.now() - started;
  if (gif) await animate(gif, bytes, picture, { ...options, ...work, onProgress });
  await writeImage(output, picture, report.note);
  if (header.iterations === 0 && (load.enlarges || options.start || gif)) {
    const effect = load.enlarges
      ? 'added detail comes only from those that the decoder finds'
      : 'there is nothing to iterate';
    report.note(`${inputName(input)}: the file has no maps, so ${effect}`);
  }

  const { width, height, channels } = picture;
  report.result(
    { input, output, width, height, channels, iterations: picture.iterations, decodeMs },
    `${inputName(input)} → ${outputName(output)}: ${formatShape(picture)}, ` +
      `${plural(picture.iterations, 'iteration')}, ${formatMs(decodeMs)}`,
  );
}

export async function run(paths: string[], flags: DecodeFlags): Promise<void> {
  const report = new Reporter(flags, [namedOutput(paths, flags), flags.animate]);
  refuseFolder(flags.output);
  if (flags.output) outputType(flags.output, IMAGE_TYPES);
  const inputs = findInputs(paths, FIC_FILES, report.note);
  const otherInputs = flags.start ? [flags.start] : [];
  const conversions = planConversions(inputs, flags, { suffix: '.decoded.png', otherInputs });
  if (flags.animate) {
    if (inputs.length > 1)
      throw new UsageError(`--animate names one file, but there are ${inputs.length} inputs`);
    outputType(flags.animate, ['gif']);
    checkOutput(flags.animate, { inputs: [inputs[0].path, ...otherInputs] });
  }

  const { scale, width, crop, filter, maxPixels, threads } = flags;
  const options = {
    scale,
    width,
    crop,
    iterations: flags.iterations,
    filter,
    maxPixels,
    start: await readStart(flags, report),
  };
  const convert = (turn: Turn) => decodeFile(turn, options, flags.animate, report);
  await runBatch(conversions, { verb: 'decoded', threads, report, convert });
}
