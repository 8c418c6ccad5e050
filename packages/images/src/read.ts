import { DEFAULT_MAX_PIXELS, FicError } from '@fic/codec';
import { ImageError } from './errors.js';
import type { OpenImage } from './formats/format.js';
import { checkSignature } from './formats/signatures.js';
import { interpret } from './meaning/interpret.js';
import { uprightSize } from './meaning/orientation.js';
import type { Stored } from './meaning/stored.js';
import { orientationOf } from './metadata/exif.js';
import { refreshMetadata } from './metadata/refresh.js';
import { type Note, type Notify, notifying } from './notes.js';
import type { Tagged } from './tagged.js';

export interface ReadOptions {
  maxPixels?: number;
  /** Takes what can be read of a damaged picture. If it is false, and not just absent, a refusal advises it. */
  salvage?: boolean;
  /** Returns the file's EXIF and XMP too. */
  keepMetadata?: boolean;
  /** Leaves a wide-gamut RGB picture in its own colours, and returns its profile. */
  keepProfile?: boolean;
  /** The page or frame to take, from 1. */
  page?: number;
  /** Converts to 8-bit sRGB. */
  convert?: boolean;
  /** Keeps the samples as they are, or refuses. */
  lossless?: boolean;
  /** Hears what had to be changed, assumed or left out. */
  onNote?: (note: Note) => void;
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

/** The picture in an image file's bytes: upright, of 8 bits, and in sRGB. Errors and notes do not name the file. */
export async function parseImage(bytes: Uint8Array, options: ReadOptions = {}): Promise<Tagged> {
  const { maxPixels = DEFAULT_MAX_PIXELS, salvage, keepMetadata, keepProfile } = options;
  const { name, open } = checkSignature(bytes);
  const image = await orDamage(() => open(bytes, name));
  if (image instanceof ImageError) throw advising(image, NO_REMEDY);

  const { exif, xmp, orientation = exif ? orientationOf(exif) : 1, otherMetadata = [], notes } = image;
  const size = uprightSize(image, orientation);
  if (size.width * size.height > maxPixels) {
    throw new FicError('too-large', `${size.width}×${size.height} is over the limit of ${maxPixels} pixels`);
  }
  await options.onSize?.(size);

  const note = notifying((one) => notes.push(one));
  const stored = await readOrSalvage(image, salvage, note);
  const { picture, icc } = await interpret(stored, { orientation, keepProfile, note });
  const metadata = refreshMetadata({ icc, ...(keepMetadata && { exif, xmp }) }, picture, note);
  if (keepMetadata) for (const other of otherMetadata) note('metadata-dropped', `its ${other} is not kept`);
  for (const one of notes) options.onNote?.(one);
  return Object.keys(metadata).length > 0 ? { ...picture, metadata } : picture;
}
