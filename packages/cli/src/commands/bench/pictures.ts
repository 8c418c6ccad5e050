import { type Picture, toGrey } from '@fic/codec';
import { checkSignature, flatten, hasAlpha } from '@fic/images';
import { blaming } from '@fic/node/files';
import type { Input } from '../../batch/inputs.js';
import { EXIT_FAILED } from '../../errors.js';
import { parseImage, parseUnconverted } from '../../images/read.js';
import { inputName, readInput } from '../../io/input.js';
import { printError, type Reporter } from '../../terminal/report.js';
import type { Contender } from './contenders.js';
import type { BenchFlags } from './flags.js';
import { warmUp } from './trial.js';

/** What one run of the command measures, and with what. */
export interface Bench {
  inputs: Input[];
  contenders: Contender[];
  flags: BenchFlags;
  report: Reporter;
}

export interface Subject {
  image: string;
  picture: Picture;
  /** The input's bytes, unless the picture was changed after it was read. */
  file?: Uint8Array;
}

async function readSubject({ path, error }: Input, { flags, report }: Bench): Promise<Subject> {
  if (error) throw error;
  const note = (text: string): void => report.note(`${inputName(path)}: ${text}`);
  const file = await readInput(path, checkSignature);
  const options = { page: flags.page, maxPixels: flags.maxPixels, note };
  // The metrics are defined on sRGB. A lossless file must hold the same samples as the input that it is compared with.
  const original = await (flags.lossless
    ? parseUnconverted(file, options)
    : parseImage(file, { ...options, convert: true }));
  let picture: Picture = original;
  if (hasAlpha(picture) && !flags.lossless) {
    note('JPEG has no alpha, so the picture is laid on white');
    picture = flatten(picture);
  }
  if (flags.grey) picture = toGrey(picture);
  return { image: path, picture, file: picture === original ? file : undefined };
}

/**
 * One picture at a time, with all codecs in turn, so that a change in the machine's speed affects them alike. A
 * picture that fails is reported, and left out for every codec.
 */
export function measureEach<Result>(
  bench: Bench,
  measure: (subject: Subject, onProgress: (done: number) => void) => Promise<Result>,
): Promise<Result[]> {
  const { inputs, contenders, report } = bench;
  return report.progress('', async (showProgress) => {
    const results: Result[] = [];
    for (const [index, input] of inputs.entries()) {
      const name = inputName(input.path);
      const onProgress = (done: number): void => showProgress((index + done) / inputs.length, name);
      await blaming(name, async () => {
        const subject = await readSubject(input, bench);
        if (results.length === 0) await warmUp(contenders, subject.picture);
        results.push(await measure(subject, onProgress));
      }).catch((error) => {
        printError(error);
        process.exitCode = EXIT_FAILED;
      });
    }
    return results;
  });
}
