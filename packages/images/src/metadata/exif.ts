// EXIF is edited in place, as makers' notes hold offsets that only they understand.
import { integers, latin1 } from '../containers/bytes.js';
import { COLOUR_SPACE, INDEX, indexOf, openExif, saysAdobeRgb } from '../containers/exif.js';
import { type Directory, TAG, Tiff, TYPE_BYTES } from '../containers/tiff.js';
import { HEADER_BYTES } from '../containers/tiff-writer.js';
import { type Described, moveSubject } from './placement.js';

/** The tags by which the first directory can lead to a preview. */
const PREVIEW_TAGS = [
  TAG.stripOffsets,
  TAG.stripBytes,
  TAG.subDirectories,
  TAG.thumbnailOffset,
  TAG.thumbnailBytes,
  TAG.photoshop,
];

type Range = [start: number, length: number];

const rangesOf = (directory: Directory): Range[] => [
  [directory.start, directory.linkAt + 4 - directory.start],
  ...[...directory.fields.values()].map((field): Range => [directory.offsetOf(field), field.data.length]),
];

const previewsOf = (directory: Directory): Range[] =>
  [
    [TAG.thumbnailOffset, TAG.thumbnailBytes],
    [TAG.stripOffsets, TAG.stripBytes],
  ].flatMap(([starts, sizes]) => {
    const lengths = directory.numbers(sizes);
    return directory.numbers(starts).map((start, i): Range => [start, lengths[i] || Infinity]);
  });

/** For each byte, how many of the ranges it lies in. */
function coverage(ranges: Range[], length: number): Int32Array {
  const counts = new Int32Array(length + 1);
  for (const [start, size] of ranges.filter(([start]) => start < length)) {
    counts[Math.floor(start)]++;
    counts[Math.min(Math.floor(start + size), length)]--;
  }
  for (let at = 1; at < length; at++) counts[at] += counts[at - 1];
  return counts;
}

/**
 * Wipes all that the main directories do not point to, as a thumbnail may show what was cropped away. A maker's
 * note can point outside itself, so beside one only what is known to be a preview is wiped.
 */
function withoutPreviews(tiff: Tiff): Uint8Array {
  const { file } = tiff;
  const others = [...tiff.chain().slice(1), ...[tiff.first.child(TAG.subDirectories) ?? []].flat()];
  const photoshop = tiff.first.fields.get(TAG.photoshop);
  const previews = [...[tiff.first, ...others].flatMap(previewsOf), ...others.flatMap(rangesOf)];
  if (photoshop) previews.push([tiff.first.offsetOf(photoshop), photoshop.data.length]);
  file.fill(0, tiff.first.linkAt, tiff.first.linkAt + 4);
  tiff.first.remove(PREVIEW_TAGS);

  const { first } = new Tiff(file);
  const details = first.child(TAG.exif);
  const main = [first, details, first.child(TAG.gps), details?.child(TAG.interoperability)];
  const kept = coverage(
    [[0, HEADER_BYTES], ...main.flatMap((one) => (one ? rangesOf(one) : []))],
    file.length,
  );
  const unwanted = coverage(details?.fields.has(TAG.makerNote) ? previews : [[0, Infinity]], file.length);
  for (let at = 0; at < file.length; at++) if (unwanted[at] && !kept[at]) file[at] = 0;
  return file.subarray(0, file.findLastIndex((byte, at) => byte !== 0 || kept[at] > 0) + 1);
}

function moveSubjects(details: Directory, described: Described): void {
  const gone: number[] = [];
  for (const tag of [TAG.subjectArea, TAG.subjectLocation]) {
    const field = details.fields.get(tag);
    if (!field || !described.origin) continue;
    const moved = moveSubject(details.numbers(tag), described.origin, described);
    if (moved) field.data.set(integers(details.tiff.isLittle, TYPE_BYTES[field.type], moved));
    else gone.push(tag);
  }
  details.remove(gone);
}

/** A copy, from its TIFF header on, that is true of this upright picture. Undefined if the EXIF is unreadable. */
export function refreshExif(exif: Uint8Array, described: Described): Uint8Array | undefined {
  const { width, height, hasProfile } = described;
  const tiff = openExif(new Uint8Array(exif));
  if (!tiff || tiff.first.start < HEADER_BYTES || tiff.first.linkAt > tiff.file.length) return undefined;
  const { first } = tiff;
  const details = first.child(TAG.exif);
  first.overwrite(TAG.orientation, 1);
  first.overwrite(TAG.width, width);
  first.overwrite(TAG.height, height);
  details?.overwrite(TAG.exifWidth, width);
  details?.overwrite(TAG.exifHeight, height);
  if (!hasProfile) {
    if (saysAdobeRgb(tiff.file)) indexOf(first)?.set(latin1(INDEX.srgb));
    details?.overwrite(TAG.colourSpace, COLOUR_SPACE.srgb);
  }
  if (details) moveSubjects(details, described);
  return withoutPreviews(tiff);
}
