import { concat, startsWith, uintAt } from '../containers/bytes.js';
import { LABEL, labelled, type Segment } from '../containers/jpeg.js';
import { Tiff } from '../containers/tiff.js';

/** In the index of a multi-picture file: the list's tag, and an entry's length. */
const [PICTURE_LIST, ENTRY_BYTES] = [0xb002, 16];
const [PREVIEW, FRAME] = [1, 2];

/** The label's last byte is padding, and varies. */
export const exifOfJpeg = (segments: Segment[]): Uint8Array | undefined =>
  labelled(segments, LABEL.exif.slice(0, -1));

/** A profile comes in parts, each behind its number and their count. */
export function profileOfJpeg(segments: Segment[]): Uint8Array | undefined {
  const parts = segments
    .filter(({ data }) => startsWith(data, LABEL.icc))
    .map(({ data }) => data.subarray(LABEL.icc.length));
  const byNumber = [...new Map(parts.map((part) => [part[0], part.subarray(2)]))].sort(([a], [b]) => a - b);
  return parts.length > 0 ? concat(byNumber.map(([, part]) => part)) : undefined;
}

/** A camera can append more JPEGs: previews, further views as in a stereo pair, or maps of depth and HDR gain. */
export function appendedPictures(
  file: Uint8Array,
  segments: Segment[],
): { views: Uint8Array[]; hasMaps: boolean } {
  const index = labelled(segments, LABEL.pictures);
  if (!index) return { views: [], hasMaps: false };
  const { first, isLittle } = new Tiff(index);
  const list = first.bytes(PICTURE_LIST) ?? new Uint8Array();
  const pictures = Array.from({ length: list.length / ENTRY_BYTES - 1 }, (_, i) => {
    const [type, , offset] = [0, 4, 8].map((at) => uintAt(list, (i + 1) * ENTRY_BYTES + at, 4, isLittle));
    // Offsets count from the index.
    return { kind: (type >> 16) & 0xff, start: index.byteOffset - file.byteOffset + offset };
  });
  return {
    views: pictures.filter(({ kind }) => kind === FRAME).map(({ start }) => file.subarray(start)),
    hasMaps: pictures.some(({ kind }) => kind !== PREVIEW && kind !== FRAME),
  };
}
