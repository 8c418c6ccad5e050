import { ImageError } from '../errors.js';
import type { Stored } from '../meaning/stored.js';
import type { Note } from '../notes.js';

/** An image file whose header has been read. Nothing of the picture's size is allocated before `read`. */
export interface OpenImage {
  /** As stored, before any turning. */
  width: number;
  height: number;
  /** As EXIF numbers them. If the format has no word of its own on this, the EXIF has. */
  orientation?: number;
  exif?: Uint8Array;
  xmp?: Uint8Array;
  /** The names of other metadata in the file, which is never carried. */
  otherMetadata?: string[];
  /** What reading leaves out. Complete once `read` has returned. */
  notes: Note[];
  /** Throws an error of code `damaged`, or with `salvage` goes on past as much of it as it can. */
  read(salvage: boolean): Stored | Promise<Stored>;
  /** The decoder gives all of the picture or none. */
  allOrNothing?: boolean;
}

export const damage = (format: string, cause?: string): ImageError =>
  new ImageError('damaged', `damaged or incomplete ${format}${cause ? ` (${cause})` : ''}`);

export const unsupported = (what: string, remedy = 'save it as PNG'): ImageError =>
  new ImageError('unsupported', `${what} is not supported; ${remedy}`);

export const cameraRaw = (): ImageError =>
  unsupported('camera raw', 'develop it in a raw converter, and export a TIFF or JPEG');

export const CUT_SHORT = 'the file is cut short';
export const GAIN_MAP_NOTE: Note = {
  code: 'part-dropped',
  message: 'its HDR gain map or depth map is left out',
};

export const firstOnlyNote = (noun: string, total?: number): Note => ({
  code: 'part-dropped',
  message: `only the first ${noun}${total ? ` of ${total}` : ''} is taken`,
});

export const framesNotes = (noun: string, total = 1): Note[] =>
  total > 1 ? [firstOnlyNote(noun, total)] : [];

const MAX_PADDING = 2 ** 28;

/** A file that was cut short, with zeros for what it lacks, so that a decoder will start on it. */
export const padded = (file: Buffer, length: number): Buffer =>
  length > file.length ? Buffer.concat([file], Math.min(length, file.length + MAX_PADDING)) : file;

/** The same, for a length that the pixel limit has not bounded. A damaged header can claim any, and decoders copy it all. */
export const paddedToClaim = (file: Buffer, claim: number): Buffer =>
  padded(file, Math.min(claim, 2 ** 23 + 16 * file.length));
