import type { Picture } from '@fic/codec';

/** An image file whose header has been read. Nothing of the picture's size is allocated before `read`. */
export interface OpenImage {
  width: number;
  height: number;
  read(): Picture | Promise<Picture>;
  /** What reading leaves out, in words. Complete once `read` has returned. */
  notes: string[];
}

/** The bytes are not a valid picture of a kind that fic reads. */
export class ImageError extends Error {}

export const depthNote = (bits: number): string => `${bits}-bit samples are reduced to 8 bits`;
export const firstOnlyNote = (noun: string, total?: number): string =>
  `only the first ${noun}${total ? ` of ${total}` : ''} is taken`;

/** The same memory, with Buffer's methods for reading fields. */
export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
