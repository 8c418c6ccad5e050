// From a .fic file to an image.
import { type DecodeOptions as CodecOptions, decode, type Header, readHeader } from '@fic/codec';
import { DECODE_OPTIONS as CODEC_OPTIONS, chooseView } from '@fic/codec/internal';
import type { OptionKinds } from '@fic/ifs-core/internal';
import { type Animation, animate, checkAnimation } from './animation.js';
import type { Shape } from './compression.js';
import { checkFicSignature } from './fic-file.js';
import type { Source } from './files/read.js';
import type { Destination } from './files/write.js';
import { checkRoom, writePicture } from './image.js';
import type { Note } from './notes.js';
import { FORMAT_OPTIONS, type FormatOptions, pick } from './options.js';
import { decodeLoad } from './threads/demand.js';
import type { Turn } from './threads/scheduler.js';

/** The codec's options, and those for making the image file. */
export interface DecodeOptions extends Omit<CodecOptions, 'run'>, FormatOptions {}

const { run: _run, ...PASSED_ON } = CODEC_OPTIONS;

export const DECODE_OPTIONS: OptionKinds<DecodeOptions> = { ...PASSED_ON, ...FORMAT_OPTIONS };

/** The figures of the new image. They are the keys of `fic decode --json`. */
export interface DecodeResult extends Shape {
  inputBytes: number;
  iterations: number;
  /** The codec's time alone. */
  decodeMs: number;
  notes: Note[];
}

/** The output's size, and the work: that of the pixels that are decoded, which are more when they are shrunk. */
function plan(header: Header, options: CodecOptions) {
  const { window, scaled } = chooseView(header, options, options.maxPixels);
  const enlarges = scaled.width > header.width || scaled.height > header.height;
  return { size: window, load: decodeLoad(enlarges ? window : (options.crop ?? header), enlarges), enlarges };
}

/** What a file with no maps cannot give. */
function notesWithoutMaps(enlarges: boolean, iterates: boolean): Note[] {
  if (!enlarges && !iterates) return [];
  const loss = enlarges
    ? 'added detail comes only from those that the decoder finds'
    : 'there is nothing to iterate';
  return [{ code: 'no-maps', message: `the file has no maps, so ${loss}` }];
}

/** `animation` also gets the iterations, one a frame. */
export async function decodeTo(
  input: Source,
  { image, animation }: { image: Destination; animation?: Animation },
  given: DecodeOptions,
  turn: Turn,
): Promise<DecodeResult> {
  const options = pick<CodecOptions>(CODEC_OPTIONS, given);
  const { maxPixels, onProgress } = options;
  const bytes = await input.read(checkFicSignature);
  const header = readHeader(bytes, { maxPixels });
  const { size, load, enlarges } = plan(header, options);
  await checkRoom(image, given.format ?? 'png', size);
  if (animation) await checkAnimation(animation, { bytes, header }, size, options);
  await turn.admit(load);
  const work = await turn.work();

  const started = performance.now();
  const picture = await decode(bytes, {
    ...options,
    ...work,
    onProgress: animation ? undefined : onProgress,
  });
  const decodeMs = performance.now() - started;
  if (animation) await animate(animation, bytes, picture, { ...options, ...work });
  const notes = await writePicture(image, picture, {
    ...given,
    origin: { width: header.width, height: header.height, crop: options.crop },
  });
  const iterates = [options.start, options.iterations, animation].some((option) => option !== undefined);
  if (header.iterations === 0) notes.push(...notesWithoutMaps(enlarges, iterates));

  const { width, height, channels, iterations } = picture;
  return { width, height, channels, inputBytes: bytes.length, iterations, decodeMs, notes };
}
