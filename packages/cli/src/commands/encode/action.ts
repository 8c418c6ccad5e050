import { decode, type EncodeOptions, encode, type Picture, psnr, toGrey } from '@fic/codec';
import { findInputs, IMAGES } from '../../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../../batch/plan.js';
import { runBatch, type Turn } from '../../batch/run.js';
import { readImage } from '../../images/read.js';
import { inputName } from '../../io/input.js';
import { outputName, outputType, writeOutput } from '../../io/output.js';
import { compressionOf, formatCompression } from '../../terminal/compression.js';
import { Reporter } from '../../terminal/report.js';
import { formatMs, formatPsnr } from '../../terminal/text.js';
import { encodeJobs } from '../../threads/demand.js';
import type { EncodeFlags } from './flags.js';

function encodeOptions(picture: Picture, flags: EncodeFlags): EncodeOptions {
  const { quality, ratio, targetPsnr, lossless, effort, block, maps, maxPixels } = flags;
  const targetSize = ratio ? Math.max(1, Math.floor(picture.data.length / ratio)) : flags.targetSize;
  return { quality, targetSize, targetPsnr, lossless, effort, block, maps, maxPixels };
}

async function readPicture(turn: Turn, { grey, maxPixels }: EncodeFlags, report: Reporter): Promise<Picture> {
  const picture = await readImage(turn.input, {
    maxPixels,
    note: report.note,
    onSize: (size) => {
      // Threads start while the pixels are read. If they fail, the call that waits for them will say so.
      turn.threadsFor(encodeJobs(size)).catch(() => {});
      return turn.reserve(size);
    },
  });
  return grey ? toGrey(picture) : picture;
}

async function encodeFile(turn: Turn, flags: EncodeFlags, report: Reporter): Promise<void> {
  const { input, output, onProgress } = turn;
  const picture = await readPicture(turn, flags, report);
  const work = await turn.threadsFor(encodeJobs(picture));

  const started = performance.now();
  const { bytes, quality } = await encode(picture, { ...encodeOptions(picture, flags), ...work, onProgress });
  const encodeMs = performance.now() - started;

  // The PSNR is that of the file itself, and a file that does not decode is never written.
  const decibels = psnr(picture, await decode(bytes, { maxPixels: flags.maxPixels, ...work }));
  await writeOutput(output, bytes);

  const { width, height, channels } = picture;
  const compression = compressionOf(picture, bytes.length);
  report.result(
    { input, output, width, height, channels, ...compression, psnr: decibels, quality, encodeMs },
    `${inputName(input)} → ${outputName(output)}: ${formatCompression(compression)}, ` +
      `${formatPsnr(decibels)}, ${formatMs(encodeMs)}`,
  );
}

export async function run(paths: string[], flags: EncodeFlags): Promise<void> {
  const report = new Reporter(flags, [namedOutput(paths, flags)]);
  refuseFolder(flags.output);
  if (flags.output) outputType(flags.output, ['fic']);
  const conversions = planConversions(findInputs(paths, IMAGES, report.note), flags, { suffix: '.fic' });
  const convert = (turn: Turn) => encodeFile(turn, flags, report);
  await runBatch(conversions, { verb: 'encoded', threads: flags.threads, report, convert });
}
