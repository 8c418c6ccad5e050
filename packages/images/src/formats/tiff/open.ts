import { type Directory, TAG, Tiff } from '../../containers/tiff.js';
import { appendDirectory, entriesOf, LAYOUT_TAGS } from '../../containers/tiff-writer.js';
import { COLOUR_CHANNELS, type ColourTags, type Extra, type Stored } from '../../meaning/stored.js';
import { exifOfTiff } from '../../metadata/exif.js';
import { CUT_SHORT, damage, type OpenImage } from '../format.js';
import { readHeader, readSamples } from '../libvips.js';
import { COMPRESSION, findPicture, refuseUnsupported } from './directories.js';
import { checkStrips } from './strips.js';

const EXTRAS: Extra[] = ['other', 'premultiplied alpha', 'alpha'];
const LAB = 8;

/** The file with the picture as its only page, and with nothing that libvips would act on or warn of. */
function bareFile(picture: Directory): Buffer {
  const entries = entriesOf(picture, LAYOUT_TAGS);
  const extras = picture.numbers(TAG.extraSamples);
  if (extras.length > 0) entries.set(TAG.extraSamples, extras.fill(EXTRAS.indexOf('alpha')));
  return appendDirectory([picture.tiff.file], entries);
}

/** Old writers of RGBA did not name the fourth channel. */
function extrasOf(picture: Directory, { model, channels }: Stored): Extra[] {
  const count = channels - COLOUR_CHANNELS[model];
  const named = picture.numbers(TAG.extraSamples).map((kind) => EXTRAS[kind] ?? 'other');
  return Array.from({ length: count }, (_, i) => named[i] ?? (count === 1 ? 'alpha' : 'other'));
}

function colourTags(picture: Directory): ColourTags {
  const chromaticities = [TAG.whitePoint, TAG.primaries].flatMap((tag) => picture.numbers(tag));
  const last = 2 ** picture.number(TAG.bitsPerSample) - 1;
  const table = picture.numbers(TAG.transferFunction);
  return {
    primaries: chromaticities.length === 8 ? chromaticities : undefined,
    transfer: table.length > last && last > 0 ? (v) => table[Math.round(v * last)] / 0xffff : undefined,
  };
}

export async function openTiff(bytes: Uint8Array): Promise<OpenImage> {
  const tiff = new Tiff(bytes);
  const { picture, notes } = findPicture(tiff);
  const isCut = picture.linkAt > tiff.file.length;
  if (isCut || LAYOUT_TAGS.some((tag) => picture.lost.has(tag))) throw damage('TIFF', CUT_SHORT);
  refuseUnsupported(picture);
  const file = bareFile(picture);
  const { width, height } = await readHeader(file, 'TIFF');
  const icc = picture.lost.has(TAG.icc) ? new Uint8Array() : picture.bytes(TAG.icc);
  const isLab = picture.number(TAG.photometric) === LAB;
  if (isLab && picture.number(TAG.samplesPerPixel) > 3)
    notes.push({ code: 'channel-dropped', message: 'the alpha of a Lab picture is left out' });
  // Of damage in these, libtiff only warns.
  const warns = [...COMPRESSION.fax, ...COMPRESSION.packBits].includes(picture.number(TAG.compression));
  return {
    width,
    height,
    orientation: picture.number(TAG.orientation, 1),
    exif: exifOfTiff(picture),
    xmp: picture.bytes(TAG.xmp),
    otherMetadata: picture.fields.has(TAG.iptc) ? ['IPTC record'] : [],
    notes,
    async read(salvage) {
      if (!salvage) await checkStrips(picture);
      const stored = await readSamples(file, 'TIFF', salvage ? 'none' : warns ? 'warning' : 'error');
      return {
        ...stored,
        ...(!isLab && { icc, tags: colourTags(picture) }),
        extras: extrasOf(picture, stored),
        pixelAspect: picture.number(TAG.yResolution) / picture.number(TAG.xResolution),
      };
    },
  };
}
