/**
 * - `depth-reduced`: deeper samples became 8 bits.
 * - `tone-mapped`: HDR was brought into the standard range.
 * - `colours-converted`: colours went to sRGB or grey, or were clipped.
 * - `colours-assumed`: the file's profile or colour tags are missing or of no use.
 * - `channel-dropped`: alpha or another channel is left out.
 * - `part-dropped`: a gain map, depth map, film or other part of the file is left out.
 * - `metadata-dropped`: metadata that was asked for is left out.
 * - `non-square-pixels`: the picture will look stretched.
 * - `damaged`: the file is damaged, and was read all the same.
 */
export type NoteCode =
  | 'depth-reduced'
  | 'tone-mapped'
  | 'colours-converted'
  | 'colours-assumed'
  | 'channel-dropped'
  | 'part-dropped'
  | 'metadata-dropped'
  | 'non-square-pixels'
  | 'damaged';

/** Something that reading or writing had to change, assume or leave out. The message does not name the file. */
export interface Note {
  code: NoteCode;
  message: string;
}

export type Notify = (code: NoteCode, message: string) => void;

export const notifying =
  (onNote?: (note: Note) => void): Notify =>
  (code, message) =>
    onNote?.({ code, message });
