import type { Stored } from '../../colour/stored.js';
import { asBuffer } from '../../containers/buffer.js';
import { uintAt } from '../../containers/bytes.js';
import { headerSegments, isFrame, LABEL, labelled, MARKER, type Segment } from '../../containers/jpeg.js';
import { CUT_SHORT, damage, unsupported } from '../../errors.js';
import { appendedPictures, exifOfJpeg, profileOfJpeg } from '../../headers/jpeg.js';
import { commentOf, type Resolution, resolutionOf } from '../../metadata/details.js';
import { resolutionInExif } from '../../metadata/resolution.js';
import type { Note } from '../../notes.js';
import {
  type ChoosePage,
  GAIN_MAP_NOTE,
  holdsVideo,
  NO_END_NOTE,
  type OpenImage,
  VIDEO_NOTE,
} from '../format.js';
import { readHeader, readSamples } from '../libvips.js';
import { checkScans } from './check.js';
import { isHuffmanFrame } from './layout.js';

const END = Buffer.of(0xff, MARKER.endOfImage);
const JPEG_LS = 0xf7;
const JFIF_UNITS = [undefined, 'inch', 'centimetre'] as const;

function refuseUnsupported(segments: Segment[]): void {
  if (segments.some(({ marker }) => marker === JPEG_LS)) throw unsupported('JPEG-LS');
  const { marker, data } = segments.find(isFrame) ?? {};
  if (!marker || !data || data.length < 6) return;
  if ((marker & 3) === 3) throw unsupported('lossless JPEG');
  if (marker & 4) throw unsupported('hierarchical JPEG');
  if (data[0] === 12) throw unsupported('12-bit JPEG');
  if (uintAt(data, 1, 2) === 0) throw unsupported('a JPEG that gives its height only at its end');
}

function jfifResolution(segments: Segment[]): Resolution | undefined {
  const jfif = labelled(segments, LABEL.jfif);
  const unit = jfif && JFIF_UNITS[jfif[2]];
  return unit && resolutionOf(uintAt(jfif, 3, 2), uintAt(jfif, 5, 2), unit);
}

/** The file up to `end`, closed. With a gain map behind it, libvips would choose another decoder. */
const closedAt = (file: Buffer, end: number): Buffer => Buffer.concat([file.subarray(0, end), END]);

async function readChecked(file: Buffer, notes: Note[]): Promise<Stored> {
  const end = await checkScans(file);
  if (typeof end === 'string') throw damage('JPEG', end);
  if (!file.includes(END, end)) notes.push(NO_END_NOTE);
  return readSamples(closedAt(file, end), 'JPEG', 'error');
}

export async function openJpeg(bytes: Uint8Array, choose: ChoosePage): Promise<OpenImage> {
  const { views, hasMaps } = appendedPictures(bytes, headerSegments(bytes));
  const file = asBuffer([bytes, ...views][choose(1 + views.length, 'picture')]);
  const segments = headerSegments(file);
  refuseUnsupported(segments);
  const scan = segments.at(-1);
  if (scan?.marker !== MARKER.startOfScan) throw damage('JPEG', `${CUT_SHORT}, or its header is corrupt`);
  const { width, height, iptc } = await readHeader(closedAt(file, scan.end), 'JPEG');
  const exif = exifOfJpeg(segments);
  const notes = [
    ...(hasMaps ? [GAIN_MAP_NOTE] : []),
    ...(holdsVideo(file.subarray(scan.end)) ? [VIDEO_NOTE] : []),
  ];
  return {
    width,
    height,
    exif,
    details: () => ({
      xmp: labelled(segments, LABEL.xmp),
      texts: segments.filter(({ marker }) => marker === MARKER.comment).map(({ data }) => commentOf(data)),
      // Programs that know of EXIF keep its resolution, and leave JFIF's at a default.
      resolution: (exif && resolutionInExif(exif)) ?? jfifResolution(segments),
      dropped: [
        ...(iptc ? ['IPTC record'] : []),
        ...(labelled(segments, LABEL.extendedXmp) ? ['extended XMP'] : []),
      ],
    }),
    notes,
    async read(salvage) {
      // An arithmetic-coded scan is rare enough to leave to libjpeg, at its strictest.
      const stored =
        !salvage && segments.some(isHuffmanFrame)
          ? await readChecked(file, notes)
          : await readSamples(file, 'JPEG', salvage ? 'none' : 'warning');
      return { ...stored, icc: profileOfJpeg(segments) };
    },
  };
}
