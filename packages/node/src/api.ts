// The functions of `fic/node`. Each checks its arguments, and hands a source and a destination to the code
// that the commands run too.
import type { Metadata, Picture } from '@fic/codec';
import type { Bytes } from '@fic/ifs-core/internal';
import {
  asImage,
  asPath,
  asSource,
  asSourceOrImage,
  type ImageLike,
  type Input,
  Memory,
  type Path,
  toFile,
} from './arguments.js';
import { DECODE_OPTIONS, type DecodeOptions, type DecodeResult, decodeTo } from './decode.js';
import { ENCODE_OPTIONS, type EncodeOptions, type EncodeResult, encodeTo } from './encode.js';
import { blaming } from './files/errors.js';
import { typeOfName } from './files/write.js';
import { imageTypeOf, readPicture, writePicture } from './image.js';
import type { Note } from './notes.js';
import {
  checkCount,
  checkOptions,
  FORMAT_OPTIONS,
  type FormatOptions,
  OUTPUT_OPTIONS,
  type OutputOptions,
  READ_OPTIONS,
  type ReadOptions,
} from './options.js';
import { Scheduler, type Turn, type TurnOptions } from './threads/scheduler.js';

/** An upright picture of 8 bits. Its samples are sRGB, unless its `metadata` has a profile. */
export interface Image extends Picture {
  metadata?: Metadata;
  notes: Note[];
}

/** Idle threads never keep a process alive, and after this long they give their memory back. */
const IDLE_MS = 10_000;

let shared: Scheduler | undefined;

/** All calls share one set of threads, so any number of them can be started at once. */
function inTurn<T>(
  path: string | undefined,
  options: TurnOptions,
  convert: (turn: Turn) => Promise<T>,
): Promise<T> {
  checkCount('threads', options.threads);
  shared ??= new Scheduler({ idleMs: IDLE_MS });
  return shared.inTurn((turn) => blaming(path, () => convert(turn)), options);
}

/** Rejects with a `FileError`, or with the reason of an abort. */
const rejecting = <T>(options: TurnOptions, work: () => Promise<T>): Promise<T> =>
  blaming(undefined, work).catch((error) => {
    throw options?.signal?.aborted ? options.signal.reason : error;
  });

/** The picture in an image file, as `fic encode` reads it. */
export function readImage(input: Input, options: ReadOptions = {}): Promise<Image> {
  return rejecting({}, async () => {
    const source = asSource(input);
    checkOptions('readImage', options, READ_OPTIONS);
    const { picture, notes } = await inTurn(source.name, {}, () => readPicture(source, options));
    return { ...picture, notes };
  });
}

/** Writes a picture, with its metadata, as the type of file that the extension names. */
export function writeImage(
  output: Path,
  picture: ImageLike,
  options: FormatOptions & Pick<OutputOptions, 'overwrite'> = {},
): Promise<{ notes: Note[] }> {
  return rejecting({}, async () => {
    const [path, image] = [asPath('the output', output), asImage(picture)];
    checkOptions('writeImage', options, { ...FORMAT_OPTIONS, overwrite: 'boolean' });
    const format = imageTypeOf(path, options.format);
    return { notes: await writePicture(toFile(path, undefined, options), image, { ...options, format }) };
  });
}

/** The bytes that `writeImage` would write. */
export function toImageBytes(
  picture: ImageLike,
  options: FormatOptions = {},
): Promise<{ bytes: Bytes; notes: Note[] }> {
  return rejecting({}, async () => {
    const [image, memory] = [asImage(picture), new Memory()];
    checkOptions('toImageBytes', options, FORMAT_OPTIONS);
    const notes = await writePicture(memory, image, {
      ...options,
      format: imageTypeOf(undefined, options.format),
    });
    return { bytes: memory.bytes, notes };
  });
}

export interface EncodeFileOptions extends EncodeOptions, OutputOptions {
  /** Writes nothing if the `.fic` would be larger than its input. The result is then `skipped`. */
  skipLarger?: boolean;
}

/** Compresses an image file, or pixels, to a `.fic` file, as `fic encode INPUT -o OUTPUT` does. */
export function encodeFile(
  input: Input | ImageLike,
  output: Path,
  options: EncodeFileOptions = {},
): Promise<EncodeResult> {
  return rejecting(options, () => {
    const [source, path] = [asSourceOrImage(input), asPath('the output', output)];
    checkOptions('encodeFile', options, { ...ENCODE_OPTIONS, ...OUTPUT_OPTIONS, skipLarger: 'boolean' });
    typeOfName(path, ['fic']);
    const name = 'read' in source ? source.name : undefined;
    return inTurn(name, options, (turn) => encodeTo(source, toFile(path, name, options), options, turn));
  });
}

/** As `encodeFile`, but `bytes` is the file itself. */
export function encodeBytes(
  input: Input | ImageLike,
  options: EncodeOptions = {},
): Promise<Omit<EncodeResult, 'bytes' | 'skipped'> & { bytes: Bytes }> {
  return rejecting(options, async () => {
    const [source, memory] = [asSourceOrImage(input), new Memory()];
    checkOptions('encodeBytes', options, ENCODE_OPTIONS);
    const name = 'read' in source ? source.name : undefined;
    const result = await inTurn(name, options, (turn) => encodeTo(source, memory, options, turn));
    return { ...result, bytes: memory.bytes };
  });
}

export interface DecodeFileOptions extends DecodeOptions, OutputOptions {}

/** Turns a `.fic` file into the type of image that the extension names, as `fic decode INPUT -o OUTPUT` does. */
export function decodeFile(
  input: Input,
  output: Path,
  options: DecodeFileOptions = {},
): Promise<DecodeResult> {
  return rejecting(options, () => {
    const [source, path] = [asSource(input), asPath('the output', output)];
    checkOptions('decodeFile', options, { ...DECODE_OPTIONS, ...OUTPUT_OPTIONS });
    const format = imageTypeOf(path, options.format);
    return inTurn(source.name, options, (turn) =>
      decodeTo(source, { image: toFile(path, source.name, options) }, { ...options, format }, turn),
    );
  });
}

/** As `decodeFile`, with the image file as `bytes`. */
export function decodeBytes(
  input: Input,
  options: DecodeOptions = {},
): Promise<DecodeResult & { bytes: Bytes }> {
  return rejecting(options, async () => {
    const [source, image] = [asSource(input), new Memory()];
    checkOptions('decodeBytes', options, DECODE_OPTIONS);
    const format = imageTypeOf(undefined, options.format);
    const result = await inTurn(source.name, options, (turn) =>
      decodeTo(source, { image }, { ...options, format }, turn),
    );
    return { ...result, bytes: image.bytes };
  });
}
