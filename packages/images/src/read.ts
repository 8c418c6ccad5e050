import { DEFAULT_MAX_PIXELS, FicError } from '@fic/codec';
import { guardingLosses, type InterpretOptions, interpret, type Tagged } from './colour/interpret.js';
import type { Stored } from './colour/stored.js';
import { orientationOf } from './containers/exif.js';
import { ImageError } from './errors.js';
import type { ChoosePage, OpenImage } from './formats/format.js';
import { OPENERS } from './formats/open.js';
import { tagsWithExif } from './headers/camera.js';
import { checkSignature } from './headers/signatures.js';
import { littleCms } from './little-cms.js';
import { gatherMetadata } from './metadata/refresh.js';
import type { Note, Notify } from './notes.js';
import { turnUpright, uprightSize } from './pixels/orientation.js';

export interface ReadOptions extends InterpretOptions {
  /** The page or frame to take, from 1. Without it, a file of several is refused. */
  page?: number;
  /** Returns the file's EXIF and XMP too, and in them its resolution and text. */
  keepMetadata?: boolean;
  /** Takes what can be read of a damaged picture. If it is false, and not just absent, a refusal advises it. */
  salvage?: boolean;
  maxPixels?: number;
  /** Hears the size before the pixels are read, which is the time to start threads or wait for memory. */
  onSize?: (size: { width: number; height: number }) => void | Promise<void>;
}

const NO_REMEDY = 'look for another copy';

const advising = ({ message }: ImageError, remedy: string, option?: 'salvage'): ImageError =>
  new ImageError('damaged', `${message}; ${remedy}`, option);

/** Runs `work`, and gives the damage that it finds as a value. */
async function orDamage<T>(work: () => T | Promise<T>): Promise<T | ImageError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ImageError && error.code === 'damaged') return error;
    throw error;
  }
}

const isBlank = ({ data }: Stored): boolean => data.every((sample) => sample === data[0]);

async function readOrSalvage(image: OpenImage, salvage: boolean | undefined, note: Notify): Promise<Stored> {
  const whole = await orDamage(() => image.read(false));
  if (!(whole instanceof ImageError)) return whole;
  if (!salvage) {
    const isOffered = salvage === false && !image.allOrNothing;
    throw isOffered
      ? advising(whole, '`salvage` takes what can be read', 'salvage')
      : advising(whole, NO_REMEDY);
  }
  const part = await orDamage(() => image.read(true));
  if (part instanceof ImageError || isBlank(part))
    throw advising(whole, `none of it can be salvaged, so ${NO_REMEDY}`);
  note('damaged', `${whole.message}; what could be read is salvaged, and the rest is blank or wrong`);
  return part;
}

function pageChooser(page: number | undefined, note: Notify): ChoosePage {
  if (page !== undefined && !(Number.isInteger(page) && page >= 1))
    throw new FicError('bad-option', `page must be a whole number from 1, not ${page}`);
  return (count, noun) => {
    if (count <= 1) {
      if (page && page > 1) note('only-page', `it has only one ${noun}, which is taken`);
      return 0;
    }
    if (!page)
      throw new ImageError('several-pages', `has ${count} ${noun}s; choose one with \`page\``, 'page');
    if (page > count)
      throw new ImageError('no-such-page', `has ${count} ${noun}s, so \`page\` cannot be ${page}`, 'page');
    return page - 1;
  };
}

/** The picture in an image file's bytes: upright and of 8 bits, in sRGB or else with a profile. */
export async function parseImage(bytes: Uint8Array, options: ReadOptions = {}): Promise<Tagged> {
  const { maxPixels = DEFAULT_MAX_PIXELS, page, salvage, keepMetadata } = options;
  // A picture that is refused in the end gets no notes.
  const notes: Note[] = [];
  const quietly = { ...options, onNote: (one: Note) => void notes.push(one) };
  const note = guardingLosses(quietly);
  const image = await orDamage(() => OPENERS[checkSignature(bytes)](bytes, pageChooser(page, note)));
  if (image instanceof ImageError) throw advising(image, NO_REMEDY);

  const { exif, orientation = exif ? orientationOf(exif) : 1, isUpright } = image;
  const size = uprightSize(image, isUpright ? 1 : orientation);
  if (size.width * size.height > maxPixels) {
    throw new FicError('too-large', `${size.width}×${size.height} is over the limit of ${maxPixels} pixels`);
  }
  await options.onSize?.(size);

  const stored = await readOrSalvage(image, salvage, note);
  for (const { code, message } of image.notes) note(code, message);
  const coloured = await interpret({ ...stored, tags: tagsWithExif(stored.tags, exif) }, quietly, littleCms);
  const picture = await turnUpright(coloured, isUpright ? 1 : orientation);
  const origin = { ...uprightSize(size, orientation), orientation };
  const metadata = keepMetadata
    ? await gatherMetadata({ ...image.details?.(), exif, ...coloured.metadata }, origin, note)
    : (coloured.metadata ?? {});
  for (const one of notes) options.onNote?.(one);
  return Object.keys(metadata).length > 0 ? { ...picture, metadata } : picture;
}
