import { readHeader } from '@fic/codec';
import { ENCODE_OPTIONS, encodeTo, pick } from '@fic/node/internal';
import { findInputs, IMAGES } from '../../batch/inputs.js';
import { namedOutput, planConversions, refuseFolder } from '../../batch/plan.js';
import { runBatch, type Task } from '../../batch/run.js';
import type { Outcome } from '../../batch/summary.js';
import { UsageError } from '../../errors.js';
import { formatClassicFlags } from '../../flags/classic.js';
import { sourceOf } from '../../io/input.js';
import { outputType } from '../../io/output.js';
import { Reporter } from '../../terminal/report.js';
import type { EncodeFlags } from './flags.js';
import { describe } from './result.js';

export const expandsPatterns = true;

/** Commander knows which flags clash, but not which of their values do. */
function checkCoder(flags: EncodeFlags): void {
  const implying = formatClassicFlags(flags);
  if (flags.coder === 'adaptive' && implying)
    throw new UsageError(`${implying} is for the classic coder, not --coder adaptive`);
  if (flags.coder !== 'classic' && !implying) return;
  const classic = implying ? `the classic coder, which ${implying} implies,` : 'the classic coder';
  if (flags.lossless) throw new UsageError(`${classic} has no --lossless`);
  if (flags.tune === 'perceptual')
    throw new UsageError(`${classic} minimises squared error, and has no --tune perceptual`);
}

export async function run(paths: string[], flags: EncodeFlags): Promise<void> {
  const report = new Reporter(flags, [namedOutput(paths, flags)]);
  refuseFolder(flags.output);
  if (flags.output) outputType(flags.output, ['fic']);
  checkCoder(flags);
  const inputs = await findInputs(paths, IMAGES, report.say);
  const verify = (bytes: Uint8Array) => readHeader(bytes, { maxPixels: Infinity });
  const conversions = planConversions(inputs, flags, { suffix: '.fic', verify }, report);
  // A flag is the library's option of the same name.
  const options = { ...pick(ENCODE_OPTIONS, flags), skipLarger: flags.skipLarger };

  const convert = async ({ input, output, destination, turn, onProgress }: Task): Promise<Outcome> => {
    const figures = await encodeTo(sourceOf(input), destination, { ...options, onProgress }, turn);
    const result = { input, output, ...figures };
    report.converted(result, describe(result, flags));
    return result.skipped ? 'skipped' : result;
  };
  await runBatch(conversions, { verb: 'encoded', threads: flags.threads, report, convert });
}
