// A TIFF file holds its EXIF among its own tags.
import { startsWith } from '../containers/bytes.js';
import { type Directory, TAG } from '../containers/tiff.js';
import {
  appendDirectory,
  type Entries,
  entriesOf,
  HEADER_BYTES,
  toHeader,
} from '../containers/tiff-writer.js';

/** The tags of a TIFF's own directory that describe the picture: names, date, rights, rating. */
export const DESCRIPTIVE_TAGS = [
  269, 270, 271, 272, 285, 305, 306, 315, 316, 18246, 18249, 33432, 40091, 40092, 40093, 40094, 40095,
];
/** The makers' notes whose offsets count from their own start. All others count from the file's. */
const MOVABLE = ['Nikon\0\x02', 'FUJIFILM', 'Apple iOS', 'OLYMPUS\0', 'OM SYSTEM', 'PENTAX \0'];
/** A note is left at its offset only if that leaves the EXIF small enough for a JPEG. */
const MAX_NOTE_OFFSET = 2 ** 14;

function copyOf(directory: Directory): Entries {
  const entries = entriesOf(directory, directory.fields.keys());
  const below = directory.child(TAG.interoperability);
  return below ? entries.set(TAG.interoperability, entriesOf(below, below.fields.keys())) : entries;
}

/** `dropped` names what could not be taken out of the file. */
export function exifOfTiff(picture: Directory): { exif?: Uint8Array; dropped: string[] } {
  const entries = entriesOf(picture, DESCRIPTIVE_TAGS);
  const body: Uint8Array[] = [toHeader(picture.tiff.isLittle)];
  const dropped: string[] = [];
  const [details, gps] = [picture.child(TAG.exif), picture.child(TAG.gps)];
  if (gps) entries.set(TAG.gps, copyOf(gps));
  if (details) {
    const copy = copyOf(details);
    entries.set(TAG.exif, copy);
    const note = details.fields.get(TAG.makerNote);
    if (note && !MOVABLE.some((start) => startsWith(note.data, start))) {
      const at = details.offsetOf(note);
      if (at >= HEADER_BYTES && at <= MAX_NOTE_OFFSET) {
        body.push(new Uint8Array(at - HEADER_BYTES), note.data);
        copy.set(TAG.makerNote, { ...note, at });
      } else {
        copy.delete(TAG.makerNote);
        dropped.push("maker's note");
      }
    }
  }
  return { exif: entries.size > 0 ? appendDirectory(body, entries) : undefined, dropped };
}
