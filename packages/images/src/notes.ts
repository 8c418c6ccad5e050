/**
 * - `depth-reduced`: deeper samples became 8 bits.
 * - `tone-mapped`: HDR was brought into the standard range.
 * - `colours-converted`: colours were converted or clipped.
 * - `colours-assumed`: the file's profile or colour tags are missing or of no use.
 * - `channel-dropped`: alpha, a gain map, a depth map or another channel is left out.
 * - `part-dropped`: a motion photo's video, or another part of the file, is left out.
 * - `only-page`: a later page was asked for, of a file that has one.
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
  | 'only-page'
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
