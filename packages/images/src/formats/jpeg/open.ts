import { asBuffer } from '../../containers/bytes.js';
import { headerSegments, isFrame, LABEL, labelled, MARKER, type Segment } from '../../containers/jpeg.js';
import { Tiff } from '../../containers/tiff.js';
import { ADOBE_RGB } from '../../meaning/primaries.js';
import type { ColourTags, Stored } from '../../meaning/stored.js';
import { saysAdobeRgb } from '../../metadata/exif.js';
import type { Note } from '../../notes.js';
import { CUT_SHORT, damage, framesNotes, GAIN_MAP_NOTE, type OpenImage, unsupported } from '../format.js';
import { readHeader, readSamples } from '../libvips.js';
import { checkScans } from './check.js';
import { isHuffmanFrame } from './layout.js';

const END = Buffer.of(0xff, MARKER.endOfImage);
const JPEG_LS = 0xf7;
/** In the index of a multi-picture file: the list's tag, an entry's length, and the class of previews. */
const [PICTURE_LIST, ENTRY_BYTES, PREVIEW, FRAME] = [0xb002, 16, 1, 2];
const ADOBE_TAGS: ColourTags = { primaries: ADOBE_RGB, transfer: (v) => v ** (563 / 256) };

function refuseUnsupported(segments: Segment[]): void {
  if (segments.some(({ marker }) => marker === JPEG_LS)) throw unsupported('JPEG-LS');
  const { marker, data } = segments.find(isFrame) ?? {};
  if (!marker || !data || data.length < 6) return;
  if ((marker & 3) === 3) throw unsupported('lossless JPEG');
  if (marker & 4) throw unsupported('hierarchical JPEG');
  if (data[0] === 12) throw unsupported('12-bit JPEG');
  if (data.readUInt16BE(1) === 0) throw unsupported('a JPEG that gives its height only at its end');
}

/** A camera can append more JPEGs: previews, the other view of a stereo pair, or maps of depth and HDR gain. */
function appendedNotes(index: Buffer | undefined): Note[] {
  if (!index) return [];
  const tiff = new Tiff(index);
  const list = tiff.first.bytes(PICTURE_LIST) ?? Buffer.alloc(0);
  const classes: number[] = [];
  for (let at = ENTRY_BYTES; at + ENTRY_BYTES <= list.length; at += ENTRY_BYTES) {
    classes.push(list[at + (tiff.isLittle ? 2 : 1)]);
  }
  return [
    ...framesNotes('picture', 1 + classes.filter((kind) => kind === FRAME).length),
    ...(classes.some((kind) => kind !== PREVIEW && kind !== FRAME) ? [GAIN_MAP_NOTE] : []),
  ];
}

/** The file up to `end`, closed. With a gain map behind it, libvips would choose another decoder. */
const closedAt = (file: Buffer, end: number): Buffer => Buffer.concat([file.subarray(0, end), END]);

async function readChecked(file: Buffer, notes: Note[]): Promise<Stored> {
  const end = await checkScans(file);
  if (typeof end === 'string') throw damage('JPEG', end);
  if (!file.includes(END, end))
    notes.push({ code: 'damaged', message: 'the file lacks its end marker, but every pixel is there' });
  return readSamples(closedAt(file, end), 'JPEG', 'error');
}

export async function openJpeg(bytes: Uint8Array): Promise<OpenImage> {
  const file = asBuffer(bytes);
  const segments = headerSegments(file);
  refuseUnsupported(segments);
  const scan = segments.at(-1);
  if (scan?.marker !== MARKER.startOfScan) throw damage('JPEG', `${CUT_SHORT}, or its header is corrupt`);
  const { width, height, iptc } = await readHeader(closedAt(file, scan.end), 'JPEG');
  // The label's last byte is padding, and varies.
  const exif = labelled(segments, LABEL.exif.slice(0, -1));
  const notes = appendedNotes(labelled(segments, LABEL.pictures));
  return {
    width,
    height,
    exif,
    xmp: labelled(segments, LABEL.xmp),
    otherMetadata: [
      ...(iptc ? ['IPTC record'] : []),
      ...(labelled(segments, LABEL.extendedXmp) ? ['extended XMP'] : []),
    ],
    notes,
    async read(salvage) {
      // An arithmetic-coded scan is rare enough to leave to libjpeg, at its strictest.
      const stored =
        !salvage && segments.some(isHuffmanFrame)
          ? await readChecked(file, notes)
          : await readSamples(file, 'JPEG', salvage ? 'none' : 'warning');
      return { ...stored, tags: exif && saysAdobeRgb(exif) ? ADOBE_TAGS : undefined };
    },
  };
}
