// From an image to a .fic file.
import {
  type EncodeOptions as CodecOptions,
  decode,
  encode,
  FicError,
  psnr,
  ssimulacra2,
  toGrey,
} from '@fic/codec';
import { ENCODE_OPTIONS as CODEC_OPTIONS } from '@fic/codec/internal';
import type { OptionKinds } from '@fic/ifs-core/internal';
import { type Tagged, toSrgb } from '@fic/images';
import { type Compression, compressionOf, type Shape, type Size } from './compression.js';
import type { Source } from './files/read.js';
import type { Destination } from './files/write.js';
import { readPicture } from './image.js';
import type { Note } from './notes.js';
import { pick, READ_OPTIONS, type ReadOptions } from './options.js';
import { encodeLoad } from './threads/demand.js';
import type { Turn } from './threads/scheduler.js';

/** The codec's options, those for reading the image, and these. */
export interface EncodeOptions extends Omit<CodecOptions, 'run' | 'metadata'>, ReadOptions {
  /** The best file of at least this compression ratio: the picture's samples for each byte. */
  ratio?: number;
  /** Converts to grey first. */
  grey?: boolean;
}

const { run: _run, metadata: _metadata, ...PASSED_ON } = CODEC_OPTIONS;

export const ENCODE_OPTIONS: OptionKinds<EncodeOptions> = {
  ...PASSED_ON,
  ...READ_OPTIONS,
  ratio: 'number',
  grey: 'boolean',
};

/** The figures of the new file. They are the keys of `fic encode --json`. */
export interface EncodeResult extends Shape, Compression {
  inputBytes: number;
  lossless: boolean;
  /** `Infinity` if nothing is lost. */
  psnr: number;
  /** Only with `targetScore`, as it takes time and memory to measure. */
  ssimulacra2?: number;
  quality: number;
  /** The codec's time alone. */
  encodeMs: number;
  /** Only where `skipLarger` kept the file from being written. */
  skipped?: true;
  notes: Note[];
}

const GOALS = ['quality', 'targetSize', 'targetScore', 'targetPsnr', 'tolerance', 'lossless'] as const;

function checkRatio(options: EncodeOptions): void {
  const { ratio } = options;
  if (ratio === undefined) return;
  if (!(ratio > 0 && Number.isFinite(ratio)))
    throw new FicError('bad-option', `ratio must be a number above 0, not ${ratio}`);
  const rival = GOALS.find((goal) => options[goal] !== undefined && options[goal] !== false);
  if (rival) throw new FicError('bad-option', `ratio and ${rival} cannot be given together`);
}

async function takePixels(given: Tagged, convert?: boolean) {
  const notes: Note[] = [];
  const picture = convert ? await toSrgb(given, (note) => notes.push(note)) : given;
  return { picture, notes, inputBytes: given.data.length };
}

async function pictureToEncode(input: Source | Tagged, options: EncodeOptions, turn: Turn) {
  const admit = (size: Size) => turn.admit(encodeLoad(size));
  const { grey, lossless, keepProfile } = options;
  // Grey is the luma of sRGB. A lossless request must still refuse what it would lose on the way there.
  const convert = options.convert || (grey && !lossless && !keepProfile);
  if (!('read' in input)) await admit(input);
  const read =
    'read' in input
      ? await readPicture(input, { ...options, convert }, admit)
      : await takePixels(input, convert);
  if (!grey || read.picture.channels < 3) return read;
  const coloured = await toSrgb(read.picture);
  return { ...read, picture: { ...coloured, ...toGrey(coloured) } };
}

export async function encodeTo(
  input: Source | Tagged,
  output: Destination,
  options: EncodeOptions & { skipLarger?: boolean },
  turn: Turn,
): Promise<EncodeResult> {
  checkRatio(options);
  const { ratio, maxPixels, targetScore, skipLarger } = options;
  const { picture, notes, inputBytes } = await pictureToEncode(input, options, turn);
  const { width, height, channels, data, metadata } = picture;
  const targetSize = ratio ? Math.max(1, Math.floor(data.length / ratio)) : options.targetSize;
  const work = await turn.work();

  const started = performance.now();
  const { bytes, quality, lossless } = await encode(picture, {
    ...pick<CodecOptions>(CODEC_OPTIONS, options),
    ...work,
    targetSize,
    metadata,
  });
  const encodeMs = performance.now() - started;

  // The figures are those of the file itself, and a file that does not decode is never written.
  const decoded = await decode(bytes, { maxPixels, ...work });
  const result: EncodeResult = {
    width,
    height,
    channels,
    inputBytes,
    ...compressionOf(picture, bytes.length),
    lossless,
    psnr: psnr(picture, decoded),
    ...(targetScore !== undefined && { ssimulacra2: ssimulacra2(picture, decoded) }),
    quality,
    encodeMs,
    notes,
  };
  if (bytes.length > inputBytes) {
    if (skipLarger) return { ...result, skipped: true };
    const remedy = output.name === undefined ? '' : '; `skipLarger` writes no such file';
    result.notes.push({ code: 'larger-than-input', message: `the .fic is larger than its input${remedy}` });
  }
  await output.write(bytes);
  return result;
}
