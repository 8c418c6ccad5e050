import type { NoteCode as ImageNoteCode } from '@fic/images';

/**
 * An image file's code, or one of these:
 * - `larger-than-input`: the `.fic` file is larger than the file that it was made from.
 * - `no-maps`: an option of decoding needs maps, and the file has none.
 */
export type NoteCode = ImageNoteCode | 'larger-than-input' | 'no-maps';

/** Something that had to be changed, assumed or left out. The message does not name the file. */
export interface Note {
  code: NoteCode;
  message: string;
}
