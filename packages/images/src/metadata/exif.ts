// EXIF is a TIFF without a picture. It is edited in place, as makers' notes hold offsets that only they understand.
import { asBuffer } from '../containers/bytes.js';
import { type Directory, TAG, Tiff } from '../containers/tiff.js';
import { appendDirectory, type Entries, entriesOf, toHeader } from '../containers/tiff-writer.js';

/** The tags of a TIFF's own directory that describe the picture: names, resolution, date, rights, rating. */
export const DESCRIPTIVE_TAGS = [
  269, 270, 271, 272, 282, 283, 285, 296, 305, 306, 315, 316, 18246, 18249, 33432, 40091, 40092, 40093, 40094,
  40095,
];
const RESOLUTION_TAGS = [282, 283, 296];
const COLOUR_SPACE = { srgb: 1, other: 0xffff };
/** The interoperability directory's first tag names the camera's colour space. */
const INDEX = { tag: 1, srgb: 'R98', adobeRgb: 'R03' };
/** Containers put up to this much before the TIFF header. */
const MAX_PREFIX_BYTES = 16;

/** Undefined if the bytes are not EXIF. */
function open(exif: Uint8Array): Tiff | undefined {
  const start = asBuffer(exif)
    .toString('latin1', 0, MAX_PREFIX_BYTES)
    .search(/II\*\0|MM\0\*/);
  return start < 0 ? undefined : new Tiff(exif.subarray(start));
}

const indexOf = (first: Directory): Buffer | undefined =>
  first.child(TAG.exif)?.child(TAG.interoperability)?.bytes(INDEX.tag);

export const orientationOf = (exif: Uint8Array): number => open(exif)?.first.number(TAG.orientation, 1) ?? 1;

/** A camera that is set to Adobe RGB says so only here, and embeds no profile. */
export function saysAdobeRgb(exif: Uint8Array): boolean {
  const first = open(exif)?.first;
  if (first?.child(TAG.exif)?.number(TAG.colourSpace) !== COLOUR_SPACE.other) return false;
  return indexOf(first)?.toString('latin1', 0, 3) === INDEX.adobeRgb;
}

/** Where the last of the main directories and their values ends. */
function usedLength({ file, first }: Tiff): number {
  const exif = first.child(TAG.exif);
  let length = 0;
  for (const directory of [first, exif, first.child(TAG.gps), exif?.child(TAG.interoperability)]) {
    if (!directory) continue;
    length = Math.max(length, directory.linkAt + 4);
    for (const { data } of directory.fields.values()) {
      length = Math.max(length, data.byteOffset - file.byteOffset + data.length);
    }
  }
  return length;
}

/** Unlinks the thumbnail's directory and wipes it, with its picture, which may show what was cropped away. */
function withoutThumbnail(tiff: Tiff): Uint8Array {
  const { file, first } = tiff;
  const wipe = (start: number, length: number) => file.subarray(start, start + length).fill(0);
  for (const directory of tiff.chain().slice(1, 2)) {
    const lengths = [TAG.thumbnailBytes, TAG.stripBytes].flatMap((tag) => directory.numbers(tag));
    const starts = [TAG.thumbnailOffset, TAG.stripOffsets].flatMap((tag) => directory.numbers(tag));
    for (const [index, start] of starts.entries()) if (start > first.linkAt) wipe(start, lengths[index] ?? 0);
    wipe(directory.start, directory.linkAt + 4 - directory.start);
  }
  wipe(first.linkAt, 4);
  return file.subarray(0, Math.max(usedLength(tiff), file.findLastIndex((byte) => byte !== 0) + 1));
}

export interface Described {
  width: number;
  height: number;
  hasProfile: boolean;
}

/** A copy, from its TIFF header on, that is true of this upright picture. Undefined if the EXIF is unreadable. */
export function refreshExif(
  exif: Uint8Array,
  { width, height, hasProfile }: Described,
): Uint8Array | undefined {
  const tiff = open(Uint8Array.from(exif));
  if (!tiff || tiff.first.start < 8 || tiff.first.linkAt > tiff.file.length) return undefined;
  const { first } = tiff;
  const details = first.child(TAG.exif);
  first.overwrite(TAG.orientation, 1);
  first.overwrite(TAG.width, width);
  first.overwrite(TAG.height, height);
  details?.overwrite(TAG.exifWidth, width);
  details?.overwrite(TAG.exifHeight, height);
  if (!hasProfile) {
    if (saysAdobeRgb(tiff.file)) indexOf(first)?.write(INDEX.srgb);
    details?.overwrite(TAG.colourSpace, COLOUR_SPACE.srgb);
  }
  return withoutThumbnail(tiff);
}

/** A TIFF file holds its EXIF among its own tags. */
export function exifOfTiff(picture: Directory): Uint8Array | undefined {
  const entries = entriesOf(picture, DESCRIPTIVE_TAGS);
  const copy = (from: Directory, tag: number, to: Entries): void => {
    const directory = from.child(tag);
    to.delete(tag);
    if (!directory) return;
    const copied = entriesOf(directory, directory.fields.keys());
    if (tag === TAG.exif) copy(directory, TAG.interoperability, copied);
    to.set(tag, copied);
  };
  copy(picture, TAG.exif, entries);
  copy(picture, TAG.gps, entries);
  // Every TIFF has a resolution, whether or not anyone chose it.
  if ([...entries.keys()].every((tag) => RESOLUTION_TAGS.includes(tag))) return undefined;
  return appendDirectory([toHeader(picture.tiff.isLittle)], entries);
}
