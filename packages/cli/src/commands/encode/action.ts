import { decode, type EncodeOptions, encode, psnr, ssimulacra2, toGrey } from '@fic/codec';
import type { Tagged } from '@fic/images';
import { checkSignature } from '@fic/images';
import { findInputs, IMAGES } from '../../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../../batch/plan.js';
import { runBatch, type Turn } from '../../batch/run.js';
import type { Outcome } from '../../batch/summary.js';
import { parseImage } from '../../images/read.js';
import { inputName, readInput } from '../../io/input.js';
import { outputType, writeOutput } from '../../io/output.js';
import { compressionOf, formatChange } from '../../terminal/compression.js';
import { Reporter } from '../../terminal/report.js';
import { encodeJobs } from '../../threads/demand.js';
import type { EncodeFlags } from './flags.js';
import { describe, type Result } from './result.js';

function encodeOptions({ data, metadata }: Tagged, flags: EncodeFlags): EncodeOptions {
  const { quality, ratio, targetScore, targetPsnr, lossless, tune, effort, block, maps, maxPixels } = flags;
  const targetSize = ratio ? Math.max(1, Math.floor(data.length / ratio)) : flags.targetSize;
  return {
    quality,
    targetSize,
    targetScore,
    targetPsnr,
    lossless,
    tune,
    effort,
    block,
    maps,
    metadata,
    maxPixels,
  };
}

async function readPicture(turn: Turn, flags: EncodeFlags, report: Reporter) {
  const { grey, maxPixels, keepMetadata, keepProfile, salvage = false } = flags;
  const file = await readInput(turn.input, checkSignature);
  const picture = await parseImage(file, {
    maxPixels,
    salvage,
    keepMetadata,
    keepProfile,
    note: (text) => report.note(`${inputName(turn.input)}: ${text}`),
    onSize: (size) => {
      // Threads start while the pixels are read. If they fail, the call that waits for them will say so.
      turn.threadsFor(encodeJobs(size)).catch(() => {});
      return turn.reserve(size);
    },
  });
  return { picture: grey ? { ...picture, ...toGrey(picture) } : picture, inputBytes: file.length };
}

async function encodeFile(turn: Turn, flags: EncodeFlags, report: Reporter): Promise<Outcome> {
  const { input, output, onProgress } = turn;
  const { picture, inputBytes } = await readPicture(turn, flags, report);
  const work = await turn.threadsFor(encodeJobs(picture));

  const started = performance.now();
  const { bytes, quality, lossless } = await encode(picture, {
    ...encodeOptions(picture, flags),
    ...work,
    onProgress,
  });
  const encodeMs = performance.now() - started;

  const sizes = { inputBytes, bytes: bytes.length };
  const grows = bytes.length > inputBytes;
  if (grows && flags.skipLarger) {
    const line = `${inputName(input)}: not written, as it would grow: ${formatChange(inputBytes, bytes.length)}`;
    report.result({ input, output, skipped: true, ...sizes }, line);
    return 'skipped';
  }

  // The figures are those of the file itself, and a file that does not decode is never written.
  const decoded = await decode(bytes, { maxPixels: flags.maxPixels, ...work });
  const loss = {
    lossless,
    psnr: psnr(picture, decoded),
    ssimulacra2: flags.targetScore && ssimulacra2(picture, decoded),
  };
  await writeOutput(output, bytes);

  const { width, height, channels } = picture;
  const figures = { inputBytes, ...compressionOf(picture, bytes.length), ...loss, quality, encodeMs };
  const result: Result = { input, output, width, height, channels, ...figures };
  report.result(result, describe(result, flags));
  if (grows)
    report.note(`${inputName(input)}: the .fic is larger than its input; --skip-larger writes no such file`);
  return sizes;
}

export async function run(paths: string[], flags: EncodeFlags): Promise<void> {
  const report = new Reporter(flags, [namedOutput(paths, flags)]);
  refuseFolder(flags.output);
  if (flags.output) outputType(flags.output, ['fic']);
  if (flags.block) report.ignored({ effort: flags.effort }, 'with --block');
  const inputs = findInputs(paths, IMAGES, report.note);
  const conversions = planConversions(inputs, flags, { suffix: '.fic', report });
  const convert = (turn: Turn) => encodeFile(turn, flags, report);
  await runBatch(conversions, { verb: 'encoded', threads: flags.threads, report, convert });
}
