// Puts metadata into a finished file byte for byte. sharp would write the EXIF anew, and with it a resolution.
import { deflateSync } from 'node:zlib';
import type { Metadata } from '@fic/codec';
import { pngChunk } from '@fic/ifs-core/internal';
import { bigEndian, concat, latin1 } from '../containers/bytes.js';
import { readHeif } from '../containers/heif.js';
import { withItemData } from '../containers/heif-writer.js';
import { LABEL, MARKER, MAX_SEGMENT_BYTES, toSegment } from '../containers/jpeg.js';
import { chunksOf, toWebp } from '../containers/riff.js';
import { TAG, Tiff, TYPE } from '../containers/tiff.js';
import {
  appendDirectory,
  blob,
  type Entries,
  entriesOf,
  LAYOUT_TAGS,
  toHeader,
} from '../containers/tiff-writer.js';
import { MAX_KEYWORD_BYTES, PER_METRE, XMP_KEYWORD } from '../headers/png.js';
import { COMMENT, INCHES_IN, type Resolution, type Text } from '../metadata/details.js';
import { DESCRIPTIVE_TAGS } from '../metadata/tiff.js';

/** What a file has places of its own for, beside the metadata. */
export interface Embedded extends Metadata {
  resolution?: Resolution;
  texts?: Text[];
  /** PNG can say this with no profile. */
  srgb?: boolean;
}

const PERCEPTUAL = 0;

/** Latin-1 goes in a plain chunk, unless it came from an international one. */
function toTextChunk({ keyword, text, language }: Text): Uint8Array {
  const name = keyword.replace(/[^\x20-\xff]/g, '?').slice(0, MAX_KEYWORD_BYTES) || COMMENT;
  if (language === undefined && !/[\u0100-\uffff]/.test(text))
    return pngChunk('tEXt', latin1(`${name}\0${text}`));
  return pngChunk('iTXt', latin1(`${name}\0\0\0${language ?? ''}\0\0`), Buffer.from(text));
}

export function embedInPng(
  [header, ...rest]: Uint8Array[],
  { exif, xmp, icc, srgb, resolution, texts = [] }: Embedded,
): Uint8Array[] {
  const perMetre = resolution?.map((dpi) => Math.round(dpi * INCHES_IN.metre));
  return [
    header,
    icc && pngChunk('iCCP', latin1('ICC profile\0\0'), deflateSync(icc)),
    srgb ? pngChunk('sRGB', Uint8Array.of(PERCEPTUAL)) : undefined,
    perMetre && pngChunk('pHYs', bigEndian(4, ...perMetre), Uint8Array.of(PER_METRE)),
    exif && pngChunk('eXIf', exif),
    xmp && pngChunk('iTXt', latin1(`${XMP_KEYWORD}\0\0\0\0\0`), xmp),
    ...texts.map(toTextChunk),
    ...rest,
  ].filter((chunk) => chunk !== undefined);
}

/** A profile is cut into numbered parts, and a byte counts them. */
const PROFILE_PART_BYTES = MAX_SEGMENT_BYTES - LABEL.icc.length - 2;
export const JPEG_ROOM = {
  exif: MAX_SEGMENT_BYTES - LABEL.exif.length,
  xmp: MAX_SEGMENT_BYTES - LABEL.xmp.length,
  icc: 255 * PROFILE_PART_BYTES,
};

/** Version 1.1, in dots an inch, with no thumbnail. */
const toJfif = (resolution: Resolution): Uint8Array =>
  toSegment(MARKER.app0, LABEL.jfif, Uint8Array.of(1, 1, 1), bigEndian(2, ...resolution.map(Math.round), 0));

export function embedInJpeg(
  file: Buffer,
  { exif, xmp, icc = new Uint8Array(), resolution, texts = [] }: Embedded,
): Uint8Array[] {
  const count = Math.ceil(icc.length / PROFILE_PART_BYTES);
  const profile = Array.from({ length: count }, (_, i) => {
    const part = icc.subarray(i * PROFILE_PART_BYTES, (i + 1) * PROFILE_PART_BYTES);
    return toSegment(MARKER.app2, LABEL.icc, Buffer.of(i + 1, count), part);
  });
  return [
    file.subarray(0, 2),
    ...(resolution ? [toJfif(resolution)] : []),
    ...(exif ? [toSegment(MARKER.app1, LABEL.exif, exif)] : []),
    ...(xmp ? [toSegment(MARKER.app1, LABEL.xmp, xmp)] : []),
    ...profile,
    ...texts.map(({ text }) => toSegment(MARKER.comment, '', Buffer.from(text))),
    file.subarray(2),
  ];
}

/** The flags by which an extended WebP's header says what the file holds. */
const HOLDS = { icc: 0x20, alpha: 0x10, exif: 0x08, xmp: 0x04 };

export function embedInWebp(file: Buffer, { exif, xmp, icc }: Metadata): Uint8Array {
  const picture = chunksOf(file).find(({ type }) => type === 'VP8L');
  if (!picture || !(exif || xmp || icc)) return file;
  // After a signature come the width and the height, each less one in 14 bits, and whether there is alpha.
  const fields = Buffer.from(picture.data.subarray(1, 5)).readUInt32LE();
  const header = Buffer.alloc(10);
  header[0] =
    (icc ? HOLDS.icc : 0) |
    ((fields >> 28) & 1 ? HOLDS.alpha : 0) |
    (exif ? HOLDS.exif : 0) |
    (xmp ? HOLDS.xmp : 0);
  header.writeUIntLE(fields & 0x3fff, 4, 3);
  header.writeUIntLE((fields >> 14) & 0x3fff, 7, 3);
  const chunks = Object.entries({ VP8X: header, ICCP: icc, VP8L: picture.data, EXIF: exif, 'XMP ': xmp });
  return toWebp(chunks.flatMap(([type, data]) => (data ? [{ type, data }] : [])));
}

/** For an animation, which has an extended header unless its frames were all alike and became one. */
export function withWebpProfile(file: Buffer, icc: Uint8Array): Uint8Array {
  const [header, ...rest] = chunksOf(file);
  if (header.type !== 'VP8X') return embedInWebp(file, { icc });
  header.data[0] |= HOLDS.icc;
  return toWebp([header, { type: 'ICCP', data: icc }, ...rest]);
}

/** In an AVIF that has EXIF already. An offset to the TIFF header comes first. */
export const replaceAvifExif = (file: Uint8Array, exif: Uint8Array): Uint8Array =>
  withItemData(readHeif(file), ({ type }) => (type === 'Exif' ? concat([bigEndian(4, 0), exif]) : undefined));

const FROM_EXIF = [
  ...DESCRIPTIVE_TAGS,
  TAG.xResolution,
  TAG.yResolution,
  TAG.resolutionUnit,
  TAG.orientation,
  TAG.exif,
  TAG.gps,
];

/**
 * The EXIF goes first, so that its offsets hold, and 8-bit strips suit its byte order whichever that is.
 * The new directory has a resolution only if the EXIF has.
 */
export function embedInTiff(file: Buffer, { exif, xmp, icc }: Metadata): Buffer {
  const picture = new Tiff(file).first;
  const start = exif ?? toHeader(true);
  const entries: Entries = entriesOf(picture, LAYOUT_TAGS);
  entries.set(
    TAG.stripOffsets,
    picture.numbers(TAG.stripOffsets).map((at) => at + start.length),
  );
  if (exif) {
    const { first } = new Tiff(exif);
    for (const [tag, field] of first.fields) {
      if (FROM_EXIF.includes(tag)) entries.set(tag, field);
    }
  }
  if (xmp) entries.set(TAG.xmp, blob(xmp, TYPE.byte));
  if (icc) entries.set(TAG.icc, blob(icc));
  // libtiff writes its directory last.
  return appendDirectory([start, file.subarray(0, picture.start)], entries);
}
