import type { Stored } from '../colour/stored.js';
import type { Details } from '../metadata/details.js';
import type { Note } from '../notes.js';

/** One page of an image file whose header has been read. Nothing of the picture's size is allocated before `read`. */
export interface OpenImage {
  /** As `read` gives it. */
  width: number;
  height: number;
  /** As EXIF numbers them. If it is absent, the EXIF's orientation applies. */
  orientation?: number;
  /** The decoder has already undone the orientation. */
  isUpright?: boolean;
  exif?: Uint8Array;
  /** The rest of the metadata, which is read only if it is to be kept. */
  details?(): Details;
  /** What reading leaves out. Complete once `read` has returned. */
  notes: Note[];
  /** Throws an error of code `damaged` for damage, or with `salvage` goes on past as much of it as it can. */
  read(salvage: boolean): Stored | Promise<Stored>;
  /** The decoder gives all of the picture or none. */
  allOrNothing?: boolean;
}

/** Given how many pages a file has and what they are called, says which to take, from 0, or refuses the file. */
export type ChoosePage = (count: number, noun: 'page' | 'frame' | 'picture') => number;

export const GAIN_MAP_NOTE: Note = {
  code: 'channel-dropped',
  message: 'its HDR gain map or depth map is left out',
};
export const VIDEO_NOTE: Note = {
  code: 'part-dropped',
  message: 'it is a motion photo, and its video is left out',
};
export const NO_END_NOTE: Note = {
  code: 'damaged',
  message: 'the file lacks its end marker, but every pixel is there',
};

/** Whether an MP4 file starts anywhere in these bytes. Its first box is short, so its length starts with zeros. */
export function holdsVideo(bytes: Buffer): boolean {
  for (let at = bytes.indexOf('ftyp', 4); at >= 0; at = bytes.indexOf('ftyp', at + 4)) {
    if (bytes.readUInt32BE(at - 4) < 256) return true;
  }
  return false;
}

const MAX_PADDING = 2 ** 28;

/** A file that was cut short, with zeros for what it lacks, so that a decoder will start on it. */
export const padded = (file: Buffer, length: number): Buffer =>
  length > file.length ? Buffer.concat([file], Math.min(length, file.length + MAX_PADDING)) : file;

/** The same, for a length that the pixel limit has not bounded. A damaged header can claim any, and decoders copy it all. */
export const paddedToClaim = (file: Buffer, claim: number): Buffer =>
  padded(file, Math.min(claim, 2 ** 23 + 16 * file.length));
