import { DEFAULT_MAX_PIXELS, FicError } from '@fic/codec';
import { blaming } from '../errors.js';
import { inputName, readInput } from '../io/input.js';
import { openBmp } from './formats/bmp.js';
import { openWithSharp } from './formats/common.js';
import { asBuffer, ImageError, type OpenImage } from './formats/format.js';
import { openHeic } from './formats/heic.js';
import { openPnm } from './formats/pnm.js';
import type { Tagged } from './tagged.js';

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

interface Format {
  name: string;
  /** Matches the file's first bytes, taken as Latin-1. */
  signature: RegExp;
  open(bytes: Uint8Array, name: string): OpenImage | Promise<OpenImage>;
}

const SIGNATURE_BYTES = 64;
const FORMATS: Format[] = [
  { name: 'PNG', signature: /^\x89PNG/, open: openWithSharp },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, open: openWithSharp },
  { name: 'WebP', signature: /^RIFF.{4}WEBP/s, open: openWithSharp },
  { name: 'AVIF', signature: /^.{4}ftyp(.{4})*?avi[fs]/s, open: openWithSharp },
  { name: 'HEIC', signature: /^.{4}ftyp(.{4})*?(he[iv][cxms]|m[is]f1)/s, open: openHeic },
  { name: 'TIFF', signature: /^(II[*+]\0|MM\0[*+])/, open: openWithSharp },
  { name: 'GIF', signature: /^GIF8[79]a/, open: openWithSharp },
  { name: 'BMP', signature: /^BM/, open: openBmp },
  { name: 'PNM', signature: /^(\xef\xbb\xbf)?P[1-6][\s#]/, open: openPnm },
];

const headOf = (bytes: Uint8Array): string => asBuffer(bytes).toString('latin1', 0, SIGNATURE_BYTES);

export const isFic = (bytes: Uint8Array): boolean => headOf(bytes).startsWith('\x89FIC');

/** Finds the format from a file's first bytes, and refuses a file that is in none. */
export function checkSignature(head: Uint8Array): Format {
  if (head.length === 0) throw new ImageError('the file is empty');
  if (isFic(head)) throw new ImageError('is a .fic file; `fic decode` turns it into an image');
  const format = FORMATS.find(({ signature }) => signature.test(headOf(head)));
  if (format) return format;
  throw new ImageError(`not an image that fic reads (${FORMATS.map(({ name }) => name).join(', ')})`);
}

/** The picture in an image file's bytes, as upright 8-bit sRGB. Errors and notes do not name the file. */
export async function parseImage(bytes: Uint8Array, options: ReadOptions = {}): Promise<Tagged> {
  const { maxPixels = DEFAULT_MAX_PIXELS, note, onSize } = options;
  const { name, open } = checkSignature(bytes);
  const { width, height, read, notes } = await open(bytes, name);
  if (width * height > maxPixels) {
    throw new FicError('too-large', `${width}×${height} is over the limit of ${maxPixels} pixels`);
  }
  await onSize?.({ width, height });
  const picture = await read();
  if (notes.length > 0) note?.(notes.join('; '));
  return picture;
}

/** Reads an image file, or standard input for `-`, as upright 8-bit sRGB. */
export function readImage(path: string, options: ReadOptions = {}): Promise<Tagged> {
  const name = inputName(path);
  const note = (text: string): void => options.note?.(`${name}: ${text}`);
  return blaming(name, async () => parseImage(await readInput(path), { ...options, note }));
}
