// Decoding one file of a batch.
import { type DecodeOptions, decode, type Header, readHeader, readMetadata } from '@fic/codec';
import { chooseView } from '@fic/codec/internal';
import type { ImageType } from '@fic/images/types';
import type { Turn } from '../../batch/run.js';
import type { Outcome } from '../../batch/summary.js';
import { checkImageSize } from '../../images/limits.js';
import { writeImage } from '../../images/write.js';
import { readFic } from '../../io/fic-file.js';
import { inputName } from '../../io/input.js';
import { outputName } from '../../io/output.js';
import type { Reporter } from '../../terminal/report.js';
import { formatMs, formatShape, plural } from '../../terminal/text.js';
import { decodeJobs } from '../../threads/demand.js';
import { animate, checkAnimation } from './animation.js';

/** What is asked of every file. */
export interface Request {
  options: DecodeOptions;
  type: ImageType;
  gif?: string;
}

/** Why a file with no maps gives less than was asked for, if it does. */
function lossWithoutMaps({ options, gif }: Request, enlarges: boolean): string | undefined {
  if (enlarges) return 'added detail comes only from those that the decoder finds';
  return options.start || options.iterations !== undefined || gif ? 'there is nothing to iterate' : undefined;
}

/** The output's size, and that of the pixels that the decoder works on, which are more when it shrinks them. */
function sizesOf(header: Header, options: DecodeOptions) {
  const { window, scaled } = chooseView(header, options, options.maxPixels);
  const enlarges = scaled.width > header.width || scaled.height > header.height;
  return { size: window, load: enlarges ? window : (options.crop ?? header), enlarges };
}

export async function decodeFile(turn: Turn, request: Request, report: Reporter): Promise<Outcome> {
  const { input, output, onProgress } = turn;
  const { options, type, gif } = request;
  const bytes = await readFic(input);
  const header = readHeader(bytes, options);
  const { size, load, enlarges } = sizesOf(header, options);
  checkImageSize(output, size, type);
  if (gif) await checkAnimation(gif, { bytes, header }, size, options);
  await turn.reserve(load);
  const work = await turn.threadsFor(decodeJobs(load, enlarges));

  const started = performance.now();
  const picture = await decode(bytes, { ...options, ...work, onProgress: gif ? undefined : onProgress });
  const decodeMs = performance.now() - started;
  if (gif) await animate(gif, bytes, picture, { ...options, ...work, onProgress });
  await writeImage(output, { ...picture, metadata: readMetadata(bytes, options) }, report.note, type);
  const loss = header.iterations === 0 && lossWithoutMaps(request, enlarges);
  if (loss) report.note(`${inputName(input)}: the file has no maps, so ${loss}`);

  const { width, height, channels, iterations } = picture;
  report.result(
    { input, output, width, height, channels, inputBytes: bytes.length, iterations, decodeMs },
    `${inputName(input)} → ${outputName(output)}: ${formatShape(picture)}, ` +
      `${plural(iterations, 'iteration')}, ${formatMs(decodeMs)}`,
  );
  return 'done';
}
