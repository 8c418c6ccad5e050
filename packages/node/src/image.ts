// Image files, from a source and to a destination.
import { FicError } from '@fic/codec';
import {
  checkImageSize,
  checkSignature,
  IMAGE_TYPES,
  type ImageType,
  parseImage,
  type Tagged,
  toImageFile,
  type WriteOptions,
} from '@fic/images';
import type { Size } from './compression.js';
import { blaming, FileError, refusal } from './files/errors.js';
import type { Source } from './files/read.js';
import { type Destination, typeOfName } from './files/write.js';
import type { Note } from './notes.js';
import { checkCount, type FormatOptions, pick, READ_OPTIONS, type ReadOptions } from './options.js';

/** `onSize` hears the size before the pixels are read, and may hold the reading back. */
export async function readPicture(
  source: Source,
  options: ReadOptions,
  onSize?: (size: Size) => Promise<void>,
) {
  checkCount('page', options.page);
  if (options.maxPixels !== Infinity) checkCount('maxPixels', options.maxPixels);
  const file = await source.read(checkSignature);
  const notes: Note[] = [];
  const picture = await parseImage(file, {
    ...pick<ReadOptions>(READ_OPTIONS, options),
    salvage: options.salvage ?? false,
    onSize,
    onNote: (note) => notes.push(note),
  });
  return { picture, notes, inputBytes: file.length };
}

const SPELLINGS: Partial<Record<ImageType, ImageType>> = { jpeg: 'jpg', tif: 'tiff' };

/** An extension names the type. Where there is no name, or a pipe's, `format` does. */
export function imageTypeOf(path: string | undefined, format?: ImageType): ImageType {
  if (format !== undefined && !IMAGE_TYPES.includes(format))
    throw new FicError('bad-option', `format must be one of ${IMAGE_TYPES.join(', ')}, not ${format}`);
  if (path === undefined) return format ?? 'png';
  const type = typeOfName(path, IMAGE_TYPES, format);
  if (format && (SPELLINGS[format] ?? format) !== (SPELLINGS[type] ?? type))
    throw new FileError(
      path,
      refusal('bad-option', `its extension contradicts \`format\` ${format}`, 'format'),
    );
  return type;
}

/** Refuses, before the work, a size that the type of file cannot hold. */
export const checkRoom = ({ name }: Destination, type: ImageType, size: Size): Promise<void> =>
  blaming(name, () => checkImageSize(type, size));

/** Resolves with notes on what the type of file loses. */
export function writePicture(
  destination: Destination,
  picture: Tagged,
  { format = 'png', strip, convert, origin }: FormatOptions & Pick<WriteOptions, 'origin'>,
): Promise<Note[]> {
  return blaming(destination.name, async () => {
    const notes: Note[] = [];
    const onNote = (note: Note) => notes.push(note);
    await destination.write(await toImageFile(picture, format, { strip, convert, origin, onNote }));
    return notes;
  });
}
