import { DEFAULT_MAX_PIXELS, FicError } from '@fic/codec';
import { blaming } from '../errors.js';
import { inputName, readInput } from '../io/input.js';
import { DamageError, type OpenImage } from './formats/format.js';
import { checkSignature } from './formats/signatures.js';
import { interpret } from './meaning/interpret.js';
import { uprightSize } from './meaning/orientation.js';
import type { Note, Stored } from './meaning/stored.js';
import { orientationOf } from './metadata/exif.js';
import { refreshMetadata } from './metadata/refresh.js';
import type { Tagged } from './tagged.js';

export { checkSignature };

export interface ReadOptions {
  maxPixels?: number;
  /** Takes what can be read of a damaged picture. If it is false, and not just absent, a refusal advises it. */
  salvage?: boolean;
  /** Returns the file's EXIF and XMP too. */
  keepMetadata?: boolean;
  /** Leaves a wide-gamut RGB picture in its own colours, and returns its profile. */
  keepProfile?: boolean;
  /** Hears, in a line that names the file, what had to be left out. */
  note?: (text: string) => void;
  /** Hears the size before the pixels are read, which is the time to start threads or wait for memory. */
  onSize?: (size: { width: number; height: number }) => void | Promise<void>;
}

const NO_REMEDY = 'look for another copy';

const advising = ({ message }: DamageError, remedy: string): DamageError =>
  new DamageError(`${message}; ${remedy}`);

/** Runs `work`, and gives the damage that it finds as a value. */
async function orDamage<T>(work: () => T | Promise<T>): Promise<T | DamageError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof DamageError) return error;
    throw error;
  }
}

const isBlank = ({ data }: Stored): boolean => data.every((sample) => sample === data[0]);

async function readOrSalvage(image: OpenImage, salvage: boolean | undefined, note: Note): Promise<Stored> {
  const whole = await orDamage(() => image.read(false));
  if (!(whole instanceof DamageError)) return whole;
  if (!salvage) {
    const isOffered = salvage === false && !image.allOrNothing;
    throw advising(whole, isOffered ? '--salvage takes what can be read' : NO_REMEDY);
  }
  const part = await orDamage(() => image.read(true));
  if (part instanceof DamageError || isBlank(part))
    throw advising(whole, `none of it can be salvaged, so ${NO_REMEDY}`);
  note(`${whole.message}; what could be read is salvaged, and the rest is blank or wrong`);
  return part;
}

/** The picture in an image file's bytes: upright, of 8 bits, and in sRGB. Errors and notes do not name the file. */
export async function parseImage(bytes: Uint8Array, options: ReadOptions = {}): Promise<Tagged> {
  const { maxPixels = DEFAULT_MAX_PIXELS, salvage, keepMetadata, keepProfile } = options;
  const { name, open } = checkSignature(bytes);
  const image = await orDamage(() => open(bytes, name));
  if (image instanceof DamageError) throw advising(image, NO_REMEDY);

  const { exif, xmp, orientation = exif ? orientationOf(exif) : 1, otherMetadata = [], notes } = image;
  const size = uprightSize(image, orientation);
  if (size.width * size.height > maxPixels) {
    throw new FicError('too-large', `${size.width}×${size.height} is over the limit of ${maxPixels} pixels`);
  }
  await options.onSize?.(size);

  const note: Note = (text) => notes.push(text);
  const stored = await readOrSalvage(image, salvage, note);
  const { picture, icc } = await interpret(stored, { orientation, keepProfile, note });
  const metadata = refreshMetadata({ icc, ...(keepMetadata && { exif, xmp }) }, picture, note);
  if (keepMetadata) for (const other of otherMetadata) note(`its ${other} is not kept`);
  if (notes.length > 0) options.note?.(notes.join('; '));
  return Object.keys(metadata).length > 0 ? { ...picture, metadata } : picture;
}

/** Reads an image file, or standard input for `-`. */
export function readImage(path: string, options: ReadOptions = {}): Promise<Tagged> {
  const name = inputName(path);
  const note = (text: string): void => options.note?.(`${name}: ${text}`);
  return blaming(name, async () => parseImage(await readInput(path, checkSignature), { ...options, note }));
}
