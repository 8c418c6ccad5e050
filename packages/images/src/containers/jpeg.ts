// A JPEG file is a row of segments, each behind a marker. Coded data follows each start-of-scan segment.
import { bigEndian, concat, latin1, startsWith } from './bytes.js';

export const MARKER = {
  huffmanTables: 0xc4,
  firstRestart: 0xd0,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  startOfScan: 0xda,
  restartInterval: 0xdd,
  app0: 0xe0,
  app1: 0xe1,
  app2: 0xe2,
  comment: 0xfe,
};

/** The label with which an application's segment starts. */
export const LABEL = {
  jfif: 'JFIF\0',
  exif: 'Exif\0\0',
  xmp: 'http://ns.adobe.com/xap/1.0/\0',
  extendedXmp: 'http://ns.adobe.com/xmp/extension/\0',
  icc: 'ICC_PROFILE\0',
  pictures: 'MPF\0',
};

export const MAX_SEGMENT_BYTES = 65533;

export interface Segment {
  marker: number;
  data: Uint8Array;
  end: number;
}

export const isFrame = ({ marker }: Segment): boolean =>
  marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The segment at or after `from`. Like libjpeg, this passes over stray bytes and markers that have no content. */
export function nextSegment(file: Uint8Array, from: number): Segment | undefined {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1)) {
    const marker = file[at + 1];
    if (marker === MARKER.endOfImage) return { marker, data: file.subarray(0, 0), end: at + 2 };
    if (marker <= 1 || marker === 0xff || (marker >= MARKER.firstRestart && marker <= MARKER.startOfImage))
      continue;
    const end = at + 2 + ((file[at + 2] << 8) | file[at + 3]);
    return at + 4 > file.length || end > file.length
      ? undefined
      : { marker, data: file.subarray(at + 4, end), end };
  }
  return undefined;
}

/** The segments up to and including the first start of scan. */
export function headerSegments(file: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  for (let next = nextSegment(file, 0); next; next = nextSegment(file, next.end)) {
    segments.push(next);
    if (next.marker === MARKER.startOfScan) break;
  }
  return segments;
}

/** What follows the label in the first segment that has it. */
export const labelled = (segments: Segment[], label: string): Uint8Array | undefined =>
  segments.find(({ data }) => startsWith(data, label))?.data.subarray(label.length);

export function toSegment(marker: number, label: string, ...parts: Uint8Array[]): Uint8Array {
  const data = concat([latin1(label), ...parts]);
  return concat([Uint8Array.of(0xff, marker), bigEndian(2, data.length + 2), data]);
}
