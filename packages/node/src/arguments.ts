// What a program may give as an input or an output.
import { fileURLToPath } from 'node:url';
import { FicError, type Metadata, type PictureLike } from '@fic/codec';
import { asMetadata, asPicture } from '@fic/codec/internal';
import { type Bytes, type BytesLike, viewBytes } from '@fic/ifs-core/internal';
import type { Tagged } from '@fic/images';
import { readFile, type Source } from './files/read.js';
import { type Destination, fileDestination } from './files/write.js';
import { checkKind, type OutputOptions } from './options.js';

/** A file's name, or its `file:` URL. */
export type Path = string | URL;

/** A file, by its name or as its bytes. */
export type Input = Path | BytesLike;

/** Pixels, and what goes into a file with them. With a profile, `icc`, the samples are in that profile's colours. */
export interface ImageLike extends PictureLike {
  metadata?: Metadata;
}

const isPath = (value: unknown): value is Path => typeof value === 'string' || value instanceof URL;

export function asPath(name: string, value: Path): string {
  if (value instanceof URL) {
    if (value.protocol === 'file:') return fileURLToPath(value);
    throw new FicError('bad-option', `${name} must be a file, not a URL of ${value.protocol}`);
  }
  checkKind(name, value, 'string', 'a path');
  if (value === '') throw new FicError('bad-option', `${name} must be a path, not an empty string`);
  return value;
}

/** A source that is a file has its path for a name. */
export function asSource(input: Input): Source {
  if (isPath(input)) {
    const name = asPath('the input', input);
    return { name, read: (checkHead) => readFile(name, checkHead) };
  }
  checkKind('the input', input, 'bytes', "a path, or a file's bytes");
  return { read: async () => viewBytes(input) as Uint8Array };
}

export function asImage(image: ImageLike): Tagged {
  checkKind('the picture', image, 'object', 'pixels, as { width, height, channels, data }');
  return { ...asPicture(image), metadata: asMetadata(image.metadata) };
}

export const asSourceOrImage = (input: Input | ImageLike): Source | Tagged =>
  'data' in Object(input) ? asImage(input as ImageLike) : asSource(input as Input);

export function toFile(
  path: string,
  input: string | undefined,
  { overwrite, keepDates }: OutputOptions,
): Destination {
  if (keepDates && input === undefined)
    throw new FicError('bad-option', 'keepDates needs an input that is a file');
  const inputs = input === undefined ? [] : [input];
  return fileDestination(path, { inputs, overwrite, datedAs: keepDates ? input : undefined });
}

/** Keeps what is written to it. */
export class Memory implements Destination {
  bytes: Bytes = new Uint8Array();

  async write(contents: Uint8Array | Uint8Array[]): Promise<void> {
    // A copy of its own, as a small `Buffer` shares its memory with others.
    this.bytes = new Uint8Array(Buffer.concat([contents].flat()));
  }
}
